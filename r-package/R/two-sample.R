#' Exact two-sample tests
#'
#' Tests whether two samples come from one distribution. The p-value is that of
#' all permutations, at any size, with or without ties.
#'
#' With `d` the distance between the two eCDFs and `t` the pooled eCDF, a
#' statistic is the most extreme of its terms:
#'
#' * `"ks"`: `d`, with a `weight`.
#' * `"hc"`: `d` over its standard deviation.
#' * `"mn"`: the hypergeometric p-value at that point alone. Small is extreme.
#' * `"kuiper"`: the sum of the two one-sided `"ks"`, which suits angles and
#'   times of day because it does not depend on where the circle is cut.
#'
#' @param x,y The samples. Only their order matters, so they may be dates,
#'   durations, logicals or ordered factors. Or one is a formula
#'   `values ~ group`, whose first level gives the first sample, and the other
#'   may be its `data`.
#' @param ... Must be empty: later arguments are given by name.
#' @param statistic `"ks"`, `"hc"`, `"mn"` or `"kuiper"`.
#' @param alternative `"greater"` (the eCDF of `x` is above that of `y`),
#'   `"less"`, or by default `"two-sided"`.
#' @param weight For `"ks"`: a number from 0 to 1, which divides `d` by
#'   `(t * (1 - t))^weight`, or a positive function of `t` that multiplies it.
#' @param data Where the variables of a formula are found.
#' @param subset The rows of `data` to use with a formula.
#' @param resolution Round both samples to the nearest multiple of this number
#'   first, as when they were stored with different precision. For dates and
#'   durations it is a [difftime].
#' @param counts A list of how often each value of `x` occurs and how often each
#'   of `y`; either may be `NULL`. With a formula, a column of `data`. The
#'   counts may add up to 2e9.
#' @inheritParams gof_test
#' @return An `htest` as from [gof_test()], whose `parameter` holds the sizes
#'   `n` and `n2`.
#' @seealso [two_sample_tests()] for many pairs.
#' @examples
#' two_sample_test(c(5, 5, 5), c(1, 1))
#' two_sample_test(len ~ supp, ToothGrowth, statistic = "mn")
#' two_sample_test(weight ~ group, PlantGrowth, subset = group != "ctrl")
#' mtcars |> two_sample_test(mpg ~ am, statistic = "kuiper")
#' two_sample_test(1:3, 1:3, counts = list(c(50, 30, 20), c(35, 35, 30)))
#' @export
two_sample_test <- function(x, y = NULL, ..., statistic = "ks",
                            alternative = NULL, weight = 0,
                            na.rm = FALSE, # nolint: object_name_linter.
                            data = NULL, subset = NULL, resolution = NULL,
                            counts = NULL) {
  refuse_dots(...)
  options <- engine_options(given_options(match.call(), except = "counts"))
  roles <- two_sample_roles(x, y, data)
  if (is.null(roles)) {
    if (!is.null(substitute(subset))) {
      fail("subset needs a formula, such as len ~ supp")
    }
    samples <- list(x = single_sample(x, "x"), y = single_sample(y, "y"))
    name <- paste(as_written(substitute(x)), "and", as_written(substitute(y)))
  } else {
    found <- read_formula(roles$formula, roles$data, na.rm, substitute(subset))
    rows <- two_groups(found)
    values <- only_column(found, "for several, use two_sample_tests")
    samples <- list(x = values[rows[[1]]], y = values[rows[[2]]])
    name <- paste(names(found$values), "by", names(found$groups))
    counts <- eval(substitute(counts), roles$data, parent.frame())
    counts <- formula_counts(counts, found)
    counts <- list(counts[rows[[1]]], counts[rows[[2]]])
  }
  scale <- pooled_scale(samples, resolution)
  result <- call_engine("two_sample_test", c(
    options, scale$values, count_options(counts, 2),
    resolution = scale$resolution
  ))
  new_test(result, "Exact two-sample test", name, scale$restore)
}

# The `formula` and its `data`, which may come in either order; NULL if `x` and
# `y` are the samples.
two_sample_roles <- function(x, y, data) {
  if (!is_formula(x) && !is_formula(y)) {
    check_second(x, y)
    return(refuse_lone_data(data))
  }
  other <- if (is_formula(x)) y else x
  if (!is.null(other) && !is.null(data)) {
    fail("y must be left out with a formula and data")
  }
  list(formula = if (is_formula(x)) x else y, data = as_data(other %||% data))
}

# What other functions take in the place of y.
check_second <- function(x, y) {
  if (is.null(y)) {
    fail("y is missing: give two samples, or a formula such as len ~ supp")
  }
  if (is.function(y) || is.character(y) && length(y) == 1) {
    fail("y must be numeric: a second sample; for a distribution, use gof_test")
  }
  if (is.factor(y) && is.numeric(x) && length(x) == length(y)) {
    fail("y must be numeric, not a factor; to split x by it, give x ~ y")
  }
}
