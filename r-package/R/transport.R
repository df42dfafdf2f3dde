# The two ways to the engine. Each is a list of four functions, which the Java
# class Bridge describes:
#
# - start(ticket, words, numbers), poll(ticket) and answer(ticket, values) give
#   a message: a list of `status`, `progress`, the `index` of a function to
#   evaluate, `arrays` and `text`.
# - close(ticket) stops the call, which is needless if start() finished it.

bridge_class <- "org/noncross/bridge/Bridge"

new_message <- function(head, arrays, utf8) {
  text <- rawToChar(utf8)
  Encoding(text) <- "UTF-8"
  list(
    status = head[1], progress = head[2], index = head[3], arrays = arrays,
    text = text
  )
}

# The JVM inside this process -------------------------------------------------

# rJava gives each Java object a finalizer that calls the JVM. If a forked child
# collects such an object, and the JVM was in a pause at the fork, the child
# waits for ever, even if it never uses noncross. So no object of ours is left
# as garbage: they are kept, and now and then dropped and collected at once.
# That needs the bare reference, which .jcall() does not give, so this calls
# the routine that is its default `interface`, and those of .jevalArray().
embedded_transport <- function() {
  call_method <- utils::getFromNamespace("RcallMethod", "rJava")
  read_bytes <- utils::getFromNamespace("RgetByteArrayCont", "rJava")
  read_doubles <- utils::getFromNamespace("RgetDoubleArrayCont", "rJava")
  check <- rJava::.jcheck
  heap <- rJava::.jcall("org/noncross/runtime/Heap", "J", "limit")
  most_kept_bytes <- min(64e6, heap / 8)
  # Each object counts at least this much, which limits their number.
  object_bytes <- 1000
  kept <- NULL
  kept_bytes <- 0

  call_for_array <- function(signature, read, width, ...) {
    object <- .External(dontCheck(call_method), bridge_class, signature, ...)
    kept <<- list(object, kept)
    check()
    values <- .Call(dontCheck(read), object)
    kept_bytes <<- kept_bytes + object_bytes + width * length(values)
    values
  }
  # Splits the bytes of a Java Message, and fetches the arrays that it left out.
  message_of <- function(method, ticket, ...) {
    bytes <- call_for_array("[B", read_bytes, 1, method, ticket, ...)
    numbers <- readBin(bytes, "double", length(bytes) %/% 8)
    start <- 4 + numbers[4]
    arrays <- vector("list", numbers[4])
    for (k in seq_along(arrays)) {
      size <- numbers[4 + k]
      if (size < 0) {
        arrays[[k]] <-
          call_for_array("[D", read_doubles, 8, "array", ticket, k - 1L)
      } else {
        arrays[[k]] <- numbers[start + seq_len(size)]
        start <- start + size
      }
    }
    if (kept_bytes > most_kept_bytes) {
      kept <<- NULL
      kept_bytes <<- 0
      gc(full = TRUE)
    }
    text <- if (length(bytes) > 8 * start) (8 * start + 1):length(bytes)
    new_message(numbers, arrays, bytes[text])
  }

  # This collects what the start of the JVM has left.
  gc(full = TRUE)
  list(
    start = function(ticket, words, numbers) {
      message_of("start", ticket, words, numbers)
    },
    poll = function(ticket) message_of("poll", ticket),
    answer = function(ticket, values) message_of("answer", ticket, values),
    close = function(ticket) rJava::.jcall(bridge_class, "V", "close", ticket)
  )
}

# A Java process of its own, for a forked child -------------------------------

# The Java class Server describes the requests and responses. The transport
# also has is_open() and disconnect().
piped_transport <- function(java, options, threads) {
  process <- launch_server(java, options, threads)
  exchange <- function(operation, ticket, text = "", numbers = double()) {
    force(numbers)
    response <- NULL
    # After half an exchange the pipes are out of step, and of no more use.
    on.exit(if (is.null(response)) stop_server(process))
    suspendInterrupts(if (server_is_open(process)) {
      response <- tryCatch(
        {
          write_request(process$requests, operation, ticket, text, numbers)
          read_response(process$responses)
        },
        error = function(e) NULL,
        warning = function(w) NULL
      )
    })
    if (is.null(response)) {
      fail(
        "The Java process of this forked worker has ended. ",
        "The next call starts a new one.",
        kind = "java"
      )
    }
    response
  }
  as_message <- function(response) {
    new_message(response$arrays[[1]], response$arrays[-1], response$text)
  }
  list(
    start = function(ticket, words, numbers) {
      as_message(exchange(0, ticket, paste(words, collapse = "\x1f"), numbers))
    },
    poll = function(ticket) as_message(exchange(1, ticket)),
    answer = function(ticket, values) {
      as_message(exchange(2, ticket, numbers = values))
    },
    close = function(ticket) exchange(3, ticket),
    is_open = function() server_is_open(process),
    disconnect = function() stop_server(process)
  )
}

