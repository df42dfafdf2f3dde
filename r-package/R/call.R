# One call of the engine. The Java class Request describes what is sent.

# A longer array waits until the engine asks for it, and is then copied only
# once.
max_inline <- 16384

# `arguments` is a named list of doubles (numbers, vectors or matrices), single
# names and functions, NULL if left out. Raises the call's warnings, and returns
# its results as a named list. An error in one of many sets names it by its
# label, if the sets have any.
call_engine <- function(name, arguments = list(), labels = NULL) {
  # Arguments may call the engine or fail, which is best done before Java is.
  request <- encode(name, arguments)
  ensure_jvm()
  started <- rJava::.jcall(
    bridge_class, "D", "start", request$words, request$numbers
  )
  if (started >= 0) {
    return(list(value = started))
  }
  collect(as.integer(-started), request$functions, labels)
}

encode <- function(name, arguments) {
  words <- names(arguments)
  numbers <- vector("list", length(words))
  functions <- list()
  for (k in seq_along(words)) {
    value <- arguments[[k]]
    if (is.null(value)) {
      words[k] <- NA
    } else if (is.character(value)) {
      words[k] <- paste0(words[k], "=", value)
    } else if (is.function(value)) {
      functions <- c(functions, callback(value, words[k]))
      words[k] <- paste0("@", words[k])
    } else if (length(value) == 1 && is.null(dim(value))) {
      numbers[[k]] <- value
    } else {
      shape <- if (is.null(dim(value))) length(value) else dim(value)
      is_long <- length(value) > max_inline
      numbers[[k]] <- list(length(shape), shape, if (!is_long) value)
      functions <- c(functions, if (is_long) constant(value))
      words[k] <- paste0(if (is_long) "&" else "#", words[k])
    }
  }
  # The spare number keeps rJava from passing a scalar.
  list(
    words = c(name, "r", words[!is.na(words)]),
    numbers = c(1, unlist(numbers, use.names = FALSE), 0), functions = functions
  )
}

constant <- function(value) {
  force(value)
  function(arguments) value
}

# A user's function, as one of a list of arguments.
callback <- function(f, key) {
  force(f)
  force(key)
  function(arguments) {
    # The engine probes extreme points, where a warning is no fault of the
    # user's.
    values <- suppressWarnings(
      if (length(arguments) == 1) {
        f(arguments[[1]])
      } else {
        f(arguments[[1]], arguments[[2]], arguments[[3]])
      }
    )
    as_numbers(values, paste("the result of", sub("[.].*", "", key)))
  }
}
