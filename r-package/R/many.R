#' Many tests in one call
#'
#' [gof_test()] or [two_sample_test()] for each of many sets, on all cores. An
#' error names its set, and each warning comes once, with a count. A set that is
#' left empty by omitting missing data, or is too small to fit, gets `NaN`.
#' The p-values are not adjusted for their number; see [stats::p.adjust()].
#'
#' `two_sample_tests()` pairs the sets of `x` and `y` by name if they have names
#' in common, and else by position. A plain vector is compared with every set of
#' the other. Only the two sets of a pair must be of one kind, so data frames
#' may mix numbers, dates, logicals and ordered factors.
#'
#' @section Formulas:
#' On the left are the values: one column, several as `cbind(a, b)`, or `.` for
#' all that are not named elsewhere. On the right are the groups, which are
#' sorted. `gof_tests()` tests each column in each group, and
#' `two_sample_tests()` compares the two groups for each column and each label
#' of `by`. With a formula, `by` is looked up in the data.
#'
#' @param x,y The sets, which may differ in size: the rows of a matrix, the
#'   columns of a data frame, or the entries of a list. Or `x` is a formula,
#'   with its data frame before or after it; see 'Formulas'.
#' @param by A label for each value of a vector or each row of a data frame; a
#'   data frame of several such labels; or the names of columns. The values of
#'   one column and label are a set. Sets come in the order of a factor's
#'   levels, or else as their labels first appear. For two samples it splits
#'   both, or is a list of the labels for `x` and those for `y`; `NULL` in it
#'   leaves that one whole.
#' @param resolution As in the single tests.
#' @param ... The parameters of `dist`.
#' @param statistic,alternative As in the single tests.
#' @inheritParams gof_test
#' @inheritParams two_sample_test
#' @return A data frame with a named row for each set, and the columns
#'   `statistic`, `p.value`, `log.p.value`, `location` and `n`; also `n2` for
#'   two samples, `member` for an [omnibus()], and with `fit` also `runs` and
#'   `bootstrap`. If the pairs differ in kind, `location` is text.
#'   `tibble::as_tibble()` and `broom::tidy()` put the names of the rows in a
#'   last column `set`.
#' @examples
#' gof_tests(randu, statistic = "mn")
#' gof_tests(InsectSprays$count, "pois", lambda = 14, by = InsectSprays$spray)
#' gof_tests(weight ~ group, PlantGrowth, "norm", fit = TRUE, runs = 999)
#' gof_tests(warpbreaks, "pois", lambda = 28, by = c("wool", "tension"))
#'
#' flowers <- split(iris[1:4], iris$Species)
#' two_sample_tests(flowers$versicolor, flowers$virginica)
#' two_sample_tests(len ~ supp, ToothGrowth, by = dose)
#' mtcars |> two_sample_tests(. ~ am)
#' @export
gof_tests <- function(x, dist = NULL, ..., by = NULL, statistic = "ks",
                      alternative = NULL, k0 = 1, k1 = NULL, s = NULL, tmin = 0,
                      atoms = NULL,
                      na.rm = FALSE, # nolint: object_name_linter.
                      total = NULL, neglog10 = FALSE, correlation = 0,
                      tails = 2, fit = FALSE, runs = 9999, seed = 0,
                      resolution = NULL, data = NULL) {
  roles <- formula_roles(x, dist, list(...))
  given <- given_with_null(
    match.call(), roles$dist, roles$dots, shared_with_tests,
    written = if (is.null(roles$data)) substitute(dist)
  )
  options <- engine_options(given)
  data <- roles$data %||% given[["data"]]
  sets <- if (is_formula(roles$x)) {
    by <- formula_by(substitute(by), data, parent.frame())
    found <- read_formula(roles$x, data, na.rm, used = by$used)
    labels <- if (is.atomic(by$labels)) list(by$labels) else by$labels
    labels <- c(found$groups, Filter(Negate(is.null), labels))
    read_sets(list2DF(found$values), "x", if (length(labels)) labels, na.rm)
  } else {
    refuse_lone_data(data)
    read_sets(x, "x", by, na.rm)
  }
  if (is.null(sets)) {
    fail(
      "x must hold sets: give a matrix, a data frame or a list of them, or ",
      "split it with by; for one set use gof_test"
    )
  }
  scale <- for_null(sets$parts, given$dist, given[["resolution"]])
  options <- c(
    options, set_options(sets, "x", scale$values),
    distribution_options(scale$dist),
    resolution = scale$resolution
  )
  test_table("gof_tests", options, sets$labels, scale$restore)
}

