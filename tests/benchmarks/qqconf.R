# Against qqconf, on mn bounds at a local level of 5e-4, from R.
library(noncross)
# Loaded first, rJava sets its own small heap.
invisible(loadNamespace("rJava"))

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

# The upper level differs, so that the band is not symmetric.
bounds <- function(n) {
  list(
    lower = qbeta(5e-4, 1:n, n:1),
    upper = qbeta(4e-4, 1:n, n:1, lower.tail = FALSE)
  )
}

two_sided <- function(n, target) {
  b <- bounds(n)
  ours <- function() ncprob(b$lower, b$upper, crossing = TRUE)
  theirs <- function() qqconf::get_level_from_bounds_two_sided(b$lower, b$upper)
  peer <- best(theirs)
  work <- paste("`ncprob` two-sided, n =", format(n, scientific = FALSE))
  report(work, best(ours), peer, target)
  invisible(peer)
}

cat("Convolution path:", engine_info()$convolution, "\n\n")
for (n in c(100, 1e4, 1e5)) {
  b <- bounds(n)
  best(function() ncprob(b$lower, b$upper) + pvalue(5e-4, n, "mn"), 2)
}
cat("| Work | noncross | qqconf | Ratio | Target |\n|---|---|---|---|---|\n")
one_call <- two_sided(100, "1x")
two_sided(1000, "20x")
two_sided(1e5, "80x")

lower <- bounds(1e4)$lower
report(
  "`ncprob` one-sided, n = 10000",
  best(function() ncprob(lower, crossing = TRUE)),
  best(function() qqconf::get_level_from_bounds_one_sided(lower)), "1000x"
)
report(
  "`band(1e4, 0.04)`, against its search",
  best(function() band(1e4, 0.04)),
  best(function() qqconf::get_bounds_two_sided(0.04, 1e4, method = "search")),
  "200x"
)
values <- 10^seq(-6, -2, length.out = 1e5)
report(
  "100,000 p-values at n = 100, each against one call",
  best(function() pvalue(values, 100, "mn"), 6) / 1e5, one_call, "5x"
)

code <- shQuote("invisible(noncross::pvalue(5e-4, 1000, 'mn'))")
rscript <- file.path(R.home("bin"), "Rscript")
cat(sprintf(
  "\nA new R process, with one p-value at n = 1000: %.2f s (R alone: %.2f s)\n",
  best(function() system2(rscript, c("-e", code))),
  best(function() system2(rscript, c("-e", "'invisible(0)'")), 1)
))
lower <- bounds(1e6)$lower
cat(sprintf(
  "n = 1e6 in rJava's default heap of %d MB: %.0f ms\n",
  engine_info()$heap_mb, 1000 * best(function() ncprob(lower))
))
