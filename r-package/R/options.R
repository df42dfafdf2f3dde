# The options that several functions share, beside those of the statistic.

data_options <- function(na_rm, total = NULL, neglog10 = FALSE) {
  list(
    omit = as_switch(na_rm, "na.rm"), total = as_option(total, "total"),
    neglog10 = as_switch(neglog10, "neglog10")
  )
}

fit_options <- function(fit, runs, seed) {
  list(
    fit = as_switch(fit, "fit"), runs = as_option(runs, "runs", 9999),
    seed = as_option(seed, "seed", 0)
  )
}

correlation_options <- function(correlation, tails) {
  if (length(dim(correlation)) > 1) {
    fail(
      "correlation must be a single number: no exact answer exists for a ",
      "matrix. The manual's migration page shows how to approximate one by a ",
      "number"
    )
  }
  list(
    correlation = as_option(correlation, "correlation", 0),
    tails = as_option(tails, "tails", 2)
  )
}

# A flag that is sent only if it is set.
as_switch <- function(x, name) {
  if (as_flag(x, name) == 1) 1
}
