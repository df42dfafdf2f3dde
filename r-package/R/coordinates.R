# What the plots draw, for base graphics and ggplot2 alike. Each function
# returns a data frame of `x`, `ymin` and `ymax`, and `y` if there is one.

colours <- list(band = "#c6dbef", inside = "#252525", outside = "#d7301f")

# The engine's coordinates for a Q-Q or P-P plot; the dots go to `dist`.
point_coordinates <- function(x, dist, ..., pp, env, alpha = 0.05,
                              statistic = "mn", alternative = NULL, k0 = 1,
                              k1 = NULL, s = NULL, tmin = 0, log10 = FALSE,
                              detrend = FALSE,
                              na.rm = FALSE) { # nolint: object_name_linter.
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    distribution_options(dist, "dist", list(...), env),
    list(
      alpha = as_number(alpha, "alpha"), pp = as_flag(pp, "pp"),
      log10 = as_flag(log10, "log10"), detrend = as_flag(detrend, "detrend"),
      omit = as_flag(na.rm, "na.rm"), x = as_vector(x, "x")
    )
  )
  result <- call_engine("plot_points", options)
  points <- data.frame(
    x = result$expected, y = result$observed, ymin = result$lower,
    ymax = result$upper, outside = result$outside == 1,
    reference = result$expected * !detrend
  )
  labels <- list(
    xlab = paste("Expected", result$scale),
    ylab = paste0("Observed ", if (detrend) "minus expected ", result$scale),
    ylim = result$limits, yaxs = "i"
  )
  structure(points, frame = labels)
}

# A band against the index; an infinite side runs to the edge.
band_coordinates <- function(band) {
  kept <- thinned(band$n)
  limits <- padded_range(c(band$lower[kept], band$upper[kept]))
  edges <- data.frame(
    x = kept, ymin = pmax(band$lower[kept], limits[1]),
    ymax = pmin(band$upper[kept], limits[2])
  )
  structure(edges, frame = list(
    xlab = "Index", ylab = "Order statistic", ylim = limits, yaxs = "i"
  ))
}

# Both corners of every step of an eCDF and its band.
ecdf_coordinates <- function(band) {
  kept <- thinned(length(band$x))
  limits <- padded_range(band$x)
  jumps <- pmin(pmax(band$x[kept], limits[1]), limits[2])
  steps <- data.frame(
    x = c(limits[1], rep(jumps, each = 2), limits[2]),
    y = rep(c(0, band$ecdf[kept]), each = 2),
    ymin = rep(c(0, band$lower[kept]), each = 2),
    ymax = rep(c(band$upper_start, band$upper[kept]), each = 2)
  )
  structure(steps, frame = list(
    xlab = "x", ylab = "F(x)", ylim = c(0, 1), xaxs = "i"
  ))
}

# Enough indices for a monotone curve: an even grid, and more towards both ends.
thinned <- function(n, vertices = 2000) {
  grid <- seq(0, 1, length.out = vertices)
  sort(unique(round(c(1 + (n - 1) * grid, n^grid, n + 1 - n^grid))))
}

padded_range <- function(values) {
  finite <- values[is.finite(values)]
  limits <- range(if (length(finite) > 0) finite else 0)
  limits + c(-1, 1) * if (diff(limits) > 0) 0.04 * diff(limits) else 1
}

# Filled red triangles outside the band, and small dots inside.
point_style <- function(outside) {
  list(
    colour = ifelse(outside, colours$outside, colours$inside),
    shape = ifelse(outside, 17, 16), scale = ifelse(outside, 0.9, 0.5)
  )
}