# Requests go to the standard input of the process, and responses come through
# a FIFO, which has a name only until both sides have opened it.
launch_server <- function(java, options, threads) {
  process <- new.env(parent = emptyenv())
  process$owner <- Sys.getpid()
  path <- tempfile("noncross", tempdir(check = TRUE))
  launched <- FALSE
  on.exit({
    unlink(path)
    if (!launched) stop_server(process)
  })
  # This creates the FIFO, and lets it be opened without waiting for Java.
  writer <- fifo(path, "w+b")
  process$responses <- tryCatch(
    file(path, "rb", raw = TRUE),
    finally = close(writer)
  )
  arguments <- c(
    # Without performance counters Java keeps no file in the temporary folder.
    java, "-Xrs", "-XX:-UsePerfData", options, "-cp", jar_path(),
    "org.noncross.bridge.Server", process$owner, "/dev/fd/3",
    sprintf("%.0f", threads)
  )
  script <- c(
    # A terminal sends these to the whole process group. R decides what they do.
    "trap '' INT QUIT HUP",
    paste0("exec 3<>", shQuote(path)),
    "printf '%20d' $$ >&3",
    paste("command -p rm -f", shQuote(path)),
    paste(c("exec", shQuote(arguments)), collapse = " ")
  )
  process$requests <- pipe(paste(script, collapse = "; "), "wb")
  deadline <- Sys.time() + 30
  while (file.exists(path) && Sys.time() < deadline) {
    Sys.sleep(0.002)
  }
  process$pid <- as.integer(rawToChar(readBin(process$responses, "raw", 20)))
  launched <- TRUE
  process
}

# After closeAllConnections(), the number of a connection may be another's.
is_still_open <- function(connection) {
  !is.null(connection) && connection %in% getAllConnections() && identical(
    attr(getConnection(connection), "conn_id"), attr(connection, "conn_id")
  )
}

server_is_open <- function(process) {
  is_still_open(process$requests) && is_still_open(process$responses)
}

# Ends the process, or only closes the pipes if they were inherited.
stop_server <- function(process) {
  # Closing the requests waits for the process, so until then its id is its own.
  if (process$owner == Sys.getpid() && is_still_open(process$requests)) {
    tools::pskill(as.integer(process$pid), tools::SIGKILL)
  }
  for (connection in list(process$requests, process$responses)) {
    if (is_still_open(connection)) {
      try(suppressWarnings(close(connection)), silent = TRUE)
    }
  }
  process$requests <- process$responses <- NULL
}

write_request <- function(connection, operation, ticket, text, numbers) {
  # R has one request open at a time, so every id is 0.
  write_head <- function(text_bytes) {
    writeBin(c(0, operation, ticket, text_bytes, length(numbers)), connection)
  }
  if (nzchar(text)) {
    bytes <- charToRaw(enc2utf8(text))
    write_head(length(bytes))
    writeBin(bytes, connection)
    writeBin(as.double(numbers), connection)
  } else {
    # Unlike writeBin(), this makes no copy of a long vector. The header that
    # it writes before the numbers passes for a text, which is ignored.
    write_head(length(serialize(double(), NULL, xdr = FALSE, version = 2)))
    serialize(as.double(numbers), connection, xdr = FALSE, version = 2)
  }
  flush(connection)
}

read_response <- function(connection) {
  read <- function(count, type = "double") {
    values <- readBin(connection, type, count)
    if (length(values) < count) stop("the response is cut short")
    values
  }
  head <- read(3)
  lengths <- read(head[3])
  text <- read(head[2], "raw")
  list(text = text, arrays = lapply(lengths, read))
}
