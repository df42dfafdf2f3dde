# The 95% band of a rank plot, against bayesplot's optimiser.
library(noncross)
source("tests/benchmarks/timing.R")

cat("\n| Work | noncross | bayesplot | Ratio | Target |\n|---|---|---|---|---|\n")
for (grid in c(100, 1000)) {
  ranks <- ecdf(seq_len(grid))
  report(
    paste("1,000 ranks on a grid of", grid),
    best(function() band(1000, dist = ranks)),
    best(function() {
      bayesplot:::adjust_gamma(1000, K = grid, prob = 0.95, interpolate_adj = FALSE)
    }, 1),
    if (grid == 1000) "300x" else ""
  )
}
