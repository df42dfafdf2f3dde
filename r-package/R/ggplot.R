#' Layers for ggplot2
#'
#' `geom_qq_band()` draws a [qq_plot()] of the aesthetic `sample`, one for each
#' group and panel. `geom_band()` draws the result of [band()] or [ecdf_band()].
#' Scales transform the bands, and limits cut them without dropping the points
#' within. The caption gives the band's level and statistic, unless the plot has
#' one of yours. A group that is too small for `fit` is left out with a warning.
#'
#' @section Aesthetics:
#' `sample` holds the data, and `counts` how often each value occurs.
#' `colour`, `shape`, `size` and `stroke` style the points, `fill` the band, and
#' `linetype` and `linewidth` the lines. Without a `fill` the band is a tint of
#' the `colour`. Points outside the band are triangles, and red unless they have
#' a `colour`. [ggplot2::after_stat()] can use `theoretical`, `sample` and
#' `outside`. With ggplot2 3.5 or later `fill` may be a gradient or a pattern,
#' and with 4.0 or later the default colour is the theme's `ink`.
#'
#' @param mapping,data,show.legend,inherit.aes As in [ggplot2::layer()].
#' @param dist The null, as in [gof_test()].
#' @param ... Fixed aesthetics, and `key_glyph`. For `geom_qq_band()` also the
#'   parameters of `dist` and the options of [qq_plot()], but for those of base
#'   graphics. There `alpha` is the level, not a transparency, and `shape` and
#'   `size` go to a `dist` that has such a parameter. Missing data are left out
#'   with a warning, or silently with `na.rm = TRUE`.
#' @param pp Draw a [pp_plot()] instead.
#' @param m The parameter of `"hyper"` and `"wilcox"`, which R would otherwise
#'   take for `mapping`.
#' @param band The result of [band()] or [ecdf_band()].
#' @return A list of layers and their labels, to add to a plot.
#' @examplesIf requireNamespace("ggplot2", quietly = TRUE)
#' library(ggplot2)
#' ggplot(randu, aes(sample = x)) + geom_qq_band(detrend = TRUE)
#' ggplot(ToothGrowth, aes(sample = len, colour = supp)) +
#'   geom_qq_band(dist = "norm", fit = TRUE, resolution = 0.1, runs = 499)
#' ggplot() + geom_band(ecdf_band(precip), colour = "darkgreen")
#' @export
# nolint start: object_name_linter.
geom_qq_band <- function(mapping = NULL, data = NULL, dist = NULL, ...,
                         pp = FALSE, m = NULL, show.legend = NA,
                         inherit.aes = TRUE) {
  # nolint end
  require_ggplot2()
  geom <- qq_geom()
  styles <- layer_styles(geom)
  dots <- c(list(...), if (!is.null(m)) list(m = m))
  settings <- plot_settings(
    dist, dots, styles, pp, parent.frame(), substitute(dist)
  )
  if (!is.null(settings$options[["counts"]])) {
    fail("counts is an aesthetic here, as in aes(sample = x, counts = n)")
  }
  omit <- as_flag(settings$options[["na.rm"]] %||% FALSE, "na.rm") == 1
  layer <- ggplot2::layer(
    geom = geom, stat = qq_stat(settings), data = data, mapping = mapping,
    position = "identity", show.legend = show.legend, inherit.aes = inherit.aes,
    params = c(layer_parameters(settings$style), list(na.rm = omit))
  )
  second <- short_text(substitute(list(...))[["y"]]) %||% "y"
  list(layer, plot_labels(function(plot) {
    sample <- layer$mapping$sample %||% plot$mapping$sample
    # An aesthetic is a formula around its expression, unless it is a constant.
    first <- if (is_formula(sample)) short_text(unclass(sample)[[2]])
    layer_labels(settings, c(first %||% "sample", second))
  }))
}

# The labels of a Q-Q layer, which ggplot2 needs before anything is computed.
layer_labels <- function(settings, names) {
  given <- settings$options
  dist <- settings$dist
  scale <- if (isTRUE(given[["log10"]] %||% given[["neglog10"]])) {
    "-log10(p)"
  } else if (!is_given(dist) || settings$pp) {
    "p"
  } else {
    "quantile"
  }
  null <- null_label(dist, given[["resolution"]])
  statistic <- given[["statistic"]] %||% formals(band)$statistic
  if (is.object(statistic)) {
    statistic <- if (is.null(statistic$members)) "custom" else "omnibus"
  }
  alpha <- as_option(given[["alpha"]], "alpha")
  c(
    point_labels(settings, names, scale, null),
    caption = band_caption(statistic_name(statistic), alpha)
  )
}

