# Reads a formula such as len ~ supp, and finds it among the arguments.

is_formula <- function(x) {
  inherits(x, "formula")
}

# A formula and its data frame may come first in either order, as they do after
# a pipe, and push `dist` into the dots. This gives `x`, `dist`, the other
# `dots`, and the `data` if they came so.
formula_roles <- function(x, dist, dots) {
  roles <- list(x = x, dist = dist, dots = dots)
  is_partner <- if (is_formula(x)) {
    is.data.frame
  } else if (is.data.frame(x)) {
    is_formula
  } else {
    return(roles)
  }
  place <- match("", names(dots) %||% character(length(dots)))
  following <- if (!is.na(place)) dots[[place]]
  if (is_partner(dist)) {
    partner <- dist
    roles["dist"] <- list(following)
  } else if (is_partner(following)) {
    partner <- following
  } else {
    return(roles)
  }
  roles$dots <- dots[!seq_along(dots) %in% place]
  roles[c("x", "data")] <- if (is_formula(x)) {
    list(x, partner)
  } else {
    list(partner, x)
  }
  roles
}

as_data <- function(data) {
  if (is.matrix(data)) as.data.frame(data) else data
}

refuse_lone_data <- function(data) {
  if (!is.null(data)) {
    fail("data needs a formula, such as len ~ supp")
  }
}

# The columns of `values` and of `groups`, as named lists. They hold the `rows`
# that the expression `subset` chooses, of `size` in all. A dot stands for the
# columns that are not named in the formula or in `used`.
read_formula <- function(formula, data, omit, subset = NULL, used = NULL) {
  data <- as_data(data)
  used <- c(all.vars(formula), used)
  warn_of_groups(data, "data", used)
  others <- lapply(setdiff(names(data), used), as.name)
  sides <- c(
    if (length(formula) == 3) list(left_side(formula[[2]], others)),
    list(right_side(formula[[length(formula)]], others))
  )
  if (length(sides[[1]]) == 0) {
    fail("x must be a formula with values on its left, such as len ~ supp")
  }
  columns <- formula_columns(do.call(c, sides), data, environment(formula))
  size <- length(columns[[1]])
  rows <- seq_len(size)
  chosen <- eval(subset, data, environment(formula))
  rows <- if (is.null(chosen)) rows else stats::na.omit(rows[chosen])
  for (k in seq_along(columns)) {
    columns[[k]] <- columns[[k]][rows]
    refuse_missing(rows[is.na(columns[[k]])], names(columns)[k], omit)
  }
  is_value <- seq_along(columns) <= length(sides[[1]])
  # Groups are sorted, as in ks.test() and boxplot().
  list(
    values = columns[is_value], groups = lapply(columns[!is_value], factor),
    rows = rows, size = size
  )
}

# The expressions on each side of a formula. A dot stands for the `others`.
left_side <- function(side, others) {
  if (identical(side, quote(.))) {
    others
  } else if (is.call(side) && identical(side[[1]], quote(cbind))) {
    as.list(side)[-1]
  } else {
    list(side)
  }
}

right_side <- function(side, others) {
  if (identical(side, quote(.))) {
    return(others)
  }
  if (is.call(side) && identical(side[[1]], quote(`|`))) {
    fail(
      "x must be a formula without |; give the further grouping as by to ",
      "gof_tests or two_sample_tests"
    )
  }
  as.list(attr(stats::terms(eval(call("~", side))), "variables"))[-1]
}

formula_columns <- function(expressions, data, env) {
  columns <- tryCatch(
    lapply(expressions, eval, data, env),
    error = function(e) {
      fail("x cannot be evaluated in data: ", conditionMessage(e))
    }
  )
  keys <- vapply(expressions, deparse1, "")
  is_named <- nzchar(names(keys) %||% "")
  names(columns) <- replace(keys, is_named, names(keys)[is_named])
  columns <- Map(single_sample, columns, names(columns))
  if (length(unique(lengths(columns))) > 1) {
    fail(
      "x must be a formula whose variables have one length, not ",
      toString(paste(lengths(columns), "for", names(columns)))
    )
  }
  columns
}

# `by` beside a formula: an expression in the data, or the names of columns.
formula_by <- function(expression, data, env) {
  data <- as_data(data)
  by <- eval(expression, data, env)
  if (names_columns(by, data)) {
    list(labels = as.list(data)[by], used = by)
  } else {
    list(labels = by, used = all.vars(expression))
  }
}

# The positions of the two samples among the rows of a formula, named by their
# levels.
two_groups <- function(found, advice = NULL) {
  if (length(found$groups) != 1) {
    fail(
      "x must be a formula of values and one grouping, such as len ~ supp",
      if (length(found$groups) > 1) {
        "; give further groupings as by to two_sample_tests"
      }
    )
  }
  group <- found$groups[[1]]
  if (nlevels(group) != 2) {
    fail(
      names(found$groups), " must have two levels, not ", nlevels(group),
      if (nlevels(group) > 2) paste0("; choose the rows of two", advice)
    )
  }
  split(seq_along(group), group)
}

only_column <- function(found, advice) {
  if (length(found$values) > 1) {
    fail("x must be a formula with one column of values; ", advice)
  }
  found$values[[1]]
}

# The counts beside a formula have an entry for each row of its data.
formula_counts <- function(counts, found) {
  if (!is.null(counts)) {
    counts <- as_vector(counts, "counts")
    if (length(counts) != found$size) {
      fail(
        "counts must have an entry for each row: ", found$size, ", not ",
        length(counts)
      )
    }
    counts[found$rows]
  }
}
