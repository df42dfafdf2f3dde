# Against qqconf, on mn bounds at a local level of 5e-4, from R.
library(noncross)
timing <- new.env()
sys.source("tests/benchmarks/timing.R", timing)

# The upper level differs, so that the band is not symmetric.
bounds <- function(n) {
  list(
    lower = qbeta(5e-4, 1:n, n:1),
    upper = qbeta(4e-4, 1:n, n:1, lower.tail = FALSE)
  )
}

two_sided <- function(n, target) {
  b <- bounds(n)
  size <- format(n, big.mark = ",", scientific = FALSE)
  list(
    name = paste("`ncprob` two-sided, n =", size),
    ours = function() ncprob(b$lower, b$upper, crossing = TRUE),
    theirs = function() {
      qqconf::get_level_from_bounds_two_sided(b$lower, b$upper)
    },
    target = target
  )
}

lower <- bounds(1e4)$lower
works <- list(
  two_sided(100, "1x"),
  two_sided(1000, "20x"),
  large = two_sided(1e5, "first call 35x, warm 450x"),
  list(
    name = "`ncprob` one-sided, n = 10,000",
    ours = function() ncprob(lower, crossing = TRUE),
    theirs = function() qqconf::get_level_from_bounds_one_sided(lower),
    target = "warm 2200x"
  ),
  list(
    name = "`band(1e4, 0.04)`, against its search",
    ours = function() band(1e4, 0.04),
    theirs = function() {
      qqconf::get_bounds_two_sided(0.04, 1e4, method = "search")
    },
    target = "warm 2500x"
  )
)

# Prints the time of each call. Java is started by a call that computes nothing.
print_times <- function(work, seconds) {
  set_threads(parallel::detectCores())
  times <- c()
  while (sum(times) <= seconds) {
    start <- as.double(Sys.time())
    work$ours()
    times <- c(times, as.double(Sys.time()) - start)
  }
  cat(times, sep = "\n")
}

rscript <- function(...) {
  system2(file.path(R.home("bin"), "Rscript"), c(...), stdout = TRUE)
}

times_in_new_process <- function(k, seconds) {
  as.double(rscript("tests/benchmarks/qqconf.R", "--times", k, seconds))
}

# The work done before the median of five calls is within 1.5x of the last.
warm_up <- function(times) {
  warm <- median(tail(times, 50))
  sum(times[seq_len(which(runmed(times, 5) <= 1.5 * warm)[1] - 1)])
}

compare <- function(k) {
  work <- works[[k]]
  first <- times_in_new_process(k, 0)
  warm <- timing$warm_time(work$ours)
  peer <- timing$peer(work$name, work$theirs)
  cat(sprintf(
    "| %s | %g ms | %g ms | %g ms | %gx | %gx | %s |\n", work$name,
    signif(1000 * first, 3), signif(1000 * warm, 3), signif(1000 * peer, 3),
    signif(peer / first, 3), signif(peer / warm, 3), work$target
  ))
}

header <- function(...) {
  cat("\n|", paste(c(...), collapse = " | "), "|\n")
  cat(strrep("|---", ...length()), "|\n", sep = "")
}

main <- function() {
  for (work in works) timing$warm_time(work$ours, 1)
  cat("Convolution path:", engine_info()$convolution, "\n")
  header(
    "Work", "First call", "Warm", "qqconf", "Ratio, first", "Ratio, warm",
    "Target"
  )
  for (k in seq_along(works)) compare(k)

  header("Work", "noncross", "qqconf", "Ratio", "Target")
  values <- 10^seq(-6, -2, length.out = 1e5)
  timing$report(
    "100,000 p-values at n = 100, each against one call",
    timing$warm_time(function() pvalue(values, 100, "mn")) / 1e5,
    timing$warm_time(works[[1]]$theirs, 1), "5x"
  )
  large <- match("large", names(works))
  cat(sprintf(
    "\nWork until n = 1e5 is within 1.5x of warm: %.2f s\n",
    warm_up(times_in_new_process(large, 3))
  ))
  code <- shQuote("invisible(noncross::pvalue(5e-4, 1000, 'mn'))")
  cat(sprintf(
    "A new R process, with one p-value at n = 1000: %.2f s (R alone: %.2f s)\n",
    timing$warm_time(function() rscript("-e", code), 1),
    timing$warm_time(function() rscript("-e", "'invisible(0)'"), 0.5)
  ))
}

arguments <- commandArgs(trailingOnly = TRUE)
if (identical(arguments[1], "--times")) {
  print_times(works[[as.integer(arguments[2])]], as.double(arguments[3]))
} else {
  main()
}
