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
statistic_options <- function(statistic, alternative, k0, k1, s, tmin) {
  c(
    if (inherits(statistic, "noncross_statistic")) {
      unclass(statistic)
    } else {
      list(statistic = as_name(statistic, "statistic"))
    },
    list(
      alternative = if (!is.null(alternative)) {
        as_name(alternative, "alternative")
      },
      k0 = as_number(k0, "k0"),
      k1 = if (!is.null(k1)) as_number(k1, "k1"),
      s = if (!is.null(s)) as_number(s, "s"),
      tmin = as_number(tmin, "tmin")
    )
  )
}
