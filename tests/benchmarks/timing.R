# Timing and table rows for the benchmarks in R.

# The warm time in seconds a call: the median of the later half of the rounds
# that start within the budget. A round lasts 0.1 s or one call.
warm_time <- function(f, budget = 1) {
  now <- function() as.double(Sys.time())
  start <- now()
  rounds <- c()
  while (length(rounds) == 0 || now() - start < budget) {
    begin <- now()
    calls <- 0
    while (now() - begin < 0.1) {
      for (k in seq_len(1 + calls %/% 4)) f()
      calls <- calls + 1 + calls %/% 4
    }
    rounds <- c(rounds, (now() - begin) / calls)
  }
  median(rounds[(length(rounds) %/% 2 + 1):length(rounds)])
}

# The time of a peer. If that is over a second, the processes of one run share
# one timing.
peer <- function(name, f) {
  folder <- Sys.getenv("NONCROSS_BENCHMARK_FOLDER", tempdir())
  file <- file.path(folder, make.names(name))
  seconds <- if (file.exists(file)) readRDS(file) else warm_time(f, 0.5)
  if (seconds > 1) saveRDS(seconds, file)
  seconds
}

report <- function(work, ours, theirs, target) {
  cat(sprintf(
    "| %s | %g ms | %g ms | %gx | %s |\n", work, signif(1000 * ours, 3),
    signif(1000 * theirs, 3), signif(theirs / ours, 3), target
  ))
}
