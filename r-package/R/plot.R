#' Q-Q and P-P plots with a simultaneous band
#'
#' `qq_plot()` draws the sorted data against the null's quantiles, or a second
#' sample against them; `pp_plot()` draws the null's cdf at the data in their
#' place. Points outside the band are red triangles; there is one exactly when
#' [gof_test()] with the same statistic rejects. The data set the limits of the
#' axes. An infinite value is ringed and marked "off the scale". Of many points,
#' those that would overlap are drawn once.
#'
#' For a null with atoms, `pp_plot()` draws the eCDF at the atoms against the
#' null's cdf. With `detrend` that is the rank plot of simulation-based
#' calibration.
#'
#' @param x The data; with no `dist`, p-values.
#' @param dist The null, as in [gof_test()].
#' @param ... The parameters of `dist`, and by name:
#'   * `alpha`, `statistic`, `alternative`, `k0`, `k1`, `s` and `tmin`, as in
#'     [band()];
#'   * `atoms`, `fit`, `runs`, `seed`, `total`, `neglog10` and `na.rm`, as in
#'     [gof_test()]; with `total`, only the given points are drawn;
#'   * `y`, a second sample in place of `dist`, and `weight`. The band inverts
#'     [two_sample_test()], and points are marked where the line y = x leaves
#'     it;
#'   * `log10 = TRUE` to show probabilities as `-log10(p)`, the default with
#'     `neglog10`;
#'   * `detrend = TRUE` to subtract the expected value, which lays the band
#'     flat; with `y` this is the shift function;
#'   * `col`, `pch`, `cex` and `bg` for the points, one value or one for each
#'     datum. One `col` tints the band too, and takes the place of red;
#'   * `fill` and `border` for the band, and `lty` and `lwd` for the lines;
#'   * `add = TRUE` to draw on the current plot, and the other arguments of
#'     [graphics::plot.default()] and [graphics::par()].
#'
#'   The `plot()` methods of [band()] and [ecdf_band()] take the same styling.
#' @return Invisibly, a data frame of the points that were drawn: `x`, `y`, the
#'   band's `ymin` and `ymax`, `outside`, the `reference` line, `off_scale`, and
#'   the datum or atom as `value`. What is infinite stands beyond all else.
#' @seealso [geom_qq_band()] for ggplot2.
#' @examples
#' qq_plot(precip, "norm", fit = TRUE)
#' pp_plot(randu$x, detrend = TRUE, col = "darkgreen")
#' qq_plot(c(runif(995), runif(5) / 1e5), log10 = TRUE, main = "Five signals")
#' pp_plot(as.vector(discoveries), "pois", lambda = 3, detrend = TRUE)
#' with(ToothGrowth, qq_plot(len[supp == "VC"], y = len[supp == "OJ"]))
#' @export
qq_plot <- function(x, dist = NULL, ...) {
  plot_points(x, dist, plot_dots(...), FALSE, parent.frame())
}

#' @rdname qq_plot
#' @export
pp_plot <- function(x, dist = NULL, ...) {
  plot_points(x, dist, plot_dots(...), TRUE, parent.frame())
}

plot_points <- function(x, dist, dots, pp, env) {
  settings <- plot_settings(dist, dots, base_styles(), pp, env)
  points <- point_coordinates(x, settings)
  style <- settings$style
  flat <- settings$options$detrend
  draw_frame(points, style, same_axes = !flat, function() {
    draw_band(points, style)
    colour <- single_colour(style)
    draw_line(points$x, points$reference, line_colour(colour), style)
    if (is.null(attr(points, "rows"))) {
      draw_line(points$x, points$y, colour, style)
    }
    draw_points(points, style, NROW(x))
  })
  all_heights <- c(points$y, points$ymin, points$ymax)
  beyond <- grDevices::extendrange(r = finite_range(all_heights), f = 0.04)
  points$ymin <- clamped(points$ymin, beyond)
  points$ymax <- clamped(points$ymax, beyond)
  invisible(data.frame(as.list(points)))
}

draw_points <- function(points, style, count) {
  rows <- attr(points, "rows")
  each <- function(name, default) {
    value <- if (is.null(style[[name]])) default else style[[name]]
    if (is.factor(value)) {
      value <- as.integer(value)
    }
    if (length(value) > 1 && !is.null(rows)) {
      rep_len(value, count)[rows()]
    } else {
      rep_len(value, nrow(points))
    }
  }
  look <- point_style(
    points$outside, each("col", colours$inside), each("pch", 16),
    each("cex", 0.6), "^"
  )
  bg <- each("bg", NA)
  type <- if (is.null(style[["type"]])) "p" else style[["type"]]
  for (part in list(!points$outside, points$outside)) {
    graphics::points(
      points$x[part], points$y[part],
      col = look$colour[part], pch = look$shape[part], cex = look$size[part],
      bg = bg[part], lwd = style[["lwd"]],
      type = if (type %in% c("p", "b", "o")) "p" else "n"
    )
  }
  if (!type %in% c("p", "n")) {
    graphics::lines(
      points$x, points$y, if (type %in% c("b", "o")) "l" else type,
      col = single_colour(style), lwd = style[["lwd"]]
    )
  }
  off <- points[points$off_scale, ]
  if (nrow(off) > 0) {
    graphics::points(off$x, off$y, pch = 1, cex = 2, col = colours$inside)
    notes <- off_scale_notes(off$x, off$y, range(points$x))
    graphics::text(
      notes$x, notes$y, notes$label,
      pos = 3 + notes$side, offset = 0.8, cex = 0.8
    )
  }
}

#' @export
plot.noncross_band <- function(x, ...) {
  edges <- band_coordinates(x)
  style <- band_style(plot_dots(...))
  if (is.null(style[["fill"]])) {
    style$fill <- style[["col"]]
  }
  draw_frame(edges, style, same_axes = FALSE, function() {
    draw_band(edges, style)
  })
  invisible(x)
}

#' @export
plot.noncross_ecdf_band <- function(x, ...) {
  steps <- ecdf_coordinates(x)
  style <- band_style(plot_dots(...))
  draw_frame(steps, style, same_axes = FALSE, function() {
    draw_band(steps, style)
    draw_line(steps$x, steps$y, single_colour(style), style)
  })
  invisible(x)
}

band_style <- function(dots) {
  for (name in setdiff(names(dots), c(base_styles(), ""))) {
    hint <- argument_hint(name, base_styles())
    warn(name, " is not a graphical parameter", if (!is.null(hint)) "; ", hint)
  }
  dots[names(dots) %in% base_styles()]
}
