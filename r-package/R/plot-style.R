# The look of the plots, for base graphics and ggplot2 alike.

colours <- list(
  band = "#6baed6", inside = "#252525", outside = "#d7301f", line = "#4f7ea8"
)

# The colour of a band around points of this colour: translucent, so that one
# band does not hide another.
band_fill <- function(colour) {
  is_default <- identical(colour, colours$inside)
  grDevices::adjustcolor(
    if (is_default) colours$band else colour, if (is_default) 0.4 else 0.2
  )
}

# Where points share a place, their band has no width but for a border.
band_border <- function(edges, x, fill) {
  is_thin <- !is.null(edges[["outside"]]) && anyDuplicated(x) > 0
  if (is_thin || length(x) == 1) fill else NA
}

line_colour <- function(colour) {
  if (identical(colour, colours$inside)) colours$line else colour
}

# Points outside the band are larger, red unless they were given a colour, and
# triangles unless the shapes tell groups apart.
point_style <- function(outside, colour, shape, size, triangle) {
  is_red <- outside & colour %in% colours$inside
  if (any(is_red)) {
    colour <- ifelse(is_red, colours$outside, colour)
  }
  if (length(unique(shape)) == 1) {
    shape[outside] <- if (is.character(shape)) triangle else 17
  }
  list(colour = colour, shape = shape, size = size * ifelse(outside, 1.5, 1))
}

# The band of two samples lies around the points, so what is outside it is the
# reference line. These are the points, followed by marks on that line.
with_marks_on_line <- function(points) {
  marks <- points[points$outside, ]
  marks$y <- marks$reference
  marks$off_scale <- logical(nrow(marks))
  points$outside <- logical(nrow(points))
  rbind(points, marks)
}

# Where to write "off the scale": once at each height, on the side of the marks
# that is nearer to the middle of `across`.
off_scale_notes <- function(x, y, across) {
  heights <- unique(y)
  marks <- lapply(heights, function(height) x[y == height])
  on_left <- vapply(marks, mean, 0) < mean(across)
  data.frame(
    x = ifelse(on_left, vapply(marks, max, 0), vapply(marks, min, 0)),
    y = heights, side = ifelse(on_left, 1, -1), label = "off the scale"
  )
}
