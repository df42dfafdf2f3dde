# What the plots draw, for base graphics and ggplot2 alike: data frames of `x`,
# `ymin` and `ymax`, and `y` if there is one. An edge may be infinite. The
# attribute `limits` is the range of heights to show, and `labels` has those of
# the axes and the caption.

plot_options <- c(
  "alpha", "statistic", "alternative", "k0", "k1", "s", "tmin", "log10",
  "detrend", "na.rm", "y", "weight", "atoms", "fit", "runs", "seed", "total",
  "neglog10", "resolution", "counts"
)

# These are the plot's own even if the cdf has a parameter of the same name.
reserved_arguments <- c(
  "alpha", "statistic", "alternative", "k0", "k1", "s", "tmin", "log10",
  "detrend", "na.rm", "main", "sub", "xlab", "ylab", "xlim", "ylim", "las",
  "asp", "bty"
)

# Splits `dots` into the plot's `options`, the `style` named in `styles`, and
# the parameters, which go with `dist`.
plot_settings <- function(dist, dots, styles, pp, env, written) {
  if (length(dist) > 1 && !is.character(dist)) {
    fail(
      "dist must be a name, a distribution or a function; give a second ",
      "sample by name, as in qq_plot(x, y = y)"
    )
  }
  dist <- find_distribution(dist, "dist", env, written)
  takes <- parameter_names(dist)
  if ("..." %in% takes) {
    takes <- c(takes, "shape", "size")
  }
  ours <- setdiff(c(plot_options, styles), setdiff(takes, reserved_arguments))
  keys <- names(dots) %||% character(length(dots))
  for (key in setdiff(keys, c(ours, ""))) {
    if (!any(startsWith(as.character(takes), key), takes == "...")) {
      refuse_argument(key, c(takes, ours))
    }
  }
  is_option <- keys %in% intersect(ours, plot_options)
  options <- Filter(Negate(is.null), dots[is_option])
  list(
    dist = with_parameters(dist, dots[!keys %in% ours], options),
    options = options, style = dots[keys %in% ours & !is_option],
    pp = as_flag(pp, "pp") == 1, is_flat = isTRUE(options[["detrend"]])
  )
}

# The engine's coordinates for a Q-Q or P-P plot, from plot_settings(). `names`
# are those of the samples. The attribute `rows` gives the position in `x` of
# each point, `marks` the heights at which the line of two samples is outside
# the band, and `restore` gives numbers the class of the data.
point_coordinates <- function(x, settings, names = c("x", "y")) {
  given <- settings$options
  dist <- settings$dist
  samples <- list(x = single_sample(x, "x"))
  if (is.null(given[["y"]])) {
    data <- for_null(samples, dist, given[["resolution"]])
  } else {
    samples$y <- single_sample(given[["y"]], "y")
    data <- c(pooled_scale(samples, given[["resolution"]]), list(dist = dist))
  }
  is_standard <- length(dist$parameters) == 0 &&
    (!is.null(dist$name) || is_given(dist) && !is_own(dist))
  options <- c(
    engine_options(given), distribution_options(data$dist), data$values,
    count_options(given[["counts"]], length(samples)),
    resolution = data$resolution, pp = as.double(settings$pp),
    standard = as.double(is_standard)
  )
  plot <- call_engine("plot_points", options)
  points <- data.frame(
    x = plot$expected, y = plot$observed, ymin = plot$lower, ymax = plot$upper,
    outside = plot$outside == 1, reference = plot$reference,
    off_scale = plot$off_scale == 1
  )
  points$value <- data$restore(plot$value)
  null <- if (is_given(dist)) plot[["null"]]
  labels <- point_labels(settings, names, plot$scale, null)
  if (is_time(points$value) && settings$is_flat && !settings$pp) {
    labels[["y"]] <- paste0(labels[["y"]], " (", time_unit(points$value), ")")
  }
  marks <- if (length(samples) == 2) points$reference[points$outside]
  structure(
    points,
    limits = range(plot$limits, marks), marks = marks,
    labels = c(labels, caption = plot$caption),
    rows = if (!is.null(plot$rank)) function() ranked_rows(options, plot$rank),
    restore = if (settings$pp) identity else data$restore
  )
}

