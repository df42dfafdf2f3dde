# Turns R values into numbers. Only their types are checked here; Java checks
# the rest.

fail <- function(..., kind = "input") {
  class <- c(paste0("noncross_", kind, "_error"), "noncross_error")
  stop(errorCondition(paste0(...), class = class))
}

warn <- function(...) {
  warning(warningCondition(paste0(...), class = "noncross_warning"))
}

# Doubles with the same dimensions; NULL stays NULL if it may be left out.
as_numbers <- function(x, name, optional = FALSE) {
  if (is.double(x) && !is.object(x) || optional && is.null(x)) {
    return(x)
  }
  x <- simplified(x)
  if (!is.numeric(x)) {
    fail(name, " must be numeric, not ", kind_of(x))
  }
  structure(as.double(x), dim = dim(x), dimnames = dimnames(x))
}

# A data frame as a matrix, a list of single values as a vector, and NA as a
# number.
simplified <- function(x) {
  if (is.data.frame(x)) {
    x <- as.matrix(x)
  } else if (is.list(x) && all(lengths(x) == 1)) {
    x <- if (length(x) == 0) double() else unlist(x)
  }
  if (is.logical(x) && all(is.na(x))) x + 0 else x
}

kind_of <- function(x) {
  if (is.character(x)) "text" else if (is.factor(x)) "a factor" else class(x)[1]
}

as_vector <- function(x, name, optional = FALSE) {
  x <- as_numbers(x, name, optional)
  if (length(dim(x)) > 1) {
    fail(name, " must be a vector")
  }
  x
}

as_number <- function(x, name) {
  x <- as_numbers(x, name)
  if (length(x) != 1) {
    fail(name, " must be a single number")
  }
  x[[1]]
}

as_flag <- function(x, name) {
  if (!is.logical(x) || length(x) != 1 || is.na(x)) {
    fail(name, " must be true or false")
  }
  as.double(x)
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
  function(x) {
    whole <- tryCatch(f(x), error = function(e) NULL)
    if (is.null(whole) || length(whole) == 1 && length(x) > 1) {
      unlist(lapply(x, f))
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
