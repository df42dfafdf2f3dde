# Attends a call until it ends. The Java classes Message and Reply describe what
# comes.

status_finished <- 0
status_running <- 1
status_probe <- 3

# Starts a call, and gives its results by name. An error or an interrupt cancels
# the call.
collect <- function(transport, request) {
  force(transport)
  ticket <- session$ticket <- -(-session$ticket %% 1000000000L) - 1L
  # If Java is gone, so is the call.
  on.exit(tryCatch(transport$close(ticket), noncross_java_error = identity))
  value <- transport$start(ticket, request$words, request$numbers)
  if (value >= 0) {
    on.exit()
    return(list(value = value))
  }
  message <- transport$poll(ticket)
  if (message$status != status_finished) {
    message <- attend(transport, ticket, message, request$functions)
  }
  words <- transport$close(ticket)
  on.exit()
  results <- named_results(words, message$arrays)
  if (!is.null(results[["error"]])) {
    fail(results$message, kind = results$error)
  }
  for (note in results[["warnings"]]) {
    warn(note)
  }
  results$warnings <- results$warning_kinds <- NULL
  results
}

# Waits for the last message of a call, evaluating its functions meanwhile.
attend <- function(transport, ticket, message, functions) {
  progress <- new_progress()
  on.exit(progress$close())
  while (message$status != status_finished) {
    # R looks for Ctrl-C here.
    Sys.sleep(0)
    progress$show(message$progress)
    if (message$status == status_running) {
      message <- transport$poll(ticket)
      next
    }
    f <- functions[[message$index + 1]]
    arguments <- message$arrays
    values <- if (message$status == status_probe) {
      tryCatch(f(arguments), error = function(e) arguments[[1]] * NaN)
    } else {
      f(arguments)
    }
    message <- transport$answer(ticket, values)
  }
  message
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
