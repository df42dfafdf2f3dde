# One call of the engine. The Java class Bridge describes the protocol.

status_running <- 1
status_evaluate <- 2
status_failed <- 3

# The heap is asked before more doubles than this are copied into it.
many_doubles <- 1e6

# `options` is a named list of single numbers, names and functions, and
# `arrays` a named list of up to two vectors or matrices, NULL if left out.
# Returns the result's `arrays` and `texts`.
call_engine <- function(name, options = list(), arrays = list()) {
  # Arguments may call the engine or fail, which is best done before Java is.
  force(options)
  force(arrays)
  ensure_jvm()
  reserve(arrays)
  request <- encode(name, c(options, shapes(arrays)))
  arrays <- c(arrays, list(NULL, NULL))
  reply <- rJava::.jcall(
    bridge_class, "[D", "start", request$words, request$numbers,
    as_java(arrays[[1]]), as_java(arrays[[2]])
  )
  if (reply[1] == status_running || reply[1] == status_evaluate) {
    reply <- attend(reply, request$functions)
  }
  texts <- if (reply[2] != 0) {
    rJava::.jcall(bridge_class, "[S", "texts", as.integer(reply[2]))
  }
  if (reply[1] == status_failed) {
    fail(texts[2], kind = texts[1])
  }
  release(reply)
  list(arrays = unpack(reply), texts = texts)
}

encode <- function(name, options) {
  words <- c(name, "base")
  numbers <- 1
  functions <- list()
  for (key in names(options)) {
    value <- options[[key]]
    if (is.character(value)) {
      words <- c(words, paste0(key, "=", value))
    } else if (is.function(value)) {
      functions[[key]] <- value
      words <- c(words, paste0("@", key))
      numbers <- c(numbers, length(functions))
    } else if (!is.null(value)) {
      words <- c(words, key)
      numbers <- c(numbers, value)
    }
  }
  # The spare number keeps rJava from passing a scalar.
  list(words = words, numbers = c(numbers, 0), functions = functions)
}

shapes <- function(arrays) {
  found <- list()
  for (slot in seq_along(arrays)) {
    dims <- dim(arrays[[slot]])
    if (length(dims) > 1) {
      found[[c("a.shape", "b.shape")[slot]]] <- paste(dims, collapse = ",")
    }
  }
  found
}

# Only a lone number is wrapped: a wrapped array stays in Java's heap until R
# happens to collect its garbage.
as_java <- function(x) {
  if (is.null(x)) {
    return(session$no_array)
  }
  x <- as.vector(if (length(dim(x)) > 1) aperm(x) else x)
  if (length(x) == 1) rJava::.jarray(x) else x
}

reserve <- function(arrays) {
  sizes <- lengths(arrays)
  if (sum(sizes) > many_doubles) {
    largest <- which.max(sizes)
    dims <- c(sizes[[largest]], dim(arrays[[largest]]))
    call_engine("reserve", list(
      argument = names(arrays)[largest], doubles = as.double(sum(sizes)),
      n = dims[length(dims)]
    ))
  }
}

# rJava holds on to Java's copy of a reply until R collects its garbage.
release <- function(reply) {
  session$held <- sum(session$held, length(reply))
  if (session$held > 4 * many_doubles) {
    session$held <- 0
    gc(full = TRUE)
  }
}

unpack <- function(reply) {
  start <- 3 + reply[3]
  arrays <- vector("list", reply[3])
  for (k in seq_along(arrays)) {
    arrays[[k]] <- reply[seq.int(start + 1, length.out = reply[3 + k])]
    start <- start + reply[3 + k]
  }
  arrays
}

# Waits for a running call and evaluates its functions. An error or an
# interrupt cancels it.
attend <- function(reply, functions) {
  ticket <- as.integer(reply[2])
  finished <- FALSE
  progress <- new_progress()
  on.exit({
    if (!finished) rJava::.jcall(bridge_class, "V", "cancel", ticket)
    progress$close()
  })
  while (reply[1] == status_running || reply[1] == status_evaluate) {
    # R looks for Ctrl-C here.
    Sys.sleep(0)
    parts <- unpack(reply)
    if (reply[1] == status_running) {
      progress$show(parts[[1]])
      reply <- rJava::.jcall(bridge_class, "[D", "poll", ticket)
    } else {
      progress$show(parts[[1]][3])
      release(reply)
      values <- evaluate(functions, parts[[1]], parts[-1])
      reply <- rJava::.jcall(
        bridge_class, "[D", "answer", ticket, as_java(values)
      )
    }
  }
  finished <- TRUE
  reply
}

evaluate <- function(functions, head, arguments) {
  owner <- sub("[.].*", "", names(functions)[head[1]])
  f <- functions[[head[1]]]
  run <- function() {
    # The engine probes extreme points, where a warning is no fault of the
    # user's.
    values <- suppressWarnings(
      if (length(arguments) == 1) {
        f(arguments[[1]])
      } else {
        f(arguments[[1]], arguments[[2]], arguments[[3]])
      }
    )
    as_numbers(values, paste("the result of", owner))
  }
  if (head[2] == 0) {
    return(run())
  }
  tryCatch(run(), error = function(e) arguments[[1]] * NaN)
}
