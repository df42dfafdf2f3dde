# One call of the engine. The Java class Request describes what is sent.

# A longer array waits until the engine asks for it, and is then copied only
# once.
max_inline <- 16384

# `arguments` is a named list of doubles (numbers, vectors or matrices), single
# names and functions, NULL if left out. Raises the call's warnings, and returns
# its results as a named list.
call_engine <- function(name, arguments = list()) {
  # Arguments may call the engine or fail, which is best done before Java is.
  request <- encode(name, arguments)
  collect(transport(), request)
}

encode <- function(name, arguments) {
  words <- c(name, "r")
  numbers <- 1
  functions <- list()
  keys <- names(arguments)
  for (k in seq_along(keys)) {
    value <- arguments[[k]]
    word <- keys[k]
    if (is.null(value)) {
      next
    } else if (is.character(value)) {
      word <- paste0(word, "=", value)
    } else if (is.function(value)) {
      functions <- c(functions, callback(value, word))
      word <- paste0("@", word)
    } else if (length(value) > max_inline) {
      numbers <- c(numbers, shape_of(value))
      functions <- c(functions, constant(value))
      word <- paste0("&", word)
    } else if (length(value) == 1 && is.null(dim(value))) {
      numbers <- c(numbers, value)
    } else {
      numbers <- c(numbers, shape_of(value), value, use.names = FALSE)
      word <- paste0("#", word)
    }
    words <- c(words, word)
  }
  # The spare number keeps rJava from passing a scalar.
  list(words = words, numbers = c(numbers, 0), functions = functions)
}

shape_of <- function(x) {
  shape <- if (is.null(dim(x))) length(x) else dim(x)
  c(length(shape), shape)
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
