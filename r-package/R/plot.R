#' Q-Q and P-P plots with a simultaneous band
#'
#' `qq_plot()` draws the sorted data against the null's quantiles; `pp_plot()`
#' draws the null's cdf at the data in their place. Points outside the band are
#' red triangles; there is one exactly when [gof_test()] with the same statistic
#' rejects. Points that would overlap completely are drawn once.
#'
#' @param x The data; with no `dist`, p-values.
#' @param dist A continuous distribution, as in [gof_test()].
#' @param ... The parameters of `dist`, and by name:
#'   * `alpha`, `statistic`, `alternative`, `k0`, `k1`, `s`, `tmin`, as in
#'     [band()], and `na.rm`, as in [gof_test()];
#'   * `log10 = TRUE` to show probabilities as `-log10(p)`;
#'   * `detrend = TRUE` to subtract the expected value, which lays the band
#'     flat;
#'   * `main`, `sub`, `xlab`, `ylab`, `xlim`, `ylim`, `las`, `asp` and `bty`,
#'     for [graphics::plot.default()].
#' @return Invisibly, a data frame of the points that were drawn: `x`, `y`, the
#'   band's `ymin` and `ymax`, `outside`, and the `reference` line.
#' @seealso [geom_qq_band()] for ggplot2.
#' @examples
#' qq_plot(precip, "norm", mean = 35, sd = 14)
#' pp_plot(randu$x, detrend = TRUE)
#' qq_plot(c(runif(995), runif(5) / 1e5), log10 = TRUE, main = "Five signals")
#' @export
qq_plot <- function(x, dist = NULL, ...) {
  plot_points(x, dist, list(...), FALSE, parent.frame())
}

#' @rdname qq_plot
#' @export
pp_plot <- function(x, dist = NULL, ...) {
  plot_points(x, dist, list(...), TRUE, parent.frame())
}

frame_arguments <- c(
  "main", "sub", "xlab", "ylab", "xlim", "ylim", "las", "asp", "bty"
)

plot_points <- function(x, dist, dots, pp, env) {
  for_frame <- seq_along(dots) %in% which(names(dots) %in% frame_arguments)
  points <- do.call(point_coordinates, c(
    list(x = x, dist = dist, pp = pp, env = env), dots[!for_frame]
  ))
  draw_band(points, dots[for_frame])
  graphics::lines(points$x, points$reference, col = "white")
  style <- point_style(points$outside)
  graphics::points(
    points$x, points$y,
    col = style$colour, pch = style$shape, cex = style$scale
  )
  attr(points, "frame") <- NULL
  invisible(points)
}

#' @export
plot.noncross_band <- function(x, ...) {
  draw_band(band_coordinates(x), list(...))
  invisible(x)
}

#' @export
plot.noncross_ecdf_band <- function(x, ...) {
  steps <- ecdf_coordinates(x)
  draw_band(steps, list(...))
  graphics::lines(steps$x, steps$y, col = colours$inside)
  invisible(x)
}

draw_band <- function(coordinates, arguments) {
  x <- coordinates$x
  frame <- c(
    list(x = range(x), y = c(NA, NA), type = "n"), attr(coordinates, "frame")
  )
  do.call(
    graphics::plot.default, utils::modifyList(frame, arguments),
    quote = TRUE
  )
  graphics::polygon(
    c(x, rev(x)), c(coordinates$ymin, rev(coordinates$ymax)),
    col = colours$band, border = colours$band
  )
  graphics::box()
}
