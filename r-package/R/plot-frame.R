# The frame, band and lines of a plot in base graphics.

mark_styles <- c(
  "col", "pch", "cex", "bg", "lty", "lwd", "type", "fill", "border", "add"
)

# The names of all styling: ours, and what plot.default() passes on.
base_styles <- function() {
  frame <- setdiff(names(formals(graphics::plot.default)), c("x", "y", "..."))
  texts <- outer(
    c("cex", "col", "font"), c("axis", "lab", "main", "sub"), paste,
    sep = "."
  )
  unique(c(
    mark_styles, frame, texts, "adj", "bty", "family", "fg", "font", "lab",
    "las", "mgp", "tck", "tcl", "xaxp", "xaxs", "xaxt", "xpd", "yaxp", "yaxs",
    "yaxt"
  ))
}

# The dots as a list. What is to be drawn in the panel waits in a function.
# nolint start: object_name_linter.
plot_dots <- function(..., panel.first = NULL, panel.last = NULL) {
  list(
    ...,
    panel.first = function() panel.first, panel.last = function() panel.last
  )
}
# nolint end

# Sets up the axes unless told to add, and calls `draw`. With `same_axes`, both
# are in the unit of the data.
draw_frame <- function(coordinates, style, same_axes, draw) {
  is_new <- !adds(style)
  if (is_new) {
    open_frame(coordinates, style, same_axes)
  }
  style$panel.first()
  draw()
  style$panel.last()
  boxed <- c(style[["frame.plot"]], style[["axes"]], TRUE)[1]
  if (is_new && boxed) {
    do.call(graphics::box, style[names(style) == "bty"])
  }
  if (is_new && (style[["ann"]] %||% graphics::par("ann"))) {
    caption <- attr(coordinates, "labels")[["caption"]]
    graphics::mtext(
      caption,
      line = 0.2, adj = 1,
      cex = graphics::par("cex") * fitting_size(caption, 0.75, 1),
      col = style[["col.sub"]] %||% graphics::par("col.sub")
    )
  }
}

# A size of text, or a smaller one if it would not fit in this share of the
# plot's width and height.
fitting_size <- function(texts, size, share) {
  room <- share * graphics::par("pin")[seq_along(texts)]
  min(size, room / graphics::strwidth(texts, "inches"))
}

adds <- function(style) {
  !is.null(style[["add"]]) && as_flag(style[["add"]], "add") == 1
}

open_frame <- function(coordinates, style, same_axes) {
  shown <- function(values, axis) {
    is_log <- any(grepl(axis, style[["log"]]))
    finite_range(values[!is_log | values > 0])
  }
  edges <- c(coordinates$ymin, coordinates$ymax)
  heights <- c(
    coordinates[["y"]], attr(coordinates, "marks"),
    clamped(edges, attr(coordinates, "limits"))
  )
  restore <- attr(coordinates, "restore")
  across <- shown(coordinates$x, "x")
  up <- shown(heights, "y")
  labels <- attr(coordinates, "labels")
  # A long description of the null puts its parameters on a second line.
  if (fitting_size(labels[["x"]], 1, 1) < 1) {
    labels[["x"]] <- sub(" with ", "\nwith ", labels[["x"]], fixed = TRUE)
  }
  frame <- list(
    x = restore(across), y = if (same_axes) restore(up) else up, type = "n",
    xlab = labels[["x"]], ylab = labels[["y"]], frame.plot = FALSE
  )
  # The labels may run some way into the margins.
  ours <- replace(labels[c("x", "y")], c("xlab", "ylab") %in% names(style), "")
  frame$cex.lab <- fitting_size(ours, graphics::par("cex.lab"), 1.05)
  drawn_here <- c(mark_styles, "panel.first", "panel.last", "frame.plot")
  given <- style[!names(style) %in% drawn_here]
  if (is.factor(frame$x)) {
    return(open_levels_frame(frame, given, across, up, same_axes))
  }
  do.call(
    graphics::plot.default, utils::modifyList(frame, given),
    quote = TRUE
  )
}

# plot.default() would number the levels of a factor.
open_levels_frame <- function(frame, given, across, up, same_axes) {
  labels <- levels(frame$x)
  frame[c("x", "y", "xaxt", "yaxt")] <- list(
    across, up, "n", if (same_axes) "n" else "s"
  )
  do.call(
    graphics::plot.default, utils::modifyList(frame, given),
    quote = TRUE
  )
  for (side in seq_len(if (isFALSE(given[["axes"]])) 0 else 1 + same_axes)) {
    graphics::axis(side, seq_along(labels), labels, las = given[["las"]])
  }
}

# Devices cannot draw to infinity, so what is far outside the frame comes
# nearer.
within_reach <- function(values, convert, is_log) {
  far <- convert(c(-10, 11), "npc")
  clamped(values, if (is_log) clamped(far, c(1e-300, 1e300)) else far)
}

reachable <- function(x, y) {
  list(
    x = within_reach(x, graphics::grconvertX, graphics::par("xlog")),
    y = within_reach(y, graphics::grconvertY, graphics::par("ylog"))
  )
}

draw_band <- function(edges, style) {
  fill <- style[["fill"]]
  if (is.null(fill)) {
    fill <- band_fill(single_colour(style))
    if (isFALSE(grDevices::dev.capabilities()$semiTransparency)) {
      fill <- on_white(fill)
    }
  }
  border <- style[["border"]]
  if (is.null(border)) {
    border <- band_border(edges, edges$x, fill)
    style[c("lty", "lwd")] <- list(1, 3)
  }
  outline <- reachable(
    c(edges$x, rev(edges$x)), c(edges$ymin, rev(edges$ymax))
  )
  do.call(graphics::polygon, c(
    list(outline, col = fill, border = border, xpd = FALSE), line_style(style)
  ))
}

on_white <- function(colour) {
  parts <- grDevices::col2rgb(colour, alpha = TRUE) / 255
  grDevices::rgb(t(1 - parts[4] * (1 - parts[1:3])))
}

draw_line <- function(x, y, colour, style) {
  do.call(graphics::lines, c(
    list(reachable(x, y), col = colour, xpd = FALSE), line_style(style)
  ))
}

line_style <- function(style) {
  style[names(style) %in% c("lty", "lwd")]
}

single_colour <- function(style) {
  if (length(style[["col"]]) == 1) style[["col"]] else colours$inside
}
