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
  if (sum(lengths(arrays)) > many_doubles) {
    reserve(arrays)
  }
  a <- if (length(arrays) > 0) arrays[[1]]
  b <- if (length(arrays) > 1) arrays[[2]]
  if (is.array(a) || is.array(b)) {
    options <- c(options, list(a.shape = shape(a), b.shape = shape(b)))
  }
  request <- encode(name, options)
  started <- rJava::.jcall(
    bridge_class, "D", "start", request$words, request$numbers,
    as_java(a), as_java(b)
  )
  if (started >= 0) {
    return(list(arrays = list(started)))
  }
  finish(as.integer(-started), request$functions)
}

# Collects the result of a call. An error or an interrupt cancels it.
finish <- function(ticket, functions) {
  on.exit(rJava::.jcall(bridge_class, "V", "close", ticket))
  reply <- rJava::.jcall(bridge_class, "[D", "poll", ticket)
  if (is_unfinished(reply)) {
    reply <- attend(ticket, reply, functions)
  }
  texts <- if (reply[2] > 0) rJava::.jcall(bridge_class, "[S", "texts", ticket)
  if (reply[1] == status_failed) {
    fail(texts[2], kind = texts[1])
  }
  release(reply)
  list(arrays = unpack(reply), texts = texts)
}

is_unfinished <- function(reply) {
  reply[1] == status_running || reply[1] == status_evaluate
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

shape <- function(x) {
  if (length(dim(x)) > 1) paste(dim(x), collapse = ",")
}

# Only a lone number is wrapped: a wrapped array stays in Java's heap until R
# happens to collect its garbage.
as_java <- function(x) {
  if (is.null(x)) {
    return(session$no_array)
  }
  if (is.array(x)) {
    x <- as.vector(aperm(x))
  }
  if (length(x) == 1) rJava::.jarray(x) else x
}

reserve <- function(arrays) {
  sizes <- lengths(arrays)
  largest <- which.max(sizes)
  dims <- c(sizes[[largest]], dim(arrays[[largest]]))
  call_engine("reserve", list(
    argument = names(arrays)[largest], doubles = as.double(sum(sizes)),
    n = dims[length(dims)]
  ))
}

# rJava holds on to Java's copy of a reply until R collects its garbage.
release <- function(reply) {
  session$held <- sum(session$held, length(reply))
  if (session$held > 8 * many_doubles) {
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

# Waits for the last reply of a call, evaluating its functions meanwhile.
attend <- function(ticket, reply, functions) {
  progress <- new_progress()
  on.exit(progress$close())
  while (is_unfinished(reply)) {
    # R looks for Ctrl-C here.
    Sys.sleep(0)
    parts <- unpack(reply)
    progress$show(parts[[1]][length(parts[[1]])])
    if (reply[1] == status_running) {
      reply <- rJava::.jcall(bridge_class, "[D", "poll", ticket)
    } else {
      release(reply)
      values <- evaluate(functions, parts[[1]], parts[-1])
      reply <- rJava::.jcall(
        bridge_class, "[D", "answer", ticket, as_java(values)
      )
    }
  }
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
