#' The engine and its settings
#'
#' `engine_info()` reports what the engine runs on. `set_threads()` sets the
#' most threads that one call uses; no result depends on it. `set_progress()`
#' turns the progress bar of calls longer than two seconds on or off.
#'
#' @param threads The number of threads; at first, that of the processors.
#' @param show `TRUE`, `FALSE`, or `NULL` for the default: only in interactive
#'   use.
#' @return `engine_info()` returns a list of `version`, `jvm`, `java_home`,
#'   `heap_mb`, `threads` and `convolution`. The last is `"vector"` where Java's
#'   Vector API is available and `"plain"` elsewhere; the two give identical
#'   results. `set_threads()` returns the previous number, invisibly.
#' @examples
#' before <- set_threads(1)
#' engine_info()$threads
#' set_threads(before)
#' @export
engine_info <- function() {
  fields <- c(
    "version", "jvm", "java_home", "heap_mb", "threads", "convolution"
  )
  call_engine("info")[fields]
}

#' @rdname engine_info
#' @export
set_threads <- function(threads) {
  options <- list(threads = as_number(threads, "threads"))
  previous <- call_engine("set_threads", options)$value
  session$threads <- options$threads
  invisible(previous)
}

#' @rdname engine_info
#' @export
set_progress <- function(show) {
  session$progress <- if (!is.null(show)) as_flag(show, "show") == 1
  invisible(NULL)
}
