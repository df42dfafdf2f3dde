# Attends a call until it ends. The Java classes Message and Reply describe what
# comes.

status_finished <- 0
status_running <- 1
status_probe <- 3

# Java's copies of this many doubles may wait for R to collect its garbage.
max_held <- 8e6

# The results of a call by name. An error or an interrupt cancels the call.
collect <- function(ticket, functions, labels) {
  close <- function() rJava::.jcall(bridge_class, "S", "close", ticket)
  on.exit(close())
  message <- rJava::.jcall(bridge_class, "[D", "poll", ticket)
  if (message[1] != status_finished) {
    message <- attend(ticket, message, functions)
  }
  arrays <- unpack(ticket, message)
  on.exit()
  results <- named_results(close(), arrays)
  if (!is.null(results[["error"]])) {
    prefix <- set_prefix(results[["set"]], labels)
    fail(prefix, results$message, kind = results$error)
  }
  for (note in results[["warnings"]]) {
    warn(note)
  }
  results$warnings <- NULL
  results
}

set_prefix <- function(index, labels) {
  if (!is.null(index)) {
    label <- c(labels[index + 1], "")[1]
    position <- sprintf("%.0f", index + 1)
    paste0("set ", if (nzchar(label)) dQuote(label, FALSE) else position, ": ")
  }
}

# Waits for the last message of a call, evaluating its functions meanwhile.
attend <- function(ticket, message, functions) {
  progress <- new_progress()
  on.exit(progress$close())
  while (message[1] != status_finished) {
    # R looks for Ctrl-C here.
    Sys.sleep(0)
    progress$show(message[2])
    if (message[1] == status_running) {
      message <- rJava::.jcall(bridge_class, "[D", "poll", ticket)
      next
    }
    f <- functions[[message[3] + 1]]
    arguments <- unpack(ticket, message)
    values <- if (message[1] == status_probe) {
      tryCatch(f(arguments), error = function(e) arguments[[1]] * NaN)
    } else {
      f(arguments)
    }
    message <- rJava::.jcall(bridge_class, "[D", "answer", ticket, values)
  }
  message
}

unpack <- function(ticket, message) {
  start <- 4 + message[4]
  arrays <- vector("list", message[4])
  for (k in seq_along(arrays)) {
    size <- message[4 + k]
    if (size < 0) {
      arrays[[k]] <- rJava::.jcall(bridge_class, "[D", "array", ticket, k - 1L)
    } else {
      arrays[[k]] <- message[start + seq_len(size)]
      start <- start + size
    }
  }
  release(sum(lengths(arrays)))
  arrays
}

# rJava holds on to an array that it has copied until R collects its garbage.
release <- function(doubles) {
  session$held <- sum(session$held, doubles)
  if (session$held > max_held) {
    session$held <- 0
    gc(full = TRUE)
  }
}

named_results <- function(words, arrays) {
  words <- strsplit(words, "\x1f", fixed = TRUE)[[1]]
  equals <- regexpr("=", words, fixed = TRUE)
  is_text <- equals > 0
  first <- 1L + (startsWith(words, "#") | startsWith(words, "+"))
  last <- nchar(words)
  last[is_text] <- equals[is_text] - 1L
  keys <- substr(words, first, last)
  texts <- substr(words, equals + 1L, .Machine$integer.max)
  results <- as.vector(texts, "list")
  results[!is_text] <- arrays
  names(results) <- keys
  if (any(startsWith(words, "+"))) {
    results <- lapply(split(results, keys)[unique(keys)], unlist, FALSE, FALSE)
  }
  results
}
