# The geoms of the ggplot2 layers. They draw bands and lines from the columns
# that no limits have censored.

qq_geom <- function() {
  ggplot2::ggproto("GeomQqBand", ggplot2::Geom,
    required_aes = c("x", "y"),
    default_aes = with_ink(
      fill = NA, shape = 16, size = 1.3, stroke = 0.5, alpha = NA,
      linetype = 1, linewidth = 0.4
    ),
    # A point beyond the limits is left out, but its part of the band stays.
    handle_na = function(data, params) {
      ggplot2::remove_missing(
        data, params$na.rm, c("x", "y", "shape", "size", "colour"),
        "geom_qq_band"
      )
      data
    },
    draw_panel = draw_qq_panel,
    draw_key = function(data, params, size) {
      grid::grobTree(
        band_key(data, params, size),
        ggplot2::draw_key_point(data, params, size)
      )
    }
  )
}

band_geom <- function() {
  ggplot2::ggproto("GeomBand", ggplot2::Geom,
    default_aes = with_ink(
      fill = NA, alpha = NA, linetype = 1, linewidth = 0.5
    ),
    optional_aes = "x",
    draw_group = function(data, panel_params, coord) {
      band_grob(data, panel_params, coord)
    },
    draw_key = band_key
  )
}

steps_geom <- function() {
  ggplot2::ggproto("GeomSteps", band_geom(),
    draw_group = function(data, panel_params, coord) {
      line_grob(data, data$whole_y, data$colour[1], panel_params, coord)
    },
    draw_key = function(data, params, size) {
      data$alpha <- NA
      ggplot2::draw_key_path(data, params, size)
    }
  )
}

# Default aesthetics with a `colour` that follows the theme, from ggplot2 4.0
# on. `ink` keeps the theme's colour for text and lines, so that a colour that
# was chosen can be told from the default.
with_ink <- function(...) {
  if (utils::packageVersion("ggplot2") < "4.0.0") {
    return(ggplot2::aes(colour = !!colours$inside, ink = !!colours$inside, ...))
  }
  ink <- quote(theme_colour(NULL, ink))
  colour <- quote(theme_colour(colour, ink))
  ggplot2::aes(
    colour = !!call("from_theme", colour), ink = !!call("from_theme", ink), ...
  )
}

theme_colour <- function(colour, ink) {
  if (!is.null(colour)) colour else if (ink == "black") colours$inside else ink
}

# The colours of rows as the base plots know them, whose default is one colour.
without_ink <- function(rows) {
  replace(rows$colour, rows$colour %in% rows$ink[1], colours$inside)
}

inked <- function(colour, rows) {
  replace(colour, colour %in% colours$inside, rows$ink[1])
}

# All bands lie below all points.
draw_qq_panel <- function(data, panel_params, coord) {
  groups <- split(data, data$group)
  lines <- lapply(groups, function(group) {
    line <- function(y, colour) line_grob(group, y, colour, panel_params, coord)
    grid::grobTree(
      line(group$reference, line_colour(group_colour(group))),
      if (group$joined[1]) line(group$y, inked(group_colour(group), group))
    )
  })
  points <- if (data$marks_line[1]) with_marks_on_line(data) else data
  is_whole <- stats::complete.cases(points[c("x", "y", "shape", "size")])
  points <- points[is_whole, ]
  do.call(grid::grobTree, unname(c(
    lapply(groups, band_grob, panel_params, coord), lines,
    if (nrow(points) > 0) point_grobs(points, panel_params, coord)
  )))
}

point_grobs <- function(points, panel_params, coord) {
  draw <- function(rows) {
    ggplot2::GeomPoint$draw_panel(rows, panel_params, coord)
  }
  points <- points[order(points$outside), ]
  rings <- points[points$off_scale, ]
  look <- point_style(
    points$outside, without_ink(points), points$shape, points$size, "triangle"
  )
  look$colour <- inked(look$colour, points)
  points[names(look)] <- look
  if (nrow(rings) == 0) {
    return(list(draw(points)))
  }
  rings[c("colour", "shape", "size")] <- list(rings$ink, 1, 5)
  at <- coord$transform(rings, panel_params)
  notes <- off_scale_notes(at$x, at$y, c(0, 1))
  list(draw(points), draw(rings), grid::textGrob(
    notes$label, grid::unit(notes$x, "npc") + grid::unit(9 * notes$side, "pt"),
    notes$y,
    hjust = (1 - notes$side) / 2,
    gp = grid::gpar(col = rings$ink[1], fontsize = 8)
  ))
}

group_colour <- function(group) {
  colour <- unique(without_ink(group))
  if (length(colour) == 1) colour else colours$inside
}

# A fill is as translucent as that of geom_smooth(), unless it has an alpha.
# From ggplot2 3.5 on it may be a gradient or a pattern, which keeps its own.
layer_fill <- function(group) {
  fill <- group$fill[[1]]
  alpha <- group$alpha[1]
  if (is.list(fill)) {
    return(getExportedValue("ggplot2", "fill_alpha")(list(fill), alpha)[[1]])
  }
  if (is.na(fill)) {
    fill <- band_fill(group_colour(group))
  } else if (is.na(alpha) && grDevices::col2rgb(fill, TRUE)[4] == 255) {
    alpha <- 0.4
  }
  ggplot2::alpha(fill, alpha)
}

band_key <- function(data, params, size) {
  grid::rectGrob(gp = grid::gpar(col = NA, fill = layer_fill(data)))
}

band_grob <- function(group, panel_params, coord) {
  x <- group$whole_x
  outline <- on_panel(
    c(x, rev(x)), c(group$ymin, rev(group$ymax)), panel_params, coord
  )
  fill <- layer_fill(group)
  edge <- if (is.list(fill)) band_fill(group_colour(group)) else fill
  grid::polygonGrob(
    outline$x, outline$y,
    default.units = "native",
    gp = grid::gpar(fill = fill, col = band_border(group, x, edge), lwd = 3)
  )
}

line_grob <- function(group, y, colour, panel_params, coord) {
  path <- on_panel(group$whole_x, y, panel_params, coord)
  grid::polylineGrob(
    path$x, path$y,
    default.units = "native",
    gp = grid::gpar(
      col = colour, lty = group$linetype[1],
      lwd = group$linewidth[1] * ggplot2::.pt
    )
  )
}

# A path in the panel's units. What is far outside comes nearer: to the edge, if
# the coordinates bend it or do not clip it.
on_panel <- function(x, y, panel_params, coord) {
  ranges <- coord$backtransform_range(panel_params)
  reach <- if (coord$is_linear() && identical(coord$clip, "on")) 10 else 0
  near <- function(values, range) {
    clamped(values, grDevices::extendrange(range, f = reach))
  }
  path <- data.frame(x = near(x, ranges$x), y = near(y, ranges$y), group = 1)
  if (nrow(path) < 2) {
    return(coord$transform(path, panel_params))
  }
  ggplot2::coord_munch(coord, path, panel_params)
}
