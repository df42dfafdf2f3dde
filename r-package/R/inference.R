#' Exact goodness-of-fit tests
#'
#' Tests whether independent data follow a distribution. Give `fit` if its
#' parameters are unknown: estimates of your own from the same data make the
#' p-value far too large. Give `resolution` if the data are rounded: without it
#' their ties make the p-value too small.
#'
#' @section Fitted parameters:
#' `fit = TRUE` serves `"norm"`, `"lnorm"`, `"exp"`, `"gamma"`, `"weibull"`,
#' `"gumbel"`, `"logis"`, `"pareto"`, `"beta"`, `"pois"`, `"geom"`, `"nbinom"`
#' and `"binom"`. The normal and lognormal take the mean and standard deviation,
#' and the others use maximum likelihood. `"binom"` needs its `size`, and the
#' `min` of `"pareto"` is the smallest datum unless you give it.
#'
#' Every run draws a sample from the fitted null and fits again. Where the
#' statistic's distribution does not depend on the true parameters, the level of
#' the test is exact. Elsewhere, as for the gamma family, counts and rounded
#' data, this is a parametric bootstrap, whose level is approximate.
#'
#' @param x The data, which may be infinite; with no `dist`, p-values. Your own
#'   cdf may also take dates or durations.
#' @param dist A name (`"norm"`, `"pnorm"`), a cdf or a step function. A
#'   `lower.tail` argument, if it has one, keeps the digits of the upper tail.
#'   Step functions and R's discrete distributions are recognised as discrete.
#'   Where no cdf of that name is visible, `"gumbel"` is the distribution of
#'   maxima with `location` and `scale`, and `"pareto"` has `shape` and `min`.
#' @param ... The parameters of `dist`. If it has one with the name of `total`
#'   or of a later argument, that one goes to `dist` too.
#' @param atoms The points at which the cdf jumps, if it is not recognised as
#'   discrete; `"integers"` stands for all whole numbers.
#' @param na.rm Leave missing data out; otherwise they are an error.
#' @param total Says that `x` holds the smallest of this many values. The
#'   p-value is valid however they were chosen, and exact if `k1 <= length(x)`.
#' @param neglog10 Says that `x` holds `-log10` of p-values.
#' @param fit Estimate the parameters of `dist` from the data: `TRUE`, or a
#'   function of the data that returns them as a named list or vector. See
#'   'Fitted parameters'.
#' @param runs,seed With `fit` the p-value is simulated, in this many runs. A
#'   seed gives the same p-value in every language, and leaves R's own generator
#'   alone.
#' @param resolution The step to which the data were rounded, such as 1 for
#'   whole centimetres. Each datum then stands for the values within half a step
#'   of it. Without it, the ties of rounded data make the p-value too small. For
#'   data that were cut down, add half a step to them. For dates and durations
#'   it is a [difftime].
#' @param counts How often each value of `x` occurs, in whole numbers. The
#'   result is that of the repeated data. With a discrete null or `resolution`
#'   the counts may add up to 2e9.
#' @inheritParams pvalue
#' @return An `htest` that prints its p-value as it is, however small. It also
#'   has `log.p.value`, the natural logarithm, and `location`, the observation
#'   whose term is the statistic. With an [omnibus()] it has the `member` that
#'   gave the statistic. With `fit` it has `estimate`, `runs`, and the
#'   `standard.error` of the p-value, and `bootstrap` says whether it comes from
#'   a parametric bootstrap. `title` and `null` name the statistic and the null
#'   in words.
#' @seealso [gof_tests()] for many sets, and [two_sample_test()].
#' @examples
#' gof_test(randu$x, statistic = "mn")
#' gof_test(discoveries, "pois", lambda = 3)
#' gof_test(precip, "weibull", fit = TRUE, runs = 999)
#' gof_test(women$height, "norm", fit = TRUE, resolution = 1, runs = 999)
#'
#' # Your own estimator
#' quartiles <- function(x) c(location = median(x), scale = IQR(x) / 2)
#' gof_test(precip, "cauchy", fit = quartiles, runs = 199)
#'
#' # A frequency table
#' gof_test(0:4, "pois", lambda = 0.6, counts = c(109, 65, 22, 3, 1))
#'
#' # The three smallest of 100,000 p-values
#' gof_test(c(9.1, 7.4, 6.2), neglog10 = TRUE, total = 1e5, statistic = "hc")
#' @export
gof_test <- function(x, dist = NULL, ..., statistic = "ks", alternative = NULL,
                     k0 = 1, k1 = NULL, s = NULL, tmin = 0, atoms = NULL,
                     na.rm = FALSE, # nolint: object_name_linter.
                     total = NULL, neglog10 = FALSE, correlation = 0, tails = 2,
                     fit = FALSE, runs = 9999, seed = 0, resolution = NULL,
                     counts = NULL) {
  given <- given_with_null(match.call(), dist, list(...), shared_with_tests)
  sample <- list(x = single_sample(x, "x"))
  data <- for_null(sample, given$dist, given[["resolution"]])
  options <- c(
    engine_options(given), distribution_options(data$dist), data$values,
    count_options(given[["counts"]]),
    resolution = data$resolution
  )
  result <- call_engine("gof_test", options)
  if (!is.null(options[["estimator"]])) {
    result$estimates <- attr(options$estimator, "estimates")()
    result$parameters <- names(result$estimates)
  }
  method <- if (!is.null(options[["fit"]])) {
    "Simulated one-sample goodness-of-fit test, with fitted parameters"
  } else if (!is.null(options[["correlation"]])) {
    paste("Exact one-sample test of p-values with correlation", correlation)
  } else {
    "Exact one-sample goodness-of-fit test"
  }
  new_test(result, method, as_written(substitute(x)), data$restore)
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
#' @param alpha The significance level of the test.
#' @param ... The parameters of `dist`.
#' @param atoms As in [gof_test()]: the points at which `truth` or `dist` jumps.
#' @param resolution The data are rounded to the nearest multiple of this
#'   number, and the test allows for that.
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
                      k0 = 1, k1 = NULL, s = NULL, tmin = 0, atoms = NULL,
                      resolution = NULL) {
  given <- given_with_null(match.call(), dist, list(...))
  if (is.null(truth)) {
    fail("truth must be a name, a distribution or a function")
  }
  if (is.null(dist)) {
    given$dist$atoms <- NULL
  }
  truth <- find_distribution(truth, "truth", parent.frame())
  truth <- with_parameters(truth, as.list(truth_args), given)
  options <- c(law_options(given), distribution_options(truth, "truth"))
  call_vectorised("gof_power", options, list(n = n))
}

