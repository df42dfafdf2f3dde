# The two kinds of band, as plain lists.

new_band <- function(arrays, n, alpha, texts, class) {
  about <- list(
    n = n, alpha = alpha, statistic = texts[1], alternative = texts[2]
  )
  structure(c(arrays, about), class = class)
}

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