# The positions in `x` of the data with these ranks, which count from 0.
ranked_rows <- function(options, ranks) {
  rows <- order(options[["x"]], decreasing = !is.null(options[["neglog10"]]))
  counts <- options[["x.counts"]]
  if (!is.null(counts)) {
    ranks <- findInterval(ranks, cumsum(counts[rows]))
  }
  rows[ranks + 1]
}

point_labels <- function(settings, names, scale, null) {
  if (!is.null(settings$options[["y"]])) {
    minus <- if (settings$is_flat) paste(" minus that of", names[1])
    return(c(
      x = paste("Quantile of", names[1]),
      y = paste0("Quantile of ", names[2], minus)
    ))
  }
  c(
    x = paste(c(paste("Expected", scale), null), collapse = ": "),
    y = paste0(
      "Observed ", if (settings$is_flat) "minus expected ", scale, " of ",
      names[1]
    )
  )
}

# Such as "95% simultaneous band: Kolmogorov-Smirnov (ks)".
band_caption <- function(statistic, alpha) {
  call_engine("title", list(statistic = statistic, alpha = alpha))$caption
}

# A band against the index.
band_coordinates <- function(band) {
  kept <- thinned(length(band$lower))
  edges <- data.frame(
    x = kept, ymin = band$lower[kept], ymax = band$upper[kept]
  )
  structure(
    edges,
    limits = finite_range(c(edges$ymin, edges$ymax)),
    labels = c(
      x = "Index", y = "Order statistic",
      caption = band_caption(band$statistic, band$alpha)
    ),
    restore = identity
  )
}

# Both corners of every step of an eCDF and its band, from -Inf to Inf.
ecdf_coordinates <- function(band) {
  kept <- thinned(length(band$x))
  steps <- data.frame(
    x = c(-Inf, rep(as.double(band$x[kept]), each = 2), Inf),
    y = rep(c(0, band$ecdf[kept]), each = 2),
    ymin = rep(c(0, band$lower[kept]), each = 2),
    ymax = rep(c(band$upper_start, band$upper[kept]), each = 2)
  )
  structure(
    steps,
    limits = c(0, 1),
    labels = c(
      x = band$data.name %||% "x", y = "Cumulative probability",
      caption = band_caption(band$statistic, band$alpha)
    ),
    restore = if (is_time(band$x)) scale_like(band$x, "x")$restore else identity
  )
}

# The indices that are worth drawing of a monotone curve.
thinned <- function(n) {
  call_engine("thinned", list(n = as.double(n)))$kept + 1
}

finite_range <- function(values) {
  finite <- values[is.finite(values)]
  range(if (length(finite) > 0) finite else 0)
}

clamped <- function(values, limits) {
  pmin(pmax(values, min(limits)), max(limits))
}

# Evaluates the `plot` of one of many groups, whose name its warnings get. A
# group that is too small to fit gives NULL.
in_group <- function(plot, group) {
  named <- function(w) {
    w$message <- paste0(group, ": ", w$message)
    warning(w)
    invokeRestart("muffleWarning")
  }
  left_out <- function(e) {
    if (!identical(e$reason, "too_small")) {
      stop(e)
    }
    warn("too_small", "no band is drawn, since ", conditionMessage(e))
    NULL
  }
  withCallingHandlers(
    tryCatch(plot, noncross_input_error = left_out),
    noncross_warning = if (is.null(group)) identity else named
  )
}

stacked <- function(frames) {
  rows <- do.call(rbind, c(unname(frames), list(data.frame())))
  `rownames<-`(rows, NULL)
}
