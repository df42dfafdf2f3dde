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
#' A line above the plot gives the band's level and statistic. That is `"mn"`
#' unless you choose another, whereas tests default to `"ks"`.
#'
#' @param x The data; with no `dist`, p-values. Or a formula, with its data
#'   frame before it, after it, or as `data`. `len ~ supp` with no `dist` makes
#'   `qq_plot()` compare the two groups. Otherwise each group gets a panel, and
#'   `~len` is one sample.
#' @param dist The null, as in [gof_test()].
#' @param ... The parameters of `dist`, and by name:
#'   * `alpha`, `statistic`, `alternative`, `k0`, `k1`, `s` and `tmin`, as in
#'     [band()];
#'   * `atoms`, `fit`, `runs`, `seed`, `resolution`, `counts`, `total`,
#'     `neglog10` and `na.rm`, as in [gof_test()]; with `total`, only the given
#'     points are drawn;
#'   * `y`, a second sample in place of `dist`, and `weight`. The band inverts
#'     [two_sample_test()], and lies around the points. The samples differ
#'     where the line y = x leaves it, and there the line has red marks;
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
#'   With panels, a last column `set` names the group.
#' @seealso [geom_qq_band()] for ggplot2.
#' @examples
#' qq_plot(precip, "norm", fit = TRUE)
#' pp_plot(randu$x, detrend = TRUE, col = "darkgreen")
#' qq_plot(c(runif(995), runif(5) / 1e5), log10 = TRUE, main = "Five signals")
#' pp_plot(as.vector(discoveries), "pois", lambda = 3, detrend = TRUE)
#' qq_plot(len ~ supp, ToothGrowth, detrend = TRUE)
#' qq_plot(weight ~ group, PlantGrowth, "norm", fit = TRUE, runs = 999)
#' @export
qq_plot <- function(x, dist = NULL, ...) {
  written <- as.list(substitute(list(x = x, dist = dist, ...)))
  plot_data(x, dist, plot_dots(...), FALSE, parent.frame(), written)
}

#' @rdname qq_plot
#' @export
pp_plot <- function(x, dist = NULL, ...) {
  written <- as.list(substitute(list(x = x, dist = dist, ...)))
  plot_data(x, dist, plot_dots(...), TRUE, parent.frame(), written)
}

# `written` has the arguments as the user wrote them.
plot_data <- function(x, dist, dots, pp, env, written) {
  roles <- formula_roles(x, dist, dots)
  settings <- plot_settings(
    roles$dist, roles$dots, c(base_styles(), "data"), pp, env,
    if (is.null(roles$data)) written[["dist"]]
  )
  data <- roles$data %||% settings$style[["data"]]
  settings$style$data <- NULL
  if (is_formula(roles$x)) {
    return(plot_formula(roles$x, data, settings))
  }
  refuse_lone_data(data)
  name <- function(key) short_text(written[[key]]) %||% key
  plot_points(x, settings, c(name("x"), name("y")))
}

