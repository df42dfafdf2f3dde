#' Layers for ggplot2
#'
#' `geom_qq_band()` draws a [qq_plot()] of the aesthetic `sample`, one for each
#' group and panel. `geom_band()` draws the result of [band()] or [ecdf_band()].
#'
#' @param mapping,data As in [ggplot2::layer()].
#' @param dist A continuous distribution, as in [gof_test()].
#' @param ... The parameters of `dist` and the options of [qq_plot()], but for
#'   those of base graphics. `alpha` is the level, not a transparency.
#' @param pp Draw a [pp_plot()] instead.
#' @param band The result of [band()] or [ecdf_band()].
#' @return A list of layers and labels, to add to a plot.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' library(ggplot2)
#' ggplot(randu, aes(sample = x)) + geom_qq_band(detrend = TRUE)
#' ggplot() + geom_band(ecdf_band(precip))
#' @export
geom_qq_band <- function(mapping = NULL, data = NULL, dist = NULL, ...,
                         pp = FALSE) {
  require_ggplot2()
  settings <- list(dist = dist, pp = pp, env = parent.frame(), ...)
  stat <- ggplot2::ggproto("StatQqBand", ggplot2::Stat,
    required_aes = "sample", dropped_aes = "sample",
    # The inherited method would drop infinite data, and turn errors into
    # warnings.
    compute_layer = function(data, params, layout) {
      groups <- split(data, data[c("PANEL", "group")], drop = TRUE)
      do.call(rbind, lapply(groups, function(group) {
        arguments <- c(list(x = group$sample), settings)
        points <- do.call(point_coordinates, arguments)
        data.frame(points, PANEL = group$PANEL[1], group = group$group[1])
      }))
    }
  )
  geom <- ggplot2::ggproto("GeomQqBand", ggplot2::Geom,
    required_aes = c("x", "y", "ymin", "ymax"), draw_group = draw_qq_group
  )
  list(
    ggplot2::layer(
      geom = geom, stat = stat, data = data, mapping = mapping,
      position = "identity", show.legend = FALSE
    ),
    ggplot2::labs(x = "Expected", y = "Observed")
  )
}

draw_qq_group <- function(data, panel_params, coord) {
  at <- function(x, y) coord$transform(data.frame(x = x, y = y), panel_params)
  edge <- at(c(data$x, rev(data$x)), c(data$ymin, rev(data$ymax)))
  points <- at(data$x, data$y)
  style <- point_style(data$outside)
  grid::grobTree(
    grid::polygonGrob(
      edge$x, edge$y,
      default.units = "native", gp = grid::gpar(fill = colours$band, col = NA)
    ),
    grid::pointsGrob(
      points$x, points$y,
      pch = style$shape, gp = grid::gpar(col = style$colour, cex = style$scale)
    )
  )
}

#' @rdname geom_qq_band
#' @export
geom_band <- function(band) {
  require_ggplot2()
  has_ecdf <- inherits(band, "noncross_ecdf_band")
  if (!has_ecdf && !inherits(band, "noncross_band")) {
    fail("band must be the result of band() or ecdf_band()")
  }
  at <- if (has_ecdf) ecdf_coordinates(band) else band_coordinates(band)
  list(
    ggplot2::annotate(
      "polygon",
      x = c(at$x, rev(at$x)), y = c(at$ymin, rev(at$ymax)), fill = colours$band
    ),
    if (has_ecdf) {
      ggplot2::annotate("path", x = at$x, y = at$y, colour = colours$inside)
    },
    ggplot2::labs(x = attr(at, "frame")$xlab, y = attr(at, "frame")$ylab)
  )
}

require_ggplot2 <- function() {
  if (!requireNamespace("ggplot2", quietly = TRUE)) {
    fail("this needs ggplot2: install.packages(\"ggplot2\")")
  }
}
