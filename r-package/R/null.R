#' Exact p-values
#'
#' The null probability of a statistic at least as extreme as `value`.
#'
#' With `p` the null cdf at the `i`-th smallest point, `"greater"` has
#' `u = i / n` and `d = u - p`, and `"less"` has `u = (i - 1) / n` and
#' `d = p - u`. A statistic is the most extreme of its terms:
#'
#' * `"ks"`: `d`, not scaled by `sqrt(n)`.
#' * `"hc"`: Higher Criticism, `sqrt(n) * d / sqrt(p * (1 - p))`.
#' * `"hc-plus"`: the same, only where `p > 1 / n`; `"greater"` only.
#' * `"bj"`: Berk-Jones, `n` times the Kullback-Leibler divergence of `u` from
#'   `p` where `d > 0`.
#' * `"mn"`: the p-value of the order statistic alone. Small is extreme.
#' * `"phi"`: the signed root of `2 * n` times the power divergence of order
#'   `s`.
#' * `"renyi"`: the relative deviation of the eCDF, over `t >= tmin`.
#'
#' @param value The observed values; `NA` gives `NA`.
#' @param n The sample sizes: one, or one for each value.
#' @param statistic A name (see [pvalue()]) or a [custom_statistic()].
#' @param alternative `"greater"` (the eCDF is above the null), `"less"` or
#'   `"two-sided"`, as in [stats::ks.test()]. The default is two-sided, but
#'   greater for `"hc"` and `"hc-plus"`.
#' @param k0,k1 The first and last index that count, from 1 at the smallest; by
#'   default all.
#' @param s The order of `"phi"`.
#' @param tmin Where the supremum of `"renyi"` starts.
#' @inheritParams ncprob
#' @return A numeric vector.
#' @examples
#' pvalue(0.6, 100)
#' pvalue(c(3, 4), 100, "hc", k1 = 50)
#' @export
pvalue <- function(value, n, statistic = "ks", alternative = NULL, ...,
                   k0 = 1, k1 = NULL, s = NULL, tmin = 0, log = FALSE) {
  refuse_dots(...)
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    list(log = as_flag(log, "log"))
  )
  call_vectorised("pvalue", options, list(value = value, n = n))
}

#' Exact thresholds
#'
#' The value of a statistic whose p-value is `alpha`, to 1e-9 relative. Where
#' an atom of the statistic skips `alpha`, the least extreme value whose p-value
#' is below it.
#'
#' @param alpha The levels, with `1e-300 <= alpha < 1`.
#' @param n The sample sizes: one, or one for each level.
#' @inheritParams pvalue
#' @return A numeric vector.
#' @examples
#' threshold(0.05, c(10, 100, 1000))
#' threshold(5e-8, 1000, "mn", "greater")
#' @export
threshold <- function(alpha, n, statistic = "ks", alternative = NULL, ...,
                      k0 = 1, k1 = NULL, s = NULL, tmin = 0) {
  refuse_dots(...)
  options <- statistic_options(statistic, alternative, k0, k1, s, tmin)
  call_vectorised("threshold", options, list(alpha = alpha, n = n))
}

#' Simultaneous bands
#'
#' The band that `n` order statistics leave with probability `alpha`.
#'
#' @param n The sample size.
#' @param alpha The level.
#' @param ... The parameters of `dist`.
#' @param dist A continuous distribution as in [gof_test()], to give the band on
#'   its scale.
#' @inheritParams pvalue
#' @return A list of class `noncross_band` with `lower` and `upper` (0 or 1
#'   where free), `threshold`, `n`, `alpha`, `statistic` and `alternative`. It
#'   has methods for `print()`, `as.data.frame()` and `plot()`.
#' @seealso [geom_band()] for ggplot2.
#' @examples
#' b <- band(200, 0.1)
#' b
#' ncprob(b$lower, b$upper)
#' head(as.data.frame(band(50, dist = "norm", sd = 2)))
#' plot(b)
#' @export
band <- function(n, alpha = 0.05, statistic = "mn", alternative = NULL, ...,
                 k0 = 1, k1 = NULL, s = NULL, tmin = 0, dist = NULL) {
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    list(n = as_number(n, "n"), alpha = as_number(alpha, "alpha")),
    distribution_options(dist, "dist", list(...), parent.frame())
  )
  structure(call_engine("band", options), class = "noncross_band")
}

call_vectorised <- function(name, options, arguments) {
  arrays <- arguments
  for (key in names(arrays)) {
    arrays[[key]] <- as.vector(as_numbers(arrays[[key]], key))
  }
  result <- call_engine(name, c(options, arrays))$value
  full <- length(arrays[[1]]) == length(result)
  shaped_like(result, arguments[[if (full) 1 else length(arguments)]])
}
