# Timing and table rows for the benchmarks in R.

# The best of at least three rounds, in seconds a call. A round lasts 0.1 s or
# one call; a peer that takes longer than the whole budget gets one round.
best <- function(f, budget = 3) {
  now <- function() as.double(Sys.time())
  start <- now()
  rounds <- c()
  while (now() - start < budget || length(rounds) < 3 && rounds[1] < budget) {
    begin <- now()
    calls <- 0
    while (now() - begin < 0.1) {
      for (k in seq_len(1 + calls %/% 4)) f()
      calls <- calls + 1 + calls %/% 4
    }
    rounds <- c(rounds, (now() - begin) / calls)
  }
  min(rounds)
}

report <- function(work, ours, theirs, target) {
  cat(sprintf(
    "| %s | %g ms | %g ms | %gx | %s |\n", work, signif(1000 * ours, 3),
    signif(1000 * theirs, 3), signif(theirs / ours, 3), target
  ))
}
