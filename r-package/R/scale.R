# Puts samples on one scale of doubles, where their order will do.

is_time <- function(x) {
  inherits(x, c("Date", "POSIXt", "difftime"))
}

# A named list of samples of which only the order matters, as doubles on one
# scale: their `values`, and a function that can `restore` their class.
on_one_scale <- function(samples) {
  pooled_scale(Map(single_sample, samples, names(samples)))
}

pooled_scale <- function(parts) {
  names <- names(parts)
  odd <- Position(function(x) is_time(x) || is.factor(x), parts)
  if (!is.na(odd)) {
    scale <- scale_like(parts[[odd]], names[odd])
    values <- Map(scale$convert, parts, names)
    list(values = values, restore = scale$restore)
  } else if (are_long_integers(parts)) {
    levels <- sort(unique(do.call(c, unname(parts))))
    rank <- function(x) as.double(bit64::match.integer64(x, levels))
    list(values = lapply(parts, rank), restore = function(v) levels[v])
  } else {
    check_units(parts)
    list(values = Map(as_numbers, parts, names), restore = identity)
  }
}

# As doubles, the quantities of the units package lose their units.
check_units <- function(parts) {
  quantities <- Filter(function(x) inherits(x, "units"), parts)
  if (length(unique(lapply(quantities, attr, "units"))) > 1) {
    fail("x and y must be in one unit")
  }
}

# Whether doubles would tie values that differ.
are_long_integers <- function(parts) {
  is_long <- function(x) {
    loadNamespace("bit64")
    any(abs(x) > 2^53, na.rm = TRUE)
  }
  all(vapply(parts, inherits, NA, "integer64")) &&
    any(vapply(parts, is_long, NA))
}

# How to `convert` values like `first` to doubles, and to `restore` them.
scale_like <- function(first, first_name) {
  if (inherits(first, "POSIXlt")) {
    first <- as.POSIXct(first)
  }
  if (is.factor(first) && !is.ordered(first)) {
    refuse_unordered(first_name)
  }
  kept <- c("class", "tzone", "units", "levels")
  traits <- attributes(first)[intersect(kept, names(attributes(first)))]
  # Subclasses may insist on integers.
  base <- c("Date", "POSIXct", "POSIXt", "difftime", "ordered", "factor")
  traits$class <- intersect(traits$class, base)
  list(
    convert = function(x, name) {
      check_alike(first, first_name, x, name)
      if (inherits(x, "difftime")) {
        as.double(x, units = traits$units)
      } else {
        as.double(x)
      }
    },
    restore = function(v) {
      `attributes<-`(if (is.factor(first)) as.integer(v) else v, traits)
    }
  )
}

check_alike <- function(first, first_name, x, name) {
  if (is.logical(x) && all(is.na(x))) {
    return()
  }
  if (is.factor(x) && !is.ordered(x)) {
    refuse_unordered(name)
  }
  kinds <- c(order_kind(first), order_kind(x))
  if (kinds[1] != kinds[2]) {
    fail(
      first_name, " and ", name, " must be of one kind, not ", kinds[1],
      " and ", kinds[2]
    )
  }
  if (is.factor(x) && !identical(levels(x), levels(first))) {
    fail(
      first_name, " and ", name, " must have the same levels, in the same order"
    )
  }
}

refuse_unordered <- function(name) {
  fail(
    name, " must be numeric, not a factor; if its levels are in order, say so ",
    "with as.ordered(", name, ")"
  )
}

order_kind <- function(x) {
  if (is.ordered(x)) {
    "ordered categories"
  } else if (inherits(x, "POSIXt")) {
    "date-times"
  } else if (is.numeric(x)) {
    "numbers"
  } else {
    kind_of(x)
  }
}
