#' Define your own statistic
#'
#' The statistic `max(term(i, n, p))` over the sorted sample, usable wherever
#' the name of a statistic is.
#'
#' @param term A function of a vector of indices `i`, counted from 1, the sample
#'   size `n`, and a vector of probabilities `p`, which returns one value for
#'   each pair. It must be monotone in `p`: a falling term tests `"greater"` and
#'   a rising one `"less"`.
#' @param inverse A function of `i`, `n` and a vector `value`, which returns the
#'   `p` at which each term equals its value. Without it the term is inverted
#'   numerically, in about fifty calls.
#' @return An object of class `noncross_statistic`. It can be serialised.
#' @examples
#' # A weighted Kolmogorov-Smirnov statistic
#' weighted <- custom_statistic(function(i, n, p) (i / n - p) / (i / n)^0.25)
#' pvalue(0.2, 100, weighted)
#' @export
custom_statistic <- function(term, inverse = NULL) {
  parts <- list(
    term = as_function(term, "term"),
    inverse = if (!is.null(inverse)) as_function(inverse, "inverse")
  )
  structure(parts, class = "noncross_statistic")
}

# The engine's options for a statistic.
statistic_options <- function(statistic, alternative = NULL, k0 = 1, k1 = NULL,
                              s = NULL, tmin = 0, weight = 0) {
  c(
    if (inherits(statistic, "noncross_statistic")) {
      unclass(statistic)
    } else if (is.function(statistic)) {
      fail(
        "statistic must be a name, not a function; ",
        "wrap a function of i, n and p as custom_statistic(term)"
      )
    } else {
      list(statistic = as_name(statistic, "statistic"))
    },
    alternative = if (!is.null(alternative)) {
      as_alternative(alternative)
    },
    k0 = as_option(k0, "k0", 1), k1 = as_option(k1, "k1"),
    s = as_option(s, "s"), tmin = as_option(tmin, "tmin", 0),
    weight = if (is.function(weight)) {
      elementwise(weight)
    } else {
      as_option(weight, "weight", 0)
    }
  )
}

# As in ks.test(), a prefix will do. The engine refuses any other name.
as_alternative <- function(x) {
  x <- as_name(x, "alternative")
  choices <- c("two-sided", "greater", "less")
  index <- pmatch(chartr(".", "-", tolower(x)), choices)
  if (is.na(index)) x else choices[index]
}
