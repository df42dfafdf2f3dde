# A small test against ks.test, and the 95% band of a rank plot against
# bayesplot's optimiser.
library(noncross)
timing <- new.env()
sys.source("tests/benchmarks/timing.R", timing)

cat("\n| Work in R | noncross | The peer | Ratio | Target |\n")
cat("|---|---|---|---|---|\n")
set.seed(1)
x <- rnorm(30)
timing$report(
  "A normal null, n = 30, against `ks.test`",
  timing$warm_time(function() gof_test(x, "norm"), 8),
  timing$warm_time(function() ks.test(x, "pnorm")), "1x"
)
for (grid in c(100, 1000)) {
  ranks <- ecdf(seq_len(grid))
  timing$report(
    paste("1,000 ranks on a grid of", grid),
    timing$warm_time(function() band(1000, dist = ranks)),
    timing$peer(paste("bayesplot", grid), function() {
      bayesplot:::adjust_gamma(
        N = 1000, K = grid, prob = 0.95, interpolate_adj = FALSE
      )
    }),
    if (grid == 1000) "300x" else ""
  )
}
