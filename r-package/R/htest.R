# The results of tests, which print a p-value as it is.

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
  test$member <- result$member
  if (!is.null(result$runs)) {
    test$estimate <- stats::setNames(result$estimates, result$parameters)
    test$runs <- result$runs
    test$standard.error <- result$standard_error
  }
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
