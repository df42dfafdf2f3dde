# The results of tests and bands, and their methods. A p-value prints as it is.

# Below this, only the logarithm of a p-value is sure to be right.
p_floor <- 1e-300

new_test <- function(result, method, data_name, restore) {
  statistic <- result[["statistic"]]
  names(statistic) <- result$statistic_name
  test <- list(
    statistic = statistic, parameter = c(n = result[["n"]], n2 = result$n2),
    p.value = result$pvalue, location = restore(result$location),
    alternative = result$alternative, method = method, data.name = data_name,
    log.p.value = result$log_pvalue
  )
  simulation <- if (!is.null(result$runs)) {
    list(
      estimate = stats::setNames(result$estimates, result$parameters),
      runs = result$runs, standard.error = result$standard_error
    )
  }
  # Those that are NULL are left out.
  test <- c(
    test,
    member = result$member, simulation, title = result$statistic_title,
    null = result[["null"]], resolution = result$resolution,
    bootstrap = if (!is.null(result$bootstrap)) result$bootstrap == 1
  )
  class(test) <- c("noncross_test", "htest")
  test
}

# The first line of an argument's expression.
as_written <- function(expression) {
  if (is.name(expression)) {
    as.character(expression)
  } else {
    deparse(expression, nlines = 1)
  }
}

# An expression as a label; NULL if it is too long for one, or is a value.
short_text <- function(expression) {
  text <- if (is.language(expression)) deparse(expression, nlines = 2)
  if (length(text) == 1 && nchar(text) <= 40) text
}

# The full name of a statistic, which stored results may lack.
statistic_title <- function(name) {
  call_engine("title", list(statistic = name))$title
}

# Such as 3.1e-1429.
pvalue_text <- function(p, log_p, digits) {
  text <- sprintf("%.*g", digits, p)
  text[which(p < p_floor & is.na(log_p))] <- paste0("<", p_floor)
  tiny <- which(p < p_floor & is.finite(log_p))
  if (length(tiny) > 0) {
    options <- list(log = log_p[tiny], digits = as.double(min(digits, 4)))
    text[tiny] <- call_engine("pvalue_texts", options)$texts
  }
  text
}

#' @export
print.noncross_test <- function(x, digits = getOption("digits"), ...) {
  shown <- x
  class(shown) <- "htest"
  title <- paste(x[["title"]] %||% statistic_title(names(x$statistic)), "test")
  shown$method <- paste0(
    sub("(goodness-of-fit )?test", title, x$method),
    if (isTRUE(x$bootstrap)) " (parametric bootstrap)"
  )
  null <- if ("n2" %in% names(x$parameter)) {
    paste0(
      "both samples come from one distribution",
      sprintf(", rounded to %g", x$resolution)
    )
  } else {
    x[["null"]]
  }
  shown$data.name <- paste(c(x$data.name, null), collapse = "\nnull:  ")
  few <- max(1L, digits - 3L)
  # As a parameter, the p-value is spared the method's "< 2.2e-16".
  shown$p.value <- NULL
  shown$parameter <- as.list(c(
    format(x$parameter, scientific = FALSE, trim = TRUE),
    member = x$member, "p-value" = pvalue_text(x$p.value, x$log.p.value, few),
    runs = sprintf("%.0f", x$runs),
    "standard error" = sprintf("%.2g", x$standard.error)
  ))
  lines <- utils::capture.output(print(shown, digits = digits, ...))
  cat(sub("=(\\s)<", "<\\1", paste0(lines, "\n", collapse = "")))
  invisible(x)
}

#' @export
print.noncross_tests <- function(x, digits = getOption("digits"), ...) {
  shown <- as.data.frame(x)
  p <- x[["p.value"]]
  log_p <- x[["log.p.value"]]
  if (is.double(p) && is.double(log_p)) {
    shown$p.value <- pvalue_text(p, log_p, max(1L, digits - 3L))
  }
  print(shown, digits = digits, ...)
  invisible(x)
}

# The generics of tibble and broom drop row names, so the sets get a column.
with_set_column <- function(x) {
  table <- as.data.frame(x)
  has_names <- is.character(attr(x, "row.names"))
  table$set <- if (has_names) rownames(x) else attr(x, "row.names")
  `rownames<-`(table, NULL)
}

# nolint start: object_name_linter.
#' @exportS3Method tibble::as_tibble
as_tibble.noncross_tests <- function(x, ...) {
  is_plain <- "rownames" %in% ...names() || "set" %in% names(x)
  table <- if (is_plain) as.data.frame(x) else with_set_column(x)
  tibble::as_tibble(table, ...)
}

#' @exportS3Method generics::tidy
tidy.noncross_tests <- function(x, ...) {
  if (requireNamespace("tibble", quietly = TRUE)) {
    as_tibble.noncross_tests(x)
  } else {
    with_set_column(x)
  }
}
# nolint end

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
