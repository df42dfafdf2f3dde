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
