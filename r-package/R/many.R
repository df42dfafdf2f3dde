#' Many tests in one call
#'
#' [gof_test()] or [two_sample_test()] for each of many sets, on all cores. An
#' error names its set, and each warning comes once, with a count. A set that is
#' left empty by omitting missing data gets `NaN`.
#'
#' `two_sample_tests()` pairs the sets of `x` and `y` by name if they have names
#' in common, and else by position. A plain vector is compared with every set of
#' the other.
#'
#' @param x,y The sets, which may differ in size: the rows of a matrix, the
#'   columns of a data frame, or the entries of a list. For two samples, `x` may
#'   be a formula, which needs `by`.
#' @param by A label for each value of a vector `x`; the values of one label are
#'   a set. Sets come in the order of a factor's levels, or else as their labels
#'   first appear. For two samples it splits both, or is a list of the labels
#'   for `x` and those for `y`; `NULL` in it leaves that one whole.
#' @param ... The parameters of `dist`.
#' @param statistic,alternative As in the single tests.
#' @inheritParams gof_test
#' @inheritParams two_sample_test
#' @return A data frame with a named row for each set, and the columns
#'   `statistic`, `p.value`, `log.p.value`, `location` and `n`; also `n2` for
#'   two samples, `member` for an [omnibus()], and `runs` if the p-values are
#'   simulated, as with `fit`.
#' @examples
#' gof_tests(randu, statistic = "mn")
#' gof_tests(InsectSprays$count, "pois", lambda = 14, by = InsectSprays$spray)
#'
#' flowers <- split(iris[1:4], iris$Species)
#' two_sample_tests(flowers$versicolor, flowers$virginica)
#' two_sample_tests(len ~ supp, ToothGrowth, by = dose)
#' @export
gof_tests <- function(x, dist = NULL, ..., by = NULL, statistic = "ks",
                      alternative = NULL, k0 = 1, k1 = NULL, s = NULL, tmin = 0,
                      atoms = NULL,
                      na.rm = FALSE, # nolint: object_name_linter.
                      total = NULL, neglog10 = FALSE, correlation = 0,
                      tails = 2, fit = FALSE, runs = 9999, seed = 0) {
  env <- parent.frame()
  parameters <- c(list(...), reclaim_parameters(dist, env))
  options <- c(
    statistic_options(statistic, alternative, k0, k1, s, tmin),
    fit_options(fit, runs, seed), correlation_options(correlation, tails),
    data_options(na.rm, total, neglog10)
  )
  sets <- read_sets(x, "x", by, na.rm)
  if (is.null(sets)) {
    fail(
      "x must hold sets: give a matrix, a data frame or a list of them, or ",
      "split it with by; for one set use gof_test"
    )
  }
  data <- for_null(sets$parts, dist, atoms, env)
  options <- c(
    options, set_options(sets, "x", data$values),
    null_options(data$dist, data$atoms, env, parameters, fit)
  )
  test_table("gof_tests", options, sets$labels, data$restore)
}

#' @rdname gof_tests
#' @export
two_sample_tests <- function(x, y = NULL, ..., by = NULL, statistic = "ks",
                             alternative = NULL, weight = 0,
                             na.rm = FALSE, # nolint: object_name_linter.
                             data = NULL) {
  refuse_dots(...)
  options <- c(
    statistic_options(statistic, alternative, weight = weight),
    data_options(na.rm)
  )
  given <- two_samples(x, y, data, NULL, na.rm)
  if (inherits(x, "formula")) {
    by <- eval(substitute(by), given$data, parent.frame())
    by <- split_labels(by, given$group, na.rm)
  } else if (!is_plain_list(by) || length(by) != 2) {
    by <- list(by, by)
  }
  first <- sets_or_one(given$x, "x", by[[1]], na.rm)
  second <- sets_or_one(given$y, "y", by[[2]], na.rm)
  scale <- pooled_scale(c(first$parts, second$parts))
  is_first <- seq_along(scale$values) <= length(first$parts)
  options <- c(
    options, set_options(first, "x", scale$values[is_first]),
    set_options(second, "y", scale$values[!is_first])
  )
  labels <- pair_labels(first, second)
  test_table("two_sample_tests", options, labels, scale$restore)
}

sets_or_one <- function(x, name, by, omit) {
  sets <- read_sets(x, name, by, omit)
  if (is.null(sets)) one_set(x, name) else sets
}

# The labels of the values in each of a formula's two groups.
split_labels <- function(by, group, omit) {
  if (is.null(by)) {
    fail("by is needed with a formula; for one test use two_sample_test")
  }
  found <- read_groups(by, "the formula", length(group), omit)
  split(structure(found$group, levels = found$labels, class = "factor"), group)
}

pair_labels <- function(x, y) {
  rows <- count_sets(if (count_sets(x) == 1) y else x)
  Find(function(labels) length(labels) == rows, list(x$labels, y$labels))
}

test_table <- function(name, options, labels, restore) {
  result <- call_engine(name, options)
  columns <- list(
    statistic = result$statistic, p.value = result$pvalue,
    log.p.value = result$log_pvalue, location = restore(result$location),
    n = result$n
  )
  columns$n2 <- result$n2
  columns$runs <- result$runs
  if (!is.null(result[["member"]])) {
    columns$member <- c(NA, result$members)[result$member + 1]
  }
  structure(
    columns,
    row.names = row_names(labels, length(result$n)),
    class = c("noncross_tests", "data.frame")
  )
}

# A data frame needs them distinct; a set without one has its position.
row_names <- function(labels, count) {
  if (is.null(labels)) {
    return(.set_row_names(count))
  }
  blank <- which(is.na(labels) | !nzchar(labels))
  labels[blank] <- blank
  if (anyDuplicated(labels)) make.unique(labels) else labels
}