null_label <- function(dist, resolution) {
  label <- distribution_label(dist)
  if (!is.null(label)) {
    paste0(
      if (!isFALSE(dist$fit %||% FALSE)) "fitted ", label,
      if (!is.null(resolution)) paste(", rounded to", format(resolution))
    )
  }
}

# Labels that give way to the user's. `labels_for` gives them for a plot.
plot_labels <- function(labels_for) {
  structure(list(labels_for = labels_for), class = "noncross_labels")
}

stat_labels <- c(x = "theoretical", y = "sample")

#' @exportS3Method ggplot2::ggplot_add
ggplot_add.noncross_labels <- function(object, plot, ...) { # nolint
  labels <- as.list(object$labels_for(plot))
  mappings <- c(list(plot$mapping), lapply(plot$layers, `[[`, "mapping"))
  mapped <- unlist(lapply(mappings, names))
  for (key in intersect(names(labels), c("x", "y"))) {
    # Before version 4.0, ggplot2 has filled in the stat's own names by now.
    present <- plot$labels[[key]]
    is_free <- is.null(present) || identical(c(present), stat_labels[[key]])
    if (!is_free || key %in% mapped) {
      labels[[key]] <- NULL
    }
  }
  # Bands that differ get a line each.
  caption <- plot$labels$caption
  labels$caption <- if (is.null(caption) || !is.null(attr(caption, "lines"))) {
    lines <- union(attr(caption, "lines"), labels$caption)
    structure(paste(lines, collapse = "\n"), lines = lines)
  }
  plot + do.call(ggplot2::labs, labels)
}

#' @rdname geom_qq_band
#' @export
geom_band <- function(band, mapping = NULL, ...,
                      show.legend = NA) { # nolint: object_name_linter.
  require_ggplot2()
  has_ecdf <- inherits(band, "noncross_ecdf_band")
  if (!has_ecdf && !inherits(band, "noncross_band")) {
    fail("band must be the result of band() or ecdf_band()")
  }
  at <- if (has_ecdf) ecdf_coordinates(band) else band_coordinates(band)
  geoms <- c(band_geom(), if (has_ecdf) steps_geom())
  known <- c(layer_styles(geoms[[1]]), "inherit.aes", "na.rm")
  for (name in setdiff(names(list(...)), known)) {
    refuse_argument(name, known)
  }
  params <- layer_parameters(list(...))
  params$inherit.aes <- NULL
  labels <- attr(at, "labels")
  data <- data.frame(x = attr(at, "restore")(finite_range(at$x)[2]))
  if (has_ecdf) {
    # The class of this column chooses the scale, and its name is the axis's.
    names(data) <- labels[["x"]]
    mapping <- utils::modifyList(named_after(labels["x"]), as.list(mapping))
  }
  layers <- lapply(geoms, function(geom) {
    ggplot2::layer(
      geom = geom, stat = band_stat(at), data = data, mapping = mapping,
      position = "identity", show.legend = show.legend, inherit.aes = FALSE,
      params = params
    )
  })
  c(layers, list(plot_labels(function(plot) labels["caption"])))
}

# The arguments that set the look of a layer.
layer_styles <- function(geom) {
  c(
    setdiff(names(geom$default_aes), "ink"), "color", "col", "pch", "cex",
    "lty", "lwd", "group", "position", "key_glyph"
  )
}

layer_parameters <- function(style) {
  position <- style[["position"]]
  if (!is.null(position) && !identical(position, "identity") &&
    !inherits(position, "PositionIdentity")) {
    fail("position must be \"identity\": points that move would leave the band")
  }
  if (inherits(style[["fill"]], "GridPattern")) {
    if (utils::packageVersion("ggplot2") < "3.5.0") {
      fail("a gradient or pattern as fill needs ggplot2 3.5 or later")
    }
    style[["fill"]] <- list(style[["fill"]])
  }
  style[names(style) != "position"]
}

require_ggplot2 <- function() {
  if (!requireNamespace("ggplot2", quietly = TRUE)) {
    fail("this needs ggplot2: install.packages(\"ggplot2\")")
  }
}
