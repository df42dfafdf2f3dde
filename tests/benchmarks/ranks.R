# The 95% band of a rank plot, against bayesplot's optimiser.
library(noncross)
timing <- new.env()
sys.source("tests/benchmarks/timing.R", timing)

cat("\n| Work | noncross | bayesplot | Ratio | Target |\n")
cat("|---|---|---|---|---|\n")
for (grid in c(100, 1000)) {
  ranks <- ecdf(seq_len(grid))
  timing$report(
    paste("1,000 ranks on a grid of", grid),
    timing$best(function() band(1000, dist = ranks)),
    timing$best(function() {
      bayesplot:::adjust_gamma(
        N = 1000, K = grid, prob = 0.95, interpolate_adj = FALSE
      )
    }, 1),
    if (grid == 1000) "300x" else ""
  )
}
