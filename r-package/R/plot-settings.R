# Sorts the arguments of a Q-Q or P-P plot, and names its axes.

# NULL leaves an option to the engine.
plot_defaults <- list(
  alpha = NULL, statistic = NULL, alternative = NULL, k0 = NULL, k1 = NULL,
  s = NULL, tmin = NULL, log10 = NULL, detrend = FALSE, na.rm = FALSE, y = NULL,
  weight = 0, atoms = NULL, fit = FALSE, runs = NULL, seed = NULL, total = NULL,
  neglog10 = FALSE
)

# These are the plot's own even if the cdf has a parameter of the same name.
reserved_arguments <- c(
  "alpha", "statistic", "alternative", "k0", "k1", "s", "tmin", "log10",
  "detrend", "na.rm", "main", "sub", "xlab", "ylab", "xlim", "ylim", "las",
  "asp", "bty"
)

# Splits `dots` into the plot's `options`, the `style` named in `styles`, and
# the `parameters` of `dist`.
plot_settings <- function(dist, dots, styles, pp, env) {
  cdf <- plot_cdf(dist, env)
  takes <- if (!is.null(cdf)) names(formals(args(cdf)))[-1]
  if ("..." %in% takes) {
    takes <- c(takes, "shape", "size")
  }
  ours <- setdiff(
    c(names(plot_defaults), styles), setdiff(takes, reserved_arguments)
  )
  keys <- if (is.null(names(dots))) character(length(dots)) else names(dots)
  for (key in setdiff(keys, c(ours, ""))) {
    if (!any(startsWith(as.character(takes), key), takes == "...")) {
      refuse_argument(key, c(takes, ours))
    }
  }
  is_option <- keys %in% intersect(ours, names(plot_defaults))
  options <- plot_defaults
  options[keys[is_option]] <- dots[is_option]
  if (is.null(options$statistic)) {
    options$statistic <- unset
  }
  list(
    dist = dist, cdf = cdf, family = family_name(dist, cdf), pp = pp, env = env,
    options = options, style = dots[keys %in% ours & !is_option],
    parameters = dots[!keys %in% ours]
  )
}

plot_cdf <- function(dist, env) {
  if (length(dist) > 1 && !is.character(dist)) {
    fail(
      "dist must be a name, a distribution or a function; give a second ",
      "sample by name, as in qq_plot(x, y = y)"
    )
  }
  if (!is.null(dist)) find_family(dist, "dist", env)$cdf
}

# The name of a package's distribution, such as "norm"; otherwise NULL.
family_name <- function(dist, cdf) {
  home <- if (!is.null(cdf)) environment(cdf)
  if (is.null(home) || !isNamespace(home)) {
    return(NULL)
  }
  symbols <- grep("^p", getNamespaceExports(home), value = TRUE)
  symbol <- Find(function(s) identical(get0(s, home), cdf), symbols)
  if (!is.null(symbol)) substring(symbol, 2)
}

# The labels of the axes. ggplot2 asks for them before there is a `plot`.
point_labels <- function(settings, plot = NULL) {
  given <- settings$options
  flat <- isTRUE(given$detrend)
  if (!is.null(given$y)) {
    y <- paste0("Quantile of y", if (flat) " minus that of x")
    return(c(x = "Quantile of x", y = y))
  }
  scale <- if (!is.null(plot)) {
    plot$scale
  } else if (isTRUE(c(given$log10, given$neglog10)[1])) {
    "-log10(p)"
  } else if (is.null(settings$dist) || isTRUE(settings$pp)) {
    "p"
  } else {
    "quantile"
  }
  c(
    x = paste0("Expected ", scale, null_label(settings, plot)),
    y = paste0("Observed ", if (flat) "minus expected ", scale)
  )
}

null_label <- function(settings, plot) {
  if (is.null(settings$family)) {
    return(NULL)
  }
  is_fitted <- isTRUE(settings$options$fit)
  values <- if (is_fitted) {
    estimates <- signif(as.double(plot$estimates), 3)
    as.list(stats::setNames(estimates, plot$parameters))
  } else if (length(settings$parameters) > 0) {
    settings$parameters
  } else {
    defaults <- as.list(formals(settings$cdf))
    Filter(is.numeric, defaults[names(defaults) != "ncp"])
  }
  shown <- vapply(values, function(value) {
    is_single <- is.atomic(value) && length(value) == 1
    if (is_single) format(value, digits = 4) else "..."
  }, "")
  shown <- sub("^=", "", paste0(names(values), "=", shown))
  paste0(
    ": ", if (is_fitted) "fitted ", settings$family,
    if (length(values) > 0) paste0("(", toString(shown), ")")
  )
}
