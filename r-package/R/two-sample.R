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
#'
#' @param x,y The samples. Only their order matters, so they may be dates,
#'   durations or ordered factors. Or `x` is a formula `values ~ group`, whose
#'   first level gives the first sample, and `y` may be its `data`.
#' @param ... Must be empty: later arguments are given by name.
#' @param statistic `"ks"`, `"hc"` or `"mn"`.
#' @param alternative `"greater"` (the eCDF of `x` is above that of `y`),
#'   `"less"`, or by default `"two-sided"`.
#' @param weight For `"ks"`: a number from 0 to 1, which divides `d` by
#'   `(t * (1 - t))^weight`, or a positive function of `t` that multiplies it.
#' @param data Where the variables of a formula are found.
#' @param subset The rows of `data` to use with a formula.
#' @inheritParams gof_test
#' @return An `htest` as from [gof_test()], whose `parameter` holds the sizes
#'   `n` and `n2`.
#' @seealso [two_sample_tests()] for many pairs.
#' @examples
#' two_sample_test(c(5, 5, 5), c(1, 1))
#' two_sample_test(len ~ supp, ToothGrowth, statistic = "mn")
#' two_sample_test(weight ~ group, PlantGrowth, subset = group != "ctrl")
#' @export
two_sample_test <- function(x, y = NULL, ..., statistic = "ks",
                            alternative = NULL, weight = 0,
                            na.rm = FALSE, # nolint: object_name_linter.
                            data = NULL, subset = NULL) {
  refuse_dots(...)
  data_name <- paste(
    as_written(substitute(x)), "and", as_written(substitute(y))
  )
  options <- c(
    statistic_options(statistic, alternative, weight = weight),
    data_options(na.rm)
  )
  given <- two_samples(x, y, data, substitute(subset), na.rm)
  scale <- on_one_scale(given[c("x", "y")])
  result <- call_engine("two_sample_test", c(options, scale$values))
  new_test(
    result, "Exact two-sample test", c(given$name, data_name)[1], scale$restore
  )
}

# The samples `x` and `y`; for a formula also their `name`, the `group` of each
# row, and the `data`. `subset` is an expression.
two_samples <- function(x, y, data, subset, omit) {
  if (inherits(x, "formula")) {
    if (!is.null(y) && !is.null(data)) {
      fail("y must be left out with a formula and data")
    }
    return(formula_samples(x, if (is.null(y)) data else y, subset, omit))
  }
  check_second(x, y)
  if (!is.null(data) || !is.null(subset)) {
    fail("data and subset need a formula, such as len ~ supp")
  }
  list(x = x, y = y)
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

formula_samples <- function(formula, data, subset, omit) {
  data <- if (is.matrix(data)) as.data.frame(data) else data
  frame <- formula_frame(formula, data)
  rows <- seq_len(nrow(frame))
  chosen <- eval(subset, data, environment(formula))
  rows <- if (is.null(chosen)) rows else stats::na.omit(rows[chosen])
  columns <- Map(single_sample, frame, names(frame))
  for (k in 1:2) {
    columns[[k]] <- columns[[k]][rows]
    refuse_missing(rows[is.na(columns[[k]])], names(frame)[k], omit)
  }
  # Sorted, as in ks.test().
  group <- factor(columns[[2]])
  if (nlevels(group) != 2) {
    fail(
      names(frame)[2], " must have two levels, not ", nlevels(group),
      if (nlevels(group) > 2) "; choose the rows of two"
    )
  }
  level <- as.integer(group)
  list(
    x = columns[[1]][which(level == 1)], y = columns[[1]][which(level == 2)],
    name = paste(names(frame), collapse = " by "), group = group, data = data
  )
}

formula_frame <- function(formula, data) {
  frame <- tryCatch(
    stats::model.frame(formula, data, na.action = stats::na.pass),
    error = function(e) {
      fail("x cannot be evaluated in data: ", conditionMessage(e))
    }
  )
  if (length(formula) != 3 || length(frame) != 2) {
    fail("x must be a formula of values and one grouping, such as len ~ supp")
  }
  frame
}
