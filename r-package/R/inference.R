#' Exact goodness-of-fit tests
#'
#' Tests data against a fully specified distribution. Parameters estimated from
#' the same data make the test invalid: its p-values come out too large.
#'
#' @param x The data, which may be infinite; with no `dist`, p-values. Ties
#'   under a continuous null give a warning.
#' @param dist A name (`"norm"`, `"pnorm"`), a cdf or a step function. A
#'   `lower.tail` argument, if it has one, keeps the digits of the upper tail.
#'   Step functions and R's discrete distributions are recognised as discrete.
#' @param ... The parameters of `dist`.
#' @param atoms The points at which a mixed null jumps. A discrete or mixed null
#'   takes only the statistic `"ks"`.
#' @param na.rm Leave missing data out; otherwise they are an error.
#' @inheritParams pvalue
#' @return An `htest`, with also `location`: the observation whose term is the
#'   statistic.
#' @examples
#' gof_test(randu$x, statistic = "mn")
#' gof_test(as.vector(discoveries), "pois", lambda = 3)
#' @export
gof_test <- function(x, dist = NULL, ..., statistic = "ks", alternative = NULL,
                     k0 = 1, k1 = NULL, s = NULL, tmin = 0, atoms = NULL,
                     na.rm = FALSE) { # nolint: object_name_linter.
  data_name <- deparse(substitute(x), nlines = 1)
  env <- parent.frame()
  data <- for_null(list(x = single_sample(x, "x")), dist, atoms, env)
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    distribution_options(data$dist, "dist", list(...), env, data$atoms),
    data_options(na.rm), data$values
  )
  result <- call_engine("gof_test", options)
  test <- list(
    statistic = stats::setNames(result$statistic, result$statistic_name),
    parameter = c(n = result$n),
    p.value = result$pvalue,
    location = data$restore(result$location),
    alternative = result$alternative,
    method = "Exact one-sample goodness-of-fit test",
    data.name = data_name
  )
  structure(test, class = "htest")
}

#' Exact power
#'
#' The probability that [gof_test()] rejects when the data follow `truth`.
#'
#' @param n One sample size or many.
#' @param truth The continuous distribution of the data, given like `dist`. Its
#'   support may differ from the null's.
#' @param dist The continuous null, as in [gof_test()]; by default the uniform.
#' @param truth_args A list of the parameters of `truth`.
#' @param alpha The level of the test.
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
                      k0 = 1, k1 = NULL, s = NULL, tmin = 0) {
  if (is.null(truth)) {
    fail("truth must be a name, a distribution or a function")
  }
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    list(alpha = as_number(alpha, "alpha")),
    distribution_options(truth, "truth", truth_args, parent.frame()),
    distribution_options(dist, "dist", list(...), parent.frame())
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
