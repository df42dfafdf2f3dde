# The options that several functions share, beside those of the statistic.

null_options <- function(dist, atoms, env, parameters, fit = FALSE) {
  if (!is.null(dist) || !is.null(atoms) || length(parameters) > 0) {
    distribution_options(dist, "dist", parameters, env, atoms, fit)
  }
}

data_options <- function(na_rm, total = NULL, neglog10 = FALSE) {
  list(
    omit = as_switch(na_rm, "na.rm"), total = as_option(total, "total"),
    neglog10 = as_switch(neglog10, "neglog10")
  )
}

fit_options <- function(fit, runs, seed) {
  list(
    fit = as_switch(fit, "fit"), runs = as_option(runs, "runs"),
    seed = as_option(seed, "seed")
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
  if (!identical(x, FALSE) && as_flag(x, name) == 1) 1
}

# A user's cdf may have a parameter with the name of one of these arguments.
# What is given under that name is then the cdf's, as any other name would be.
shared_names <- c(
  "total", "neglog10", "correlation", "tails", "fit", "runs", "seed"
)

# Those parameters; in the caller, their arguments go back to the defaults.
reclaim_parameters <- function(dist, env) {
  cdf <- cdf_of(dist, env)
  if (is.null(cdf)) {
    return(NULL)
  }
  caller <- sys.parent()
  frame <- sys.frame(caller)
  parameters <- list()
  taken <- names(formals(cdf))[-1]
  for (name in taken[taken %in% shared_names]) {
    if (!eval(call("missing", name), frame)) {
      parameters[name] <- list(frame[[name]])
      frame[[name]] <- formals(sys.function(caller))[[name]]
    }
  }
  parameters
}

# The parameter n of phyper() and its like cannot pass through a function whose
# own n is the sample size.
refuse_second_n <- function(dist, parameters, env) {
  cdf <- cdf_of(dist, env)
  is_needed <- !is.null(cdf) && is.name(formals(cdf)[-1][["n"]])
  if (is_needed && sum(nzchar(names(parameters))) == length(parameters)) {
    fail(
      "n is the sample size here, and cannot also be a parameter of dist; ",
      "give a function such as dist = function(q) phyper(q, 10, 7, 8), with ",
      "atoms = \"integers\" if it is discrete"
    )
  }
}
