# The two kinds of band, as plain lists.

print_band <- function(x, subject) {
  cat(
    "Simultaneous band for ", subject, "\n",
    "n = ", format(x$n, scientific = FALSE), ", alpha = ", format(x$alpha),
    ", statistic ", x$statistic, " (", x$alternative, "), threshold ",
    format(x$threshold), "\n",
    sep = ""
  )
  invisible(x)
}

#' @export
print.noncross_band <- function(x, ...) {
  print_band(x, "order statistics")
}

#' @export
print.noncross_ecdf_band <- function(x, ...) {
  print_band(x, "a cdf")
}

#' @export
as.data.frame.noncross_band <- function(x, ...) {
  as.data.frame(unclass(x)[c("lower", "upper")], ...)
}

#' @export
as.data.frame.noncross_ecdf_band <- function(x, ...) {
  as.data.frame(unclass(x)[c("x", "ecdf", "lower", "upper")], ...)
}
