# What the plots draw, for base graphics and ggplot2 alike: data frames of `x`,
# `ymin` and `ymax`, and `y` if there is one. An edge may be infinite. The
# attribute `limits` is the range of heights to show, and `labels` has those of
# the axes.

# The engine's coordinates for a Q-Q or P-P plot, from plot_settings(). The
# attribute `rows` has the position in `x` of each point, and `restore` gives
# numbers the class of the data.
point_coordinates <- function(x, settings) {
  given <- settings$options
  data <- if (is.null(given$y)) {
    sample <- list(x = single_sample(x, "x"))
    for_null(sample, settings$dist, given$atoms, settings$env)
  } else {
    samples <- on_one_scale(list(x = x, y = given$y))
    c(samples, list(dist = settings$dist, atoms = given$atoms))
  }
  plot <- call_engine("plot_points", c(
    engine_settings(settings, data$dist, data$atoms), data$values
  ))
  points <- data.frame(
    x = plot$expected, y = plot$observed, ymin = plot$lower, ymax = plot$upper,
    outside = plot$outside == 1, reference = plot$reference,
    off_scale = plot$off_scale == 1
  )
  points$value <- data$restore(plot$value)
  labels <- point_labels(settings, plot)
  if (is_time(points$value) && given$detrend && !settings$pp) {
    labels[["y"]] <- paste0(labels[["y"]], " (", time_unit(points$value), ")")
  }
  structure(
    points,
    limits = plot$limits, labels = labels,
    rows = if (!is.null(plot$rank)) {
      function() {
        order(data$values$x, decreasing = given$neglog10)[plot$rank + 1]
      }
    },
    restore = if (settings$pp) identity else data$restore
  )
}

time_unit <- function(x) {
  c(attr(x, "units"), if (inherits(x, "Date")) "days" else "seconds")[1]
}

engine_settings <- function(settings, dist, atoms) {
  given <- settings$options
  c(
    do.call(statistic_options, given[names(formals(statistic_options))]),
    distribution_options(
      dist, "dist", settings$parameters, settings$env, atoms, given$fit
    ),
    data_options(given$na.rm, given$total, given$neglog10),
    fit_options(given$fit, given$runs, given$seed),
    list(
      alpha = as_option(given$alpha, "alpha"), pp = as_flag(settings$pp, "pp"),
      log10 = if (!is.null(given$log10)) as_flag(given$log10, "log10"),
      detrend = as_flag(given$detrend, "detrend"),
      standard = as.double(
        !is.null(settings$family) && length(settings$parameters) == 0
      )
    )
  )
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
    labels = c(x = "Index", y = "Order statistic"), restore = identity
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
    limits = c(0, 1), labels = c(x = "x", y = "F(x)"),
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
