# Calls in a forked worker, against the same calls in its parent. The two take
# turns, and the times are medians.
library(noncross)

warm_up_seconds <- 3
measure_seconds <- 1

n <- 1e5
lower <- qbeta(5e-4, 1:n, n:1)
upper <- qbeta(4e-4, 1:n, n:1, lower.tail = FALSE)
set.seed(1)
data <- rnorm(1e6)
calls <- list(
  "`ncprob`, n = 1e5" = function() ncprob(lower, upper),
  "`gof_test`, normal null, n = 1e6" = function() gof_test(data, "norm"),
  "`gof_test`, normal null, n = 100" = function() gof_test(data[1:100], "norm")
)

now <- function() as.double(Sys.time())

seconds <- function(name) {
  begin <- now()
  calls[[name]]()
  now() - begin
}

invisible(engine_info())
paths <- tempfile(c("names", "times"))
to_worker <- fifo(paths[1], "w+", blocking = TRUE)
from_worker <- fifo(paths[2], "w+b", blocking = TRUE)
worker <- parallel::mcparallel({
  while (nzchar(name <- readLines(to_worker, 1))) {
    writeBin(seconds(name), from_worker)
  }
})
seconds_in_worker <- function(name) {
  writeLines(name, to_worker)
  readBin(from_worker, "double")
}

cat("\n| R | Parent | Forked worker | Ratio |\n|---|---|---|---|\n")
for (name in names(calls)) {
  for (budget in c(warm_up_seconds, measure_seconds)) {
    end <- now() + budget
    pairs <- NULL
    while (now() < end) {
      pairs <- rbind(pairs, c(seconds(name), seconds_in_worker(name)))
    }
  }
  ms <- 1000 * apply(pairs, 2, median)
  cat(sprintf(
    "| %s | %.3g ms | %.3g ms | %.2f |\n", name, ms[1], ms[2], ms[2] / ms[1]
  ))
}
writeLines("", to_worker)
invisible(parallel::mccollect(worker))
