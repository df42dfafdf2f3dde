# Puts samples on one scale of doubles, where their order will do.

is_time <- function(x) {
  inherits(x, c("Date", "POSIXt", "difftime"))
}

# A named list of samples of which only the order matters, as doubles on one
# scale: their `values`, the `resolution` on that scale, and a function that can
# `restore` their class.
pooled_scale <- function(parts, resolution = NULL) {
  if (is.null(resolution) && are_plain(parts)) {
    return(list(values = parts, restore = identity))
  }
  names <- names(parts)
  odd <- Position(function(x) is_time(x) || is.factor(x), parts)
  if (!is.na(odd)) {
    scale <- scale_like(parts[[odd]], names[odd], coarsest_unit(parts))
    list(
      values = Map(scale$convert, parts, names), restore = scale$restore,
      resolution = scale$step(resolution)
    )
  } else if (any(vapply(parts, has_long_integers, NA))) {
    refuse_resolution(resolution, "integers beyond 2^53")
    exact_ranks(parts)
  } else {
    check_units(parts)
    as_doubles <- function(x, name) {
      as_numbers(if (is.logical(x)) as.double(x) else x, name)
    }
    list(
      values = Map(as_doubles, parts, names), restore = identity,
      resolution = as_option(resolution, "resolution")
    )
  }
}

are_plain <- function(parts) {
  for (x in parts) {
    if (!is.double(x) || is.object(x)) {
      return(FALSE)
    }
  }
  TRUE
}

refuse_resolution <- function(resolution, kind) {
  if (!is.null(resolution)) {
    fail("resolution is not available for ", kind, ": leave it out")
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
has_long_integers <- function(x) {
  inherits(x, "integer64") && isNamespace(loadNamespace("bit64")) &&
    any(abs(x) > 2^53, na.rm = TRUE)
}

# As pooled_scale(), for 64-bit integers and any other numbers beside them.
exact_ranks <- function(parts) {
  keys <- Map(exact_key, parts, names(parts))
  levels <- sort(unique(unlist(keys, use.names = FALSE)))
  is_whole <- all(vapply(parts, inherits, NA, "integer64"))
  type <- if (is_whole) bit64::as.integer64 else identity
  list(
    values = lapply(keys, function(key) as.double(match(key, levels))),
    restore = function(v) type(Re(levels[v])) * type(2^32) + type(Im(levels[v]))
  )
}

# The quotient and remainder by 2^32, which doubles hold exactly. As the parts
# of a complex number they sort in the order of x.
exact_key <- function(x, name) {
  if (inherits(x, "integer64")) {
    word <- bit64::as.integer64(2^32)
    high <- as.double(sign(x) * (abs(x) %/% word))
    low <- as.double(sign(x) * (abs(x) %% word))
  } else {
    x <- as_numbers(x, name)
    high <- trunc(x / 2^32)
    low <- ifelse(is.finite(x), x - high * 2^32, 0)
  }
  complex(real = high, imaginary = low)
}

unit_seconds <- c(
  secs = 1, mins = 60, hours = 3600, days = 86400, weeks = 604800
)

coarsest_unit <- function(parts) {
  durations <- Filter(function(x) inherits(x, "difftime"), parts)
  if (length(durations) > 0) {
    names(which.max(unit_seconds[vapply(durations, units, "")]))
  }
}

# R converts by a rounded factor such as 1/60, which can part equal durations.
# One division by a whole number does not, so samples meet in the coarsest unit.
in_unit <- function(values, from, to) {
  from <- unit_seconds[[from]]
  to <- unit_seconds[[to]]
  if (from < to) values / (to / from) else values * (from / to)
}

# How to `convert` values like `first` to doubles, and to `restore` them;
# `step` converts a resolution. The doubles of durations are in `unit`.
scale_like <- function(first, first_name, unit = attr(first, "units")) {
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
        in_unit(as.double(x), units(x), unit)
      } else {
        as.double(x)
      }
    },
    step = function(resolution) {
      if (is.factor(first)) {
        refuse_resolution(resolution, "ordered categories")
      } else if (!is.null(resolution)) {
        time_step(resolution, unit %||% time_unit(first))
      }
    },
    restore = function(v) {
      if (inherits(first, "difftime")) {
        v <- in_unit(v, unit, traits$units)
      }
      `attributes<-`(if (is.factor(first)) as.integer(v) else v, traits)
    }
  )
}

time_unit <- function(x) {
  attr(x, "units") %||% if (inherits(x, "Date")) "days" else "secs"
}

time_step <- function(resolution, unit) {
  if (!inherits(resolution, "difftime")) {
    fail(
      "resolution needs a unit for dates and durations, such as ",
      "as.difftime(1, units = \"", unit, "\")"
    )
  }
  step <- in_unit(as.double(resolution), units(resolution), unit)
  as_number(step, "resolution")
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
  } else if (is.numeric(x) || is.logical(x)) {
    "numbers"
  } else {
    kind_of(x)
  }
}
