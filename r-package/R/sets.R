# Reads many sets of data: rows, columns, entries, or the groups of a vector.
#
# Sets are a list of `parts`, named as messages call them, and of `labels`, NULL
# for sets known by position alone. Once the parts are joined, their values lie
# in runs of `sizes`, or each has a `group`: NA for a value in no set. Where
# the parts are columns or entries, `keys` has their names, and `part` says
# which of them each set comes from.

# NULL for a plain vector. `by` is as the user gave it.
read_sets <- function(x, name, by, omit) {
  if (is.data.frame(x)) {
    warn_of_groups(x, name, if (is.character(by)) by)
    if (length(x) > 1 && names_columns(by, x)) {
      columns <- as.list(x)
      x <- list2DF(columns[!names(columns) %in% by], nrow(x))
      by <- columns[by]
    }
    refuse_unordered_columns(x, name)
  }
  if (!is.null(by)) {
    grouped_sets(x, name, by, omit)
  } else if (is.data.frame(x) || is_plain_list(x)) {
    entry_sets(as.list(x), name)
  } else if (length(dim(x)) > 2) {
    fail(name, " must have at most two dimensions, not ", length(dim(x)))
  } else if (is.matrix(x)) {
    matrix_sets(x, name)
  }
}

# Whether `by` names columns of `data`, rather than labelling its rows.
names_columns <- function(by, data) {
  if (!is.character(by) || !length(by) %in% seq_along(data)) {
    return(FALSE)
  }
  absent <- setdiff(by, names(data))
  if (length(absent) > 0 && length(by) != NROW(data[[names(data)[1]]])) {
    fail("by must name columns, but there is no column \"", absent[1], "\"")
  }
  length(absent) == 0 && !anyDuplicated(by)
}

# dplyr's groups, other than the columns that are `used` to split the rows.
warn_of_groups <- function(x, name, used) {
  if (!inherits(x, "grouped_df")) {
    return()
  }
  ignored <- setdiff(names(attr(x, "groups")), c(".rows", used))
  if (length(ignored) > 0) {
    warn(
      "groups_ignored", name, " is grouped by ", toString(ignored), ", but ",
      "its groups are pooled; to test each, give by = ",
      deparse1(c(intersect(used, names(attr(x, "groups"))), ignored)),
      " to gof_tests or two_sample_tests, and to pool them use ungroup()"
    )
  }
}

refuse_unordered_columns <- function(x, name) {
  has_no_order <- function(column) {
    is.character(column) || is.factor(column) && !is.ordered(column)
  }
  columns <- names(x)[vapply(x, has_no_order, NA)]
  if (length(columns) > 0) {
    fail(
      name, " has columns with no order: ", toString(dQuote(columns, FALSE)),
      "; leave them out, split the rows by them with by = ", deparse1(columns),
      ", or convert them to numbers, or for two samples with ordered()"
    )
  }
}

# The groups of a vector, or those of each column of a data frame in turn.
grouped_sets <- function(x, name, by, omit) {
  if (!is.data.frame(x) || length(x) == 1) {
    values <- single_sample(x, name)
    groups <- read_groups(by, name, length(values), omit)
    return(c(list(parts = as_part(values, name)), groups))
  }
  groups <- read_groups(by, name, nrow(x), omit)
  count <- length(groups$labels)
  column <- rep(seq_along(x), each = count)
  list(
    parts = entry_parts(as.list(x), name), keys = names(x), part = column,
    labels = paste(names(x)[column], groups$labels, sep = ", "),
    group = groups$group + rep(count * (seq_along(x) - 1), each = nrow(x))
  )
}

as_part <- function(values, name) {
  stats::setNames(list(values), name)
}

one_set <- function(x, name) {
  values <- single_sample(x, name)
  list(parts = as_part(values, name), sizes = length(values))
}