# One sample, two against each other, or a panel for each group.
plot_formula <- function(formula, data, settings) {
  given <- settings$options
  if (!is.null(given[["y"]])) {
    fail("y must be left out with a formula")
  }
  found <- read_formula(formula, data, isTRUE(given[["na.rm"]]))
  values <- only_column(found, "plot them one at a time")
  name <- names(found$values)
  counts <- formula_counts(given[["counts"]], found)
  # The settings for some rows, whose styles may have an entry for each row.
  for_rows <- function(rows) {
    keys <- intersect(names(settings$style), c("col", "pch", "cex", "bg"))
    keys <- keys[lengths(settings$style[keys]) > 1]
    settings$style[keys] <- lapply(settings$style[keys], function(style) {
      rep_len(style, found$size)[rows]
    })
    settings$options$counts <- counts[rows]
    settings
  }
  if (length(found$groups) == 0) {
    return(plot_points(values, settings, name))
  }
  are_pvalues <- settings$pp || isTRUE(given$log10) || isTRUE(given$neglog10)
  if (is_given(settings$dist) || are_pvalues) {
    groups <- read_groups(found$groups, "x", length(values), TRUE)
    titles <- paste(toString(names(found$groups)), "=", groups$labels)
    return(plot_panels(groups$labels, adds(settings$style), function(k) {
      rows <- which(groups$group == k)
      settings <- for_rows(rows)
      settings$style$main <- paste(
        c(settings$style[["main"]], titles[k]),
        collapse = ": "
      )
      in_group(plot_points(values[rows], settings, name), titles[k])
    }))
  }
  rows <- two_groups(found, ", or give dist for a plot of each")
  settings <- for_rows(rows[[1]])
  settings$options$y <- values[rows[[2]]]
  settings$options$counts <- list(counts[rows[[1]]], counts[rows[[2]]])
  labels <- paste0(name, " (", names(found$groups), " = ", names(rows), ")")
  plot_points(values[rows[[1]]], settings, labels)
}

# Calls `draw` for each label. Unless the page is divided already, or the plots
# are added to one that is there, it gets a panel for each, up to 12.
plot_panels <- function(labels, add, draw) {
  if (length(labels) > 1 && !add && all(graphics::par("mfrow") == 1)) {
    shape <- rev(grDevices::n2mfrow(min(length(labels), 12)))
    if (length(labels) == 3) {
      shape <- c(2, 2)
    }
    before <- graphics::par(c("mfrow", "cex", "mar"))
    on.exit(graphics::par(before))
    graphics::par(mfrow = shape, mar = c(4, 4, 3.5, 1))
  }
  invisible(stacked(lapply(seq_along(labels), function(k) {
    points <- draw(k)
    if (!is.null(points)) cbind(points, set = labels[k])
  })))
}

plot_points <- function(x, settings, names) {
  points <- point_coordinates(x, settings, names)
  style <- settings$style
  draw_frame(points, style, same_axes = !settings$is_flat, function() {
    draw_band(points, style)
    colour <- single_colour(style)
    draw_line(points$x, points$reference, line_colour(colour), style)
    if (is.null(attr(points, "rows"))) {
      draw_line(points$x, points$y, colour, style)
    }
    draw_points(points, style, NROW(x), !is.null(settings$options[["y"]]))
  })
  all_heights <- c(points$y, points$ymin, points$ymax)
  beyond <- grDevices::extendrange(r = finite_range(all_heights), f = 0.04)
  points$ymin <- clamped(points$ymin, beyond)
  points$ymax <- clamped(points$ymax, beyond)
  invisible(data.frame(as.list(points)))
}

draw_points <- function(points, style, count, has_two_samples) {
  rows <- attr(points, "rows")
  each <- function(name, default) {
    value <- style[[name]] %||% default
    if (is.factor(value)) {
      value <- as.integer(value)
    }
    if (length(value) > 1 && !is.null(rows)) {
      rep_len(value, count)[rows()]
    } else {
      rep_len(value, nrow(points))
    }
  }
  marks <- data.frame(
    points[c("x", "y", "outside", "reference", "off_scale")],
    col = each("col", colours$inside), pch = each("pch", 16),
    cex = each("cex", 0.6), bg = each("bg", NA)
  )
  if (has_two_samples) {
    marks <- with_marks_on_line(marks)
  }
  look <- point_style(marks$outside, marks$col, marks$pch, marks$cex, "^")
  type <- style[["type"]] %||% "p"
  for (part in list(!marks$outside, marks$outside)) {
    graphics::points(
      marks$x[part], marks$y[part],
      col = look$colour[part], pch = look$shape[part], cex = look$size[part],
      bg = marks$bg[part], lwd = style[["lwd"]],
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
    warn(
      "unknown_style", name, " is not a graphical parameter",
      if (!is.null(hint)) "; ", hint
    )
  }
  dots[names(dots) %in% base_styles()]
}