#' Confidence bands for a cdf
#'
#' A band that holds the whole unknown cdf of the data with probability
#' `1 - alpha`: exactly for a continuous distribution, and at least that for any
#' other.
#'
#' @param x The data, which may be dates or durations.
#' @param alpha The probability that the band misses the cdf.
#' @param na.rm Leave missing data out; otherwise they are an error.
#' @param counts How often each value of `x` occurs, in whole numbers.
#' @inheritParams pvalue
#' @return A list of class `noncross_ecdf_band`. `x` holds the distinct data in
#'   order and `ecdf` the eCDF there; from `x[k]` to the next, the cdf is
#'   between `lower[k]` and `upper[k]`. Before the first it is between 0 and
#'   `upper_start`. The other entries and the methods are those of [band()].
#' @seealso [quantile.noncross_ecdf_band()] for intervals of the quantiles.
#' @examples
#' plot(ecdf_band(precip))
#' @export
ecdf_band <- function(x, alpha = 0.05, statistic = "mn", alternative = NULL,
                      ..., k0 = 1, k1 = NULL, s = NULL, tmin = 0,
                      na.rm = FALSE, # nolint: object_name_linter.
                      counts = NULL) {
  refuse_dots(...)
  sample <- single_sample(x, "x")
  if (is.factor(sample)) {
    refuse_kind(sample, "x")
  }
  data <- pooled_scale(list(x = sample))
  result <- call_engine("ecdf_band", c(
    engine_options(given_options(match.call())), data$values,
    count_options(counts)
  ))
  result <- result[c(
    "x", "ecdf", "lower", "upper", "upper_start", "threshold", "n", "alpha",
    "statistic", "statistic_title", "alternative"
  )]
  result$x <- data$restore(result$x)
  result$data.name <- short_text(substitute(x)) %||% "x"
  structure(result, class = "noncross_ecdf_band")
}

#' Confidence intervals for quantiles
#'
#' Reads quantiles off an [ecdf_band()]. The intervals are simultaneous: with
#' probability at least `1 - alpha` they all hold their quantiles, however many
#' you ask for.
#'
#' @param x The result of [ecdf_band()].
#' @param probs The probabilities.
#' @param ... Must be empty.
#' @return A data frame with a row for each probability `p`. The `estimate` is
#'   the first datum at which the eCDF reaches `p`, and the interval runs from
#'   `lower` to `upper`. An end that the data cannot bound is infinite, or `NA`
#'   for 64-bit integers.
#' @examples
#' quantile(ecdf_band(precip), c(0.1, 0.5, 0.9))
#' @importFrom stats quantile
#' @export
quantile.noncross_ecdf_band <- function(x, probs = c(0.25, 0.5, 0.75), ...) {
  if (...length() > 0) {
    fail("quantile takes only a band and probs; give alpha to ecdf_band")
  }
  probs <- unname(as_vector(probs, "probs"))
  edges <- unclass(x)[c("ecdf", "lower", "upper", "upper_start")]
  found <- call_engine("ecdf_quantiles", c(edges, list(p = probs)))
  datum <- function(index) {
    is_beyond <- index < 0 | index >= length(x$x)
    values <- x$x[replace(index + 1, is_beyond, 1)]
    traits <- attributes(values)
    if (inherits(values, "integer64")) {
      return(replace(values, is_beyond, NA))
    }
    values <- replace(unclass(values), is_beyond, Inf * sign(index[is_beyond]))
    `attributes<-`(values, traits)
  }
  columns <- lapply(found[c("estimate", "lower", "upper")], datum)
  list2DF(c(list(p = probs), columns))
}
