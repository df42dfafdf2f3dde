on_null_device <- function(code) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  code
}

# The arguments of each call that drew a "polygon", a "text" or the like.
drawn <- function(code, routine) {
  on_null_device({
    grDevices::dev.control("enable")
    code
    calls <- lapply(grDevices::recordPlot()[[1]], function(x) as.list(x[[2]]))
    found <- Filter(function(x) identical(x[[1]]$name, routine), calls)
    lapply(found, `[`, -1)
  })
}

frame_of <- function(code) {
  on_null_device({
    code
    graphics::par("usr")
  })
}

# The grobs of one class in the first layer of a ggplot, in the order drawn.
layer_grobs <- function(plot, class = "grob", layer = 1) {
  leaves <- function(grob) {
    if (!inherits(grob, "gTree")) {
      return(list(grob))
    }
    do.call(c, lapply(unname(grob$children), leaves))
  }
  tree <- on_null_device(ggplot2::layer_grob(plot, layer))[[1]]
  Filter(function(grob) inherits(grob, class), leaves(tree))
}