#' @rdname gof_tests
#' @export
two_sample_tests <- function(x, y = NULL, ..., by = NULL, statistic = "ks",
                             alternative = NULL, weight = 0,
                             na.rm = FALSE, # nolint: object_name_linter.
                             data = NULL, resolution = NULL) {
  refuse_dots(...)
  options <- engine_options(given_options(match.call()))
  roles <- two_sample_roles(x, y, data)
  given <- if (is.null(roles)) {
    is_pair <- is_plain_list(by) && length(by) == 2
    list(x = x, y = y, by = if (is_pair) by else list(by, by))
  } else {
    formula_frames(roles, substitute(by), na.rm, parent.frame())
  }
  first <- sets_or_one(given$x, "x", given$by[[1]], na.rm)
  second <- sets_or_one(given$y, "y", given$by[[2]], na.rm)
  scale <- paired_scales(first, second, resolution)
  is_first <- seq_along(scale$values) <= length(first$parts)
  options <- c(
    options, set_options(first, "x", scale$values[is_first]),
    set_options(second, "y", scale$values[!is_first]),
    resolution = scale$resolution
  )
  labels <- pair_labels(first, second)
  test_table("two_sample_tests", options, labels, scale$restore)
}

sets_or_one <- function(x, name, by, omit) {
  sets <- read_sets(x, name, by, omit)
  if (is.null(sets)) one_set(x, name) else sets
}

# The two samples of a formula as data frames `x` and `y`, with labels `by`.
formula_frames <- function(roles, by, omit, env) {
  by <- formula_by(by, roles$data, env)
  found <- read_formula(roles$formula, roles$data, omit, used = by$used)
  rows <- two_groups(found)
  frames <- lapply(rows, function(k) list2DF(lapply(found$values, `[`, k)))
  if (is.null(by$labels)) {
    if (length(found$values) == 1 && !identical(roles$formula[[2]], quote(.))) {
      fail("by is needed with a formula; for one test use two_sample_test")
    }
    return(list(x = frames[[1]], y = frames[[2]]))
  }
  groups <- read_groups(by$labels, "the formula", found$size, omit)
  labels <- structure(groups$group, levels = groups$labels, class = "factor")
  list(
    x = frames[[1]], y = frames[[2]], by = lapply(rows, function(k) labels[k])
  )
}

# As pooled_scale() for the parts of two collections of sets. If they differ in
# kind, each pair has a scale of its own, and locations are restored as text.
paired_scales <- function(x, y, resolution) {
  parts <- c(x$parts, y$parts)
  kinds <- lapply(parts, function(part) c(order_kind(part), levels(part)))
  if (min(length(x$parts), length(y$parts)) < 2 || length(unique(kinds)) == 1) {
    return(pooled_scale(parts, resolution))
  }
  refuse_resolution(resolution, "columns of different kinds")
  # This follows the engine's pairing, which also reports what has no partner.
  pair <- if (any(x$keys %in% y$keys) && !identical(x$keys, y$keys)) {
    match(c(x$keys, y$keys), c(x$keys, y$keys))
  } else {
    c(seq_along(x$parts), seq_along(y$parts))
  }
  scales <- list()
  for (k in unique(pair)) {
    scales[[k]] <- pooled_scale(parts[pair == k])
    parts[pair == k] <- scales[[k]]$values
  }
  as_text <- function(value, k) as.character(scales[[k]]$restore(value))
  list(values = parts, restore = function(locations) {
    locations[is.nan(locations)] <- NA
    mapply(as_text, locations, pair[x$part])
  })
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
  if (!is.null(result$bootstrap)) {
    columns$bootstrap <- rep_len(result$bootstrap == 1, length(result$n))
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
