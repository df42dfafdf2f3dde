# Turns R values into numbers. Only their types are checked here; Java checks
# the rest.

# `reason` is the engine's name for a failure that a caller may handle.
fail <- function(..., kind = "input", reason = NULL) {
  class <- c(paste0("noncross_", kind, "_error"), "noncross_error")
  stop(errorCondition(paste0(...), reason = reason, class = class))
}

# A warning has a class for each of its kinds.
warn <- function(kind, ...) {
  class <- c(paste0("noncross_", kind, "_warning"), "noncross_warning")
  warning(warningCondition(paste0(...), class = class))
}

`%||%` <- function(x, otherwise) { # nolint: object_name_linter.
  if (is.null(x)) otherwise else x
}

# Doubles with the same dimensions; NULL stays NULL if it may be left out.
as_numbers <- function(x, name, optional = FALSE) {
  if (is.double(x) && !is.object(x) || optional && is.null(x)) {
    return(x)
  }
  x <- simplified(x, name)
  if (!is.numeric(x)) {
    refuse_kind(x, name)
  }
  if (inherits(x, "integer64")) {
    # Without its package's method, the bits would be read as a double's.
    loadNamespace("bit64")
  }
  structure(as.double(x), dim = dim(x), dimnames = dimnames(x))
}

# A data frame as a matrix, a list of single values as a vector, and NA as a
# number.
simplified <- function(x, name) {
  if (is.data.frame(x)) {
    values <- unlist(lapply(x, as_numbers, name), use.names = FALSE)
    x <- matrix(as.double(values), nrow(x))
  } else if (is_plain_list(x) && all(lengths(x) == 1)) {
    is_plain <- !any(vapply(x, is.object, NA))
    x <- unlist(if (is_plain) x else lapply(x, as_numbers, name))
    x <- if (is.null(x)) double() else x
  }
  if (is.logical(x) && all(is.na(x))) x + 0 else x
}

is_plain_list <- function(x) {
  is.list(x) && !inherits(x, c("POSIXlt", "data.frame"))
}

kind_of <- function(x) {
  if (is.character(x)) {
    "text"
  } else if (is.factor(x)) {
    "a factor"
  } else if (inherits(x, c("Date", "POSIXt"))) {
    "dates"
  } else if (inherits(x, "difftime")) {
    "durations"
  } else {
    class(if (is.array(x)) c(x) else x)[1]
  }
}

remedies <- c(
  "a factor" = "if its levels are numbers, give as.numeric(as.character(%s))",
  dates = paste(
    "choose an origin and a unit, such as",
    "as.numeric(difftime(%s, start, units = \"days\"))"
  ),
  durations = "choose a unit, such as as.numeric(%s, units = \"days\")",
  logical = "convert it with as.numeric(%s)",
  S4 = "if it holds numbers, give as.numeric(%s)",
  list = "pool its entries with unlist(%s), or test each with gof_tests",
  formula = paste(
    "give the column itself as %s, or for groups use gof_tests or",
    "two_sample_test"
  )
)

refuse_kind <- function(x, name) {
  kind <- kind_of(x)
  key <- if (isS4(x)) "S4" else kind
  remedy <- if (key %in% names(remedies) && !startsWith(name, "the result")) {
    paste0("; ", sprintf(remedies[[key]], name))
  }
  fail(name, " must be numeric, not ", kind, remedy)
}

# A single row or column as a vector, of the class that it had.
flattened <- function(x, name, advice = NULL) {
  if (is.data.frame(x) && length(x) == 1) {
    return(flattened(x[[1]], name, advice))
  }
  shape <- dim(x)
  if (sum(shape > 1) > 1) {
    fail(
      name, " must be a vector, not a ", paste(shape, collapse = " by "),
      if (is.data.frame(x)) " data frame" else " array",
      "; choose one column, or pool them with c(as.matrix(", name, "))", advice
    )
  }
  if (is.data.frame(x)) {
    x <- as.list(x)
  } else if (!is.null(shape)) {
    attr(x, "dim") <- NULL
  }
  x
}

# One sample as a vector, of the class that it had.
single_sample <- function(x, name) {
  if (is.double(x) && is.null(attributes(x))) {
    return(x)
  }
  warn_of_table(x, name)
  flattened(x, name, ", or test each with gof_tests or two_sample_tests")
}

warn_of_table <- function(x, name) {
  if (!inherits(x, c("table", "ftable"))) {
    return()
  }
  caller <- public_caller()
  is_plot <- endsWith(caller$name, "_plot")
  values <- paste0("as.numeric(names(", name, "))")
  advice <- if (!"counts" %in% caller$known && !is_plot) {
    paste0("rep(", values, ", ", name, ") as ", name)
  } else if (name == "x" && caller$name != "two_sample_test") {
    paste0(values, " as ", name, ", with counts = ", name)
  } else {
    paste0(values, " as ", name, ", with counts = list(x, y)")
  }
  warn(
    "frequencies", name, " is a table, and its frequencies are taken as the ",
    "data; for the values that it counts, give ", advice
  )
}

as_vector <- function(x, name, optional = FALSE) {
  as_numbers(flattened(x, name), name, optional)
}

as_number <- function(x, name) {
  x <- as_numbers(x, name)
  if (length(x) != 1) {
    fail(name, " must be a single number")
  }
  x[[1]]
}

# NULL for the default, which the engine knows.
as_option <- function(x, name, default = NULL) {
  if (identical(x, default)) {
    return(NULL)
  }
  x <- as_number(x, name)
  if (!identical(x, default)) x
}

as_flag <- function(x, name) {
  if (!is.logical(x) || length(x) != 1 || is.na(x)) {
    fail(name, " must be true or false")
  }
  as.double(x)
}

# A flag that is sent only if it is set.
as_switch <- function(x, name) {
  if (!identical(x, FALSE) && as_flag(x, name) == 1) 1
}

as_name <- function(x, name) {
  if (!is.character(x) || length(x) != 1) {
    fail(name, " must be a single name")
  }
  x[[1]]
}

as_function <- function(f, name) {
  if (!is.function(f)) {
    fail(name, " must be a function")
  }
  f
}

# A function of a vector from one that may take only a single number.
elementwise <- function(f) {
  force(f)
  function(x, ...) {
    whole <- tryCatch(f(x, ...), error = function(e) NULL)
    if (is.null(whole) || length(whole) == 1 && length(x) > 1) {
      unlist(lapply(x, f, ...))
    } else {
      whole
    }
  }
}

# A result with the names and dimensions of the argument that it goes with.
shaped_like <- function(result, x) {
  if (length(x) == length(result) && !is.null(attributes(x))) {
    kept <- intersect(names(attributes(x)), c("names", "dim", "dimnames"))
    attributes(result) <- attributes(x)[kept]
  }
  result
}
