#' Exact goodness-of-fit tests
#'
#' Tests data against a distribution. Parameters estimated from the same data
#' make the p-value too large: use `fit` for those.
#'
#' @param x The data, which may be infinite; with no `dist`, p-values. Your own
#'   cdf may also take dates or durations. Ties under a continuous null give a
#'   warning.
#' @param dist A name (`"norm"`, `"pnorm"`), a cdf or a step function. A
#'   `lower.tail` argument, if it has one, keeps the digits of the upper tail.
#'   Step functions and R's discrete distributions are recognised as discrete.
#' @param ... The parameters of `dist`. If it has one with the name of `total`
#'   or of a later argument, that one goes to `dist` too.
#' @param atoms The points at which the cdf jumps, if it is not recognised as
#'   discrete; `"integers"` stands for all whole numbers.
#' @param na.rm Leave missing data out; otherwise they are an error.
#' @param total Says that `x` holds the smallest of this many values. The
#'   p-value is valid however they were chosen, and exact if `k1 <= length(x)`.
#' @param neglog10 Says that `x` holds `-log10` of p-values.
#' @param fit,runs,seed Estimate the parameters of `"norm"`, `"lnorm"` or
#'   `"exp"` from the data. The p-value is then simulated, in this many runs; a
#'   seed gives the same one in every language, and leaves R's own generator
#'   alone.
#' @inheritParams pvalue
#' @return An `htest` that prints its p-value as it is, however small. It also
#'   has `log.p.value`, the natural logarithm, and `location`, the observation
#'   whose term is the statistic. With an [omnibus()] it has the `member` that
#'   gave the statistic. With `fit` it has `estimate`, `runs`, and the
#'   `standard.error` of the p-value.
#' @seealso [gof_tests()] for many sets, and [two_sample_test()].
#' @examples
#' gof_test(randu$x, statistic = "mn")
#' gof_test(discoveries, "pois", lambda = 3)
#' gof_test(women$height, "norm", fit = TRUE)
#' gof_test(c(9.1, 7.4, 6.2), neglog10 = TRUE, total = 1e5, statistic = "hc")
#' @export
gof_test <- function(x, dist = NULL, ..., statistic = "ks", alternative = NULL,
                     k0 = 1, k1 = NULL, s = NULL, tmin = 0, atoms = NULL,
                     na.rm = FALSE, # nolint: object_name_linter.
                     total = NULL, neglog10 = FALSE, correlation = 0, tails = 2,
                     fit = FALSE, runs = 9999, seed = 0) {
  data_name <- as_written(substitute(x))
  env <- parent.frame()
  parameters <- c(list(...), reclaim_parameters(dist, env))
  data <- for_null(list(x = single_sample(x, "x")), dist, atoms, env)
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    fit_options(fit, runs, seed), correlation_options(correlation, tails),
    data_options(na.rm, total, neglog10), data$values,
    null_options(data$dist, data$atoms, env, parameters, fit)
  )
  method <- if (fit) {
    "Simulated one-sample goodness-of-fit test, with fitted parameters"
  } else if (!is.null(options[["correlation"]])) {
    paste("Exact one-sample test of p-values with correlation", correlation)
  } else {
    "Exact one-sample goodness-of-fit test"
  }
  new_test(call_engine("gof_test", options), method, data_name, data$restore)
}

#' Exact power
#'
#' The probability that [gof_test()] rejects when the data follow `truth`.
#'
#' @param n One sample size or many.
#' @param truth The distribution of the data, given like `dist`. Its support may
#'   differ from the null's.
#' @param dist The null, as in [gof_test()]; by default the uniform.
#' @param truth_args A list of the parameters of `truth`.
#' @param alpha The level of the test.
#' @param ... The parameters of `dist`.
#' @param atoms As in [gof_test()]: the points at which `truth` or `dist` jumps.
#' @inheritParams gof_test
#' @return A numeric vector.
#' @examples
#' gof_power(c(20, 80), "norm", "norm", truth_args = list(mean = 0.4))
#'
#' sparse <- function(x) 0.99 * pnorm(x) + 0.01 * pnorm(x, 3)
#' gof_power(1000, sparse, "norm", statistic = "mn", alternative = "less")
#' @export
gof_power <- function(n, truth, dist = NULL, ..., truth_args = list(),
                      alpha = 0.05, statistic = "ks", alternative = NULL,
                      k0 = 1, k1 = NULL, s = NULL, tmin = 0, atoms = NULL) {
  env <- parent.frame()
  refuse_second_n(dist, list(...), env)
  if (is.null(truth)) {
    fail("truth must be a name, a distribution or a function")
  }
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    list(alpha = as_number(alpha, "alpha")),
    distribution_options(truth, "truth", truth_args, env, atoms),
    null_options(dist, if (!is.null(dist)) atoms, env, list(...))
  )
  call_vectorised("gof_power", options, list(n = n))
}

#' Confidence bands for a cdf
#'
#' A band that holds the whole unknown cdf of the data with probability
#' `1 - alpha`: exactly for a continuous distribution, and at least that for any
#' other.
#'
#' @param x The data, which may be dates or durations.
#' @param alpha The level.
#' @param na.rm Leave missing data out; otherwise they are an error.
#' @inheritParams pvalue
#' @return A list of class `noncross_ecdf_band`. `x` holds the distinct data in
#'   order and `ecdf` the eCDF there; from `x[k]` to the next, the cdf is
#'   between `lower[k]` and `upper[k]`. Before the first it is between 0 and
#'   `upper_start`. The other entries and the methods are those of [band()].
#' @examples
#' plot(ecdf_band(precip))
#' @export
ecdf_band <- function(x, alpha = 0.05, statistic = "mn", alternative = NULL,
                      ..., k0 = 1, k1 = NULL, s = NULL, tmin = 0,
                      na.rm = FALSE) { # nolint: object_name_linter.
  refuse_dots(...)
  x <- single_sample(x, "x")
  if (is.factor(x)) {
    refuse_kind(x, "x")
  }
  data <- on_one_scale(list(x = x))
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    list(alpha = as_number(alpha, "alpha")), data_options(na.rm), data$values
  )
  result <- call_engine("ecdf_band", options)
  result$x <- data$restore(result$x)
  structure(result, class = "noncross_ecdf_band")
}
