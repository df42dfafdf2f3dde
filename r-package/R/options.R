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

# A user's cdf may have a parameter with the name of one of these arguments.
# What is given under that name is then the cdf's, as any other name would be.
shared_names <- c(
  "total", "neglog10", "correlation", "tails", "fit", "runs", "seed"
)

# Those parameters; in the caller, their arguments go back to the defaults.
reclaim_parameters <- function(dist, env) {
  if (is.null(dist)) {
    return(NULL)
  }
  caller <- sys.parent()
  frame <- sys.frame(caller)
  parameters <- list()
  taken <- cdf_parameters(dist, env)
  for (name in taken[taken %in% shared_names]) {
    if (!eval(call("missing", name), frame)) {
      parameters[name] <- list(frame[[name]])
      frame[[name]] <- formals(sys.function(caller))[[name]]
    }
  }
  parameters
}

cdf_parameters <- function(dist, env) {
  cdf <- cdf_of(dist, env)
  if (!is.null(cdf)) names(formals(cdf))[-1]
}

# The parameter n of phyper() and its like cannot pass through a function whose
# own n is the sample size.
refuse_second_n <- function(dist, parameters, env) {
  taken <- if (!is.null(dist)) cdf_parameters(dist, env)
  is_by_name <- sum(nzchar(names(parameters))) == length(parameters)
  is_needed <- "n" %in% taken && is.name(formals(cdf_of(dist, env))$n)
  if (is_needed && is_by_name) {
    fail(
      "n is the sample size here, and cannot also be a parameter of dist; ",
      "give a function such as dist = function(q) phyper(q, 10, 7, 8), with ",
      "atoms = \"integers\" if it is discrete"
    )
  }
}
