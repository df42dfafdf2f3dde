# One call of the engine. The Java class Request describes what is sent, and
# Message and Reply what comes back.

# A longer array waits until the engine asks for it, and is then copied only
# once.
max_inline <- 16384

# `arguments` is a named list of doubles (numbers, vectors or matrices), single
# names and functions, NULL if left out. Raises the call's warnings, and returns
# its results as a named list, in no particular order.
call_engine <- function(name, arguments = list()) {
  # Arguments may call the engine or fail, which is best done before Java is.
  request <- encode(name, arguments)
  results <- collect(transport(), request)
  if (!is.null(results[["error"]])) {
    again <- with_callbacks(arguments, results[["reason"]])
    if (is.null(again)) {
      fail(results$message, kind = results$error, reason = results[["reason"]])
    }
    return(call_engine(name, again))
  }
  if (!is.null(results[["warnings"]])) {
    for (k in seq_along(results$warnings)) {
      kind <- results$warning_kinds[k]
      # Data between the steps of an eCDF suggest that it is another sample's.
      if (kind == "impossible" && inherits(arguments[["dist.cdf"]], "ecdf")) {
        warn(c("ecdf_as_null", kind), results$warnings[k], ecdf_advice)
      } else {
        warn(kind, results$warnings[k])
      }
    }
    results$warnings <- results$warning_kinds <- NULL
  }
  results
}

ecdf_advice <- paste(
  "; if dist is the ecdf of a sample y, its noise is ignored and the p-value",
  "is too small: use two_sample_test(x, y)"
)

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
      word <- sprintf("#%s", word)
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

# Names as one text. The characters that separate words and entries cannot be
# part of a name.
as_entries <- function(names) {
  cleaned <- gsub("[\x1e\x1f]", " ", names, useBytes = TRUE)
  Encoding(cleaned) <- Encoding(names)
  paste0(cleaned, "\x1e", collapse = "")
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
      switch(length(arguments),
        f(arguments[[1]]),
        f(arguments[[1]], arguments[[2]]),
        f(arguments[[1]], arguments[[2]], arguments[[3]])
      )
    )
    as_numbers(values, paste("the result of", sub("[.].*", "", key)))
  }
}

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
  message <- transport$start(ticket, request$words, request$numbers)
  if (message$status != status_finished) {
    message <- attend(transport, ticket, message, request$functions)
    transport$close(ticket)
  }
  on.exit()
  named_results(message$arrays, message$text)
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

named_results <- function(arrays, text) {
  words <- strsplit(text, "\x1f", fixed = TRUE)[[1]]
  results <- c(arrays[[1]], arrays[-1])
  keys <- seq_len((length(words) + length(results)) / 2)
  texts <- words[-keys]
  is_list <- endsWith(texts, "\x1e")
  if (any(is_list)) {
    lists <- strsplit(texts[is_list], "\x1e", fixed = TRUE)
    texts <- replace(as.list(texts), is_list, lists)
  }
  results <- c(results, texts)
  names(results) <- words[keys]
  results
}

# The progress bar of a long call; it appears after two seconds.
new_progress <- function() {
  due <- proc.time()[["elapsed"]] + 2
  wanted <- if (is.null(session$progress)) interactive() else session$progress
  owner <- parent.frame()
  bar <- NULL
  show <- function(fraction) {
    if (wanted && proc.time()[["elapsed"]] > due) {
      if (is.null(bar)) {
        bar <<- cli::cli_progress_bar(
          "noncross",
          total = 1000, auto_terminate = FALSE, .auto_close = FALSE,
          .envir = owner
        )
      }
      cli::cli_progress_update(
        id = bar, set = floor(1000 * fraction), force = TRUE
      )
    }
  }
  close <- function() {
    if (!is.null(bar)) cli::cli_progress_done(bar)
  }
  list(show = show, close = close)
}