matrix_sets <- function(x, name) {
  warn_of_table(x, name)
  if (is.null(rownames(x)) && !is.null(colnames(x))) {
    warn(
      "read_by_rows", name, " has names only for its columns, but its rows ",
      "are taken as the sets; for the columns give as.data.frame(", name,
      "), and for the rows unname(", name, ")"
    )
  }
  values <- t(x)
  attr(values, "dim") <- NULL
  list(
    parts = as_part(values, name), labels = rownames(x),
    sizes = rep(ncol(x), nrow(x))
  )
}

entry_sets <- function(x, name) {
  labels <- names(x)
  classes <- unlist(lapply(x, class), use.names = FALSE)
  if (all(classes %in% c("numeric", "integer"))) {
    parts <- as_part(as.double(unlist(x, use.names = FALSE)), name)
  } else {
    x <- parts <- entry_parts(x, name)
  }
  list(
    parts = parts, labels = labels, sizes = lengths(x, use.names = FALSE),
    keys = labels, part = seq_along(x)
  )
}

entry_parts <- function(x, name) {
  keys <- if (is.null(names(x))) seq_along(x) else dQuote(names(x), FALSE)
  names(x) <- paste0(name, "[[", keys, "]]")
  Map(single_sample, x, names(x))
}

# The `labels` that occur, and the `group` of each value. Several vectors give
# the combinations that occur, in the order of the first, then of the second.
read_groups <- function(by, name, size, omit) {
  by <- if (is.list(by) && length(by) > 0) as.list(by) else list(by)
  Reduce(crossed_groups, lapply(by, read_labels, name, size, omit))
}

crossed_groups <- function(outer, inner) {
  count <- length(inner$labels)
  codes <- (outer$group - 1) * count + inner$group - 1
  used <- sort(unique(codes))
  labels <- paste(
    outer$labels[used %/% count + 1], inner$labels[used %% count + 1],
    sep = ", "
  )
  list(labels = labels, group = match(codes, used))
}

# A factor keeps the order of its levels, and other labels come as they first
# appear.
read_labels <- function(by, name, size, omit) {
  if (!is.atomic(by) || NCOL(by) > 1) {
    fail(
      "by must be a vector of labels, a list of such vectors, or the names of ",
      "columns"
    )
  }
  if (length(by) != size) {
    fail(
      "by must have a label for each value of ", name, ": ", size, ", not ",
      length(by)
    )
  }
  refuse_missing(which(is.na(by)), "by", omit)
  if (is.factor(by)) {
    used <- which(tabulate(by, nlevels(by)) > 0)
    return(list(labels = levels(by)[used], group = match(unclass(by), used)))
  }
  # match() would read a 64-bit integer as a double.
  by <- if (inherits(by, "integer64")) bit64::as.character.integer64(by) else by
  distinct <- unique(by[!is.na(by)])
  list(labels = as.character(distinct), group = match(by, distinct))
}

# As the engine does for data, for what it never sees whole.
refuse_missing <- function(positions, name, omit) {
  if (length(positions) > 0 && !omit) {
    call_engine("refuse_missing", list(
      argument = name, first = positions[1] - 1,
      count = as.double(length(positions))
    ))
  }
}

count_sets <- function(sets) {
  length(if (is.null(sets$group)) sets$sizes else sets$labels)
}

# The engine's options for sets, given their parts as doubles.
set_options <- function(sets, name, converted) {
  values <- if (length(converted) == 1) {
    converted[[1]]
  } else {
    unlist(converted, use.names = FALSE)
  }
  group <- sets$group
  if (anyNA(group)) {
    values <- values[!is.na(group)]
    group <- group[!is.na(group)]
  }
  options <- if (is.null(group)) {
    list(values, .sizes = as.double(sets$sizes))
  } else {
    list(values, .group = group - 1, .count = as.double(count_sets(sets)))
  }
  if (length(sets$labels) > 0) {
    options$.names <- as_entries(sets$labels)
  }
  stats::setNames(options, paste0(name, names(options)))
}
