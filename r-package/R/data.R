# Reads samples: numbers, and dates and the like where their order will do.

# One sample as a vector, of the class that it had.
single_sample <- function(x, name) {
  if (is.double(x) && is.null(attributes(x))) {
    return(x)
  }
  warn_of_table(x, name)
  flattened(x, name, ", or test each with gof_tests or two_sample_tests")
}

warn_of_table <- function(x, name) {
  if (inherits(x, c("table", "ftable"))) {
    warn(
      name, " is a table, and its frequencies are taken as the data; for the ",
      "values that it counts, give rep(as.numeric(names(", name, ")), ", name,
      ")"
    )
  }
}

as_sample <- function(x, name) {
  as_numbers(single_sample(x, name), name)
}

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
    list(values = Map(as_numbers, parts, names), restore = identity)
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
  if (is.factor(x) && !is.ordered(x)) {
    fail(
      name, " must be numeric, not a factor; if its levels are in order, say ",
      "so with as.ordered(", name, ")"
    )
  }
  if (is.logical(x) && all(is.na(x))) {
    return()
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

# Data and their null on one scale: as pooled_scale(), with `dist` and `atoms`.
# Only the user's own cdf can take dates or durations, and gets them as such.
for_null <- function(parts, dist, atoms, env) {
  names <- names(parts)
  first <- match(TRUE, vapply(parts, is_time, NA))
  cdf <- if (!is.na(first)) own_cdf(dist, env)
  if (is.null(cdf)) {
    for (k in seq_along(parts)) parts[[k]] <- as_numbers(parts[[k]], names[k])
    return(list(values = parts, restore = identity, dist = dist, atoms = atoms))
  }
  scale <- scale_like(parts[[first]], names[first])
  if (!stats::is.stepfun(cdf)) {
    dist <- function(q, ...) unclass(cdf(scale$restore(q), ...))
  }
  list(
    values = Map(scale$convert, parts, names), restore = scale$restore,
    dist = dist,
    atoms = if (is_time(atoms)) scale$convert(atoms, "atoms") else atoms
  )
}

# The function that `dist` is or names; NULL if there is none.
cdf_of <- function(dist, env) {
  if (is.function(dist)) {
    dist
  } else if (is.character(dist) && length(dist) == 1 && nzchar(dist)) {
    get0(
      paste0("p", dist), env,
      mode = "function", ifnotfound = get0(dist, env, mode = "function")
    )
  }
}

# NULL for a package's function, which knows nothing of the data's unit.
own_cdf <- function(dist, env) {
  cdf <- cdf_of(dist, env)
  if (!is.null(cdf) && !isNamespace(environment(cdf))) cdf
}
