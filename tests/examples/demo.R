# The R half of scripts/demo. It saves its data for the Python half.
library(noncross)

cat("Are 400 numbers from the generator RANDU (datasets::randu) uniform?\n")
write.csv(randu["x"], commandArgs(TRUE), row.names = FALSE)
for (statistic in c("ks", "hc", "mn")) {
  test <- gof_test(randu$x, "unif", statistic = statistic)
  cat(sprintf(
    "  %s = %.6g, p = %.6g, 5%% threshold %.6g\n",
    statistic, test$statistic, test$p.value, threshold(0.05, 400, statistic)
  ))
}

cat("\n")
limits <- band(400)
print(limits)
print(head(cbind(as.data.frame(limits), data = sort(randu$x)), 3))

cat("\nAn exact two-sided Berk-Jones (mn) p-value at n = 1,000,000:\n")
for (call in c("first", "second")) {
  seconds <- system.time(p <- pvalue(1e-4, 1e6, "mn"))[["elapsed"]]
  cat(sprintf("  p = %.10g in %.2f s (%s call)\n", p, seconds, call))
}
