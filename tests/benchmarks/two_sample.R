# Two samples, sorting included, against KSgeneral's KS2sample and
# Kuiper2sample.
#
#   Rscript tests/benchmarks/two_sample.R [--ksgeneral PATH]
#
# PATH is the installed package, or the library that holds it. Without it the
# usual libraries are searched, and if it is not there our times stand alone.
library(noncross)
timing <- new.env()
sys.source("tests/benchmarks/timing.R", timing)

arguments <- commandArgs(trailingOnly = TRUE)
path <- arguments[which(arguments == "--ksgeneral") + 1]
libraries <- c(path, dirname(path), .libPaths())
has_peer <- requireNamespace("KSgeneral", lib.loc = libraries, quietly = TRUE)
if (length(path) > 0 && !has_peer) {
  stop("no installed KSgeneral at ", path)
}

# Sizes with no common factor, and a shift that gives an ordinary p-value.
samples <- function(n, shift = 2 / sqrt(n)) {
  set.seed(1)
  list(x = rnorm(n), y = rnorm(n + 1, shift))
}

ours <- function(data, ...) {
  force(data)
  timing$warm_time(function() two_sample_test(data$x, data$y, ...))
}

compare <- function(n, alternative, target) {
  data <- samples(n)
  time <- ours(data, alternative = alternative)
  peer <- NA
  if (has_peer) {
    p <- two_sample_test(data$x, data$y, alternative = alternative)$p.value
    peer <- timing$peer(paste("KS2sample", n, alternative), function() {
      # Its default tolerance spans many values of a large test.
      test <- KSgeneral::KS2sample(
        data$x, data$y, alternative, tol = 0.25 / n / (n + 1)
      )
      stopifnot(abs(test$p.value / p - 1) < 1e-9)
    })
  }
  work <- sprintf("`two_sample_test`, %s, %d each", alternative, n)
  timing$report(work, time, peer, target)
  invisible(time)
}

compare_kuiper <- function(n, n2, target) {
  set.seed(1)
  data <- list(x = rnorm(n), y = rnorm(n2, sd = 1.3))
  time <- ours(data, statistic = "kuiper")
  peer <- NA
  if (has_peer) {
    # The peer's p-value may leave out the observed value itself.
    v <- two_sample_test(data$x, data$y, statistic = "kuiper")$statistic
    p <- pvalue(v + c(0, 0.5) / n / n2, n, "kuiper", n2 = n2)
    peer <- timing$peer("Kuiper2sample", function() {
      test <- KSgeneral::Kuiper2sample(data$x, data$y)
      stopifnot(min(abs(test$p.value / p - 1)) < 1e-9)
    })
  }
  work <- sprintf("`two_sample_test`, `kuiper`, %d against %d", n, n2)
  timing$report(work, time, peer, target)
}

# Whether a new process with a heap of 64 bytes a point can test two samples.
fits_in_heap <- function(n, shift) {
  code <- sprintf(
    "options(java.parameters = '-Xmx%dk')
     invisible(noncross::two_sample_test(rnorm(%d), rnorm(%d, %g)))",
    64 * 2 * n %/% 1024, n, n + 1, shift
  )
  system2(file.path(R.home("bin"), "Rscript"), c("-e", shQuote(code))) == 0
}

invisible(replicate(3, ours(samples(1e5))))
cat("| Work | noncross | KSgeneral | Ratio | Target |\n|---|---|---|---|---|\n")
compare(100, "two.sided", "1x")
tenth <- compare(1e5, "two.sided", "")
compare(1e5, "greater", "200x")
million <- compare(1e6, "two.sided", "30x")
compare_kuiper(200, 301, "30x")
cat(sprintf(
  "\nTen times the data costs %.1f times as much (target: 13).\n",
  million / tenth
))
cat(sprintf(
  "A million each in a heap of 64 bytes a point: %s; far in the tail: %s.\n",
  fits_in_heap(1e6, 0.002), fits_in_heap(1e6, 0.1)
))
central <- samples(1e6)
cat(sprintf(
  "A million each, in times of ks: hc %.1f, mn %.1f, ln p near -1e5 %.1f.\n",
  ours(central, statistic = "hc") / million,
  ours(central, statistic = "mn") / million,
  ours(samples(1e6, 0.8)) / million
))
