# The stats of the ggplot2 layers.
#
# A band must follow the scales, but neither stretch them nor be dropped by
# their limits. So a stat returns `ymin` and `ymax` cut to the range that it
# wants shown, and the whole edges under names that ggplot2 does not know. They
# come back once the scales are trained.

qq_stat <- function(settings) {
  ggplot2::ggproto("StatQqBand", edge_stat(),
    required_aes = "sample", optional_aes = "counts", dropped_aes = "counts",
    default_aes = ggplot2::aes(
      x = !!quote(after_stat(theoretical)), y = !!quote(after_stat(sample))
    ),
    # The inherited method would drop infinite data, and turn errors into
    # warnings.
    compute_layer = function(self, data, params, layout) {
      if (is.null(data$sample)) {
        fail("geom_qq_band needs the aesthetic sample, as in aes(sample = x)")
      }
      data <- ggplot2::remove_missing(
        data, params$na.rm, "sample", "geom_qq_band"
      )
      panels <- lapply(split(data, data$PANEL, drop = TRUE), function(panel) {
        scales <- layout$get_scales(panel$PANEL[1])
        self$compute_panel(panel, scales, facets = layout$layout)
      })
      panels <- Filter(function(panel) nrow(panel) > 0, panels)
      shared <- Reduce(intersect, lapply(panels, names))
      stacked(lapply(panels, `[`, shared))
    },
    compute_group = function(data, scales, facets = NULL) {
      settings$options$counts <- data[["counts"]]
      points <- in_group(
        point_coordinates(data$sample, settings), group_name(data, facets)
      )
      if (is.null(points)) data.frame() else qq_rows(points, settings, scales)
    }
  )
}

# Such as "carb = 6, colour = red"; NULL if the data are not split.
group_name <- function(data, facets) {
  places <- c("PANEL", "ROW", "COL", "SCALE_X", "SCALE_Y", "COORD")
  facet <- facets[facets$PANEL == data$PANEL[1], , drop = FALSE]
  keys <- c(
    facet[!names(facet) %in% places],
    Filter(Negate(is.numeric), data[1, names(data) != "PANEL"])
  )
  if (length(keys) == 0) {
    return(if (data$group[1] > 0) paste("group", data$group[1]))
  }
  toString(paste(names(keys), "=", vapply(keys, as.character, "")))
}

qq_rows <- function(points, settings, scales) {
  restore <- attr(points, "restore")
  if (is.factor(points$value)) {
    restore <- identity
  }
  restore_y <- if (settings$is_flat) identity else restore
  rows <- data.frame(
    theoretical = restore(points$x), sample = restore_y(points$y),
    points[c("outside", "off_scale", "value")],
    reference = on_scale(points$reference, scales$y, restore_y),
    joined = is.null(attr(points, "rows")),
    whole_x = on_scale(points$x, scales$x, restore),
    edge_columns(points, scales$y, restore_y)
  )
  # The marks on the line must be in view, and only the edges train the scale.
  marks <- attr(points, "marks")
  rows$marks_line <- !is.null(marks)
  if (length(marks) > 0) {
    rows$ymin[rows$outside] <- rows$reference[rows$outside]
  }
  rows
}

# The stat of coordinates that are known already.
band_stat <- function(at) {
  ggplot2::ggproto("StatBand", edge_stat(),
    default_aes = named_after(attr(at, "labels")[c("x", "y")]),
    # The layer's one row only carries its aesthetics, whatever the limits.
    compute_layer = function(self, data, params, layout) {
      stacked(lapply(seq_len(nrow(data)), function(row) {
        scales <- layout$get_scales(data$PANEL[row])
        x <- on_scale(at$x, scales$x, attr(at, "restore"))
        rows <- data.frame(x, whole_x = x, edge_columns(at, scales$y, identity))
        if (!is.null(at[["y"]])) {
          rows$y <- rows$whole_y <- on_scale(at$y, scales$y, identity)
        }
        carried <- setdiff(names(data), names(rows))
        cbind(rows, data[rep(row, nrow(rows)), carried])
      }))
    }
  )
}

named_after <- function(labels) {
  do.call(ggplot2::aes, lapply(labels, as.name))
}

edge_stat <- function() {
  ggplot2::ggproto("StatEdges", ggplot2::Stat,
    finish_layer = function(data, params) {
      data$ymin <- data$whole_ymin
      data$ymax <- data$whole_ymax
      data[!names(data) %in% c("whole_ymin", "whole_ymax")]
    }
  )
}

edge_columns <- function(edges, scale, restore) {
  place <- function(values) on_scale(values, scale, restore)
  limits <- attr(edges, "limits")
  data.frame(
    ymin = place(clamped(edges$ymin, limits)),
    ymax = place(clamped(edges$ymax, limits)),
    whole_ymin = place(edges$ymin), whole_ymax = place(edges$ymax)
  )
}

# Values as a scale transforms them. Those outside its domain go to the end of
# the axis on their side.
on_scale <- function(values, scale, restore) {
  if (is.null(scale) || scale$is_discrete()) {
    return(values)
  }
  place <- function(v) suppressWarnings(as.double(scale$transform(restore(v))))
  placed <- place(values)
  lost <- is.na(placed)
  rises <- !isTRUE(diff(place(c(0.25, 0.75))) < 0)
  placed[lost] <- ifelse((values[lost] > 0.5) == rises, Inf, -Inf)
  placed
}
