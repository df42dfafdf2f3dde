# Reads many sets of data: rows, columns, entries, or the groups of a vector.
#
# Sets are a list of `parts`, named as messages call them, and of `labels`, NULL
# for sets known by position alone. Once the parts are joined, their values lie
# in runs of `sizes`, or each has a `group`: NA for a value in no set.

# NULL for a plain vector.
read_sets <- function(x, name, by, omit) {
  if (!is.null(by)) {
    values <- single_sample(x, name)
    groups <- read_groups(by, name, length(values), omit)
    c(list(parts = as_part(values, name)), groups)
  } else if (is.data.frame(x) || is_plain_list(x)) {
    entry_sets(as.list(x), name)
  } else if (length(dim(x)) > 2) {
    fail(name, " must have at most two dimensions, not ", length(dim(x)))
  } else if (is.matrix(x)) {
    matrix_sets(x, name)
  }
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
    keys <- if (is.null(labels)) seq_along(x) else dQuote(labels, FALSE)
    names(x) <- paste0(name, "[[", keys, "]]")
    x <- parts <- Map(single_sample, x, names(x))
  }
  list(parts = parts, labels = labels, sizes = lengths(x, use.names = FALSE))
}

# The `labels` that occur, and the `group` of each value. A factor keeps the
# order of its levels, and other labels come as they first appear.
read_groups <- function(by, name, size, omit) {
  by <- if (is.list(by) && length(by) == 1) by[[1]] else by
  if (!is.atomic(by) || NCOL(by) > 1) {
    fail("by must be a vector; join several with interaction()")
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
    # The two characters that separate a request's words cannot be part of one.
    labels <- gsub("[\x1e\x1f]", " ", sets$labels, useBytes = TRUE)
    Encoding(labels) <- Encoding(sets$labels)
    options$.names <- paste0(labels, "\x1e", collapse = "")
  }
  stats::setNames(options, paste0(name, names(options)))
}
