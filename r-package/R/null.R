#' Exact p-values
#'
#' The null probability of a statistic at least as extreme as `value`.
#'
#' `"ks"` is most sensitive to a shift of the whole distribution, and `"hc"` to
#' a few extreme values. `"mn"` does well against both, so use it if you do not
#' know what to expect.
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
#' * `"kuiper"`: the sum of the two one-sided `"ks"`.
#'
#' @param value The observed values; `NA` gives `NA`.
#' @param n The sample sizes: one, or one for each value.
#' @param statistic A name (see [pvalue()]), a [custom_statistic()] or an
#'   [omnibus()].
#' @param alternative `"greater"` (the eCDF is above the null), `"less"` or
#'   `"two-sided"`, as in [stats::ks.test()]; a prefix will do. The default is
#'   two-sided, but greater for `"hc"` and `"hc-plus"`. Data or p-values that
#'   are too small are `"greater"`, and those that are too large are `"less"`.
#' @param k0,k1 The first and last index that count, from 1 at the smallest; by
#'   default all.
#' @param s The order of `"phi"`.
#' @param tmin Where the supremum of `"renyi"` starts.
#' @param log Return the natural logarithm, which has no floor but under
#'   `correlation`.
#' @param dist,atoms A discrete or mixed null, as in [gof_test()]. All
#'   continuous ones give the same law.
#' @param ... The parameters of `dist`.
#' @param n2,weight The sizes of a second sample, for the law of
#'   [two_sample_test()] without ties, and that test's weight.
#' @param correlation,tails The p-values under test are those of standard normal
#'   scores with this common correlation, `0 <= correlation < 1`, each from the
#'   upper tail (`tails = 1`) or from both. The result is right to 1e-8
#'   relative.
#' @param resolution The data are `dist` rounded to the nearest multiple of this
#'   number, which makes the null discrete.
#' @return A numeric vector.
#' @examples
#' pvalue(0.6, 100)
#' pvalue(c(3, 4), 100, "hc", k1 = 50)
#' pvalue(0.2, 30, dist = "pois", lambda = 2)
#' pvalue(0.1, 100, dist = "norm", mean = 170, sd = 7, resolution = 1)
#' pvalue(0.3, 40, n2 = 25)
#' @export
pvalue <- function(value, n, statistic = "ks", alternative = NULL, ...,
                   k0 = 1, k1 = NULL, s = NULL, tmin = 0, log = FALSE,
                   dist = NULL, atoms = NULL, n2 = NULL, weight = 0,
                   correlation = 0, tails = 2, resolution = NULL) {
  options <- law_options(given_with_null(match.call(), dist, list(...)))
  call_vectorised("pvalue", options, list(value = value, n = n, n2 = n2))
}

#' Exact thresholds
#'
#' The value of a statistic whose p-value is `alpha`, to 1e-9 relative. Where
#' the p-value jumps past `alpha`, as it can with counts or two samples, this is
#' the least extreme value whose p-value is below it.
#'
#' @param alpha The significance levels, with `1e-300 <= alpha < 1`.
#' @param n The sample sizes: one, or one for each level.
#' @inheritParams pvalue
#' @return A numeric vector.
#' @examples
#' threshold(0.05, c(10, 100, 1000))
#' threshold(5e-8, 1000, "mn", "greater")
#' @export
threshold <- function(alpha, n, statistic = "ks", alternative = NULL, ...,
                      k0 = 1, k1 = NULL, s = NULL, tmin = 0, dist = NULL,
                      atoms = NULL, n2 = NULL, weight = 0, correlation = 0,
                      tails = 2, resolution = NULL) {
  given <- given_with_null(match.call(), dist, list(...))
  options <- law_options(given[names(given) != "alpha"])
  call_vectorised("threshold", options, list(alpha = alpha, n = n, n2 = n2))
}

#' Simultaneous bands
#'
#' The band that `n` order statistics leave with probability `alpha`.
#'
#' @param n The sample size.
#' @param alpha The significance level.
#' @param ... The parameters of `dist`.
#' @param dist,atoms A distribution as in [gof_test()], to give the band on its
#'   scale.
#' @inheritParams pvalue
#' @return A list of class `noncross_band` with `lower` and `upper` (0 or 1
#'   where free), `threshold`, `n`, `alpha`, `statistic`, `alternative`,
#'   `level` and `statistic_title`. The level is the probability of leaving the
#'   band: `alpha`, or less if the null has atoms. There are methods for
#'   `print()`, `as.data.frame()` and `plot()`.
#' @seealso [geom_band()] for ggplot2.
#' @examples
#' b <- band(200, 0.1)
#' b
#' ncprob(b$lower, b$upper)
#' head(as.data.frame(band(50, dist = "norm", sd = 2)))
#' plot(b)
#' @export
band <- function(n, alpha = 0.05, statistic = "mn", alternative = NULL, ...,
                 k0 = 1, k1 = NULL, s = NULL, tmin = 0, dist = NULL,
                 atoms = NULL, resolution = NULL) {
  options <- law_options(given_with_null(match.call(), dist, list(...)))
  options$n <- as_number(n, "n")
  fields <- c(
    "lower", "upper", "threshold", "n", "alpha", "statistic", "statistic_title",
    "alternative", "level"
  )
  structure(call_engine("band", options)[fields], class = "noncross_band")
}

# The result has the shape of the first argument that is as long as it.
call_vectorised <- function(name, options, arguments) {
  for (key in names(arguments)) {
    given <- as_numbers(arguments[[key]], key, optional = key == "n2")
    options[[key]] <- as.vector(given)
  }
  result <- call_engine(name, options)$value
  full <- match(length(result), lengths(arguments), 1)
  shaped_like(result, arguments[[full]])
}
