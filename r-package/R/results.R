# The two kinds of band, as plain lists.

print_band <- function(x, subject) {
  # A band that an earlier release saved has no level.
  is_short <- isTRUE(x$level < x$alpha * (1 - 1e-7))
  cat(
    "Simultaneous band for ", subject, "\n",
    "n = ", format(x$n, scientific = FALSE), ", alpha = ", format(x$alpha),
    if (is_short) paste(", level =", format(x$level)),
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
