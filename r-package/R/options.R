# Reads the options that the public functions share. One that the user did not
# give costs nothing and is not sent: the engine has the same default.

option_names <- c(
  "statistic", "alternative", "k0", "k1", "s", "tmin", "weight", "alpha", "log",
  "na.rm", "total", "neglog10", "correlation", "tails", "fit", "runs", "seed",
  "atoms", "resolution", "counts", "data"
)

# A user's cdf may have a parameter with one of these names. What is given under
# that name is then the cdf's, as any other name would be.
shared_with_tests <- c(
  "total", "neglog10", "correlation", "tails", "fit", "runs", "seed",
  "resolution", "counts", "data"
)

# The options that were given to the calling function, whose match.call() this
# is, as a named list. Those in `except` are not evaluated.
given_options <- function(call, frame = parent.frame(), except = NULL) {
  keys <- names(call)
  keys <- keys[keys %in% option_names]
  if (length(keys) == 0) {
    return(list())
  }
  # A name that is not in the frame has gone into the dots.
  mget(keys[keys %in% names(frame) & !keys %in% except], frame)
}

# As given_options(), with the distribution that `dist` and its `parameters`
# describe, if any, as the entry `dist`. The cdf has the first claim on `shared`
# names.
given_with_null <- function(call, dist, parameters, shared = "resolution",
                            written = substitute(dist, parent.frame())) {
  given <- given_options(call, parent.frame())
  if (is.null(dist) && length(parameters) == 0 && is.null(given[["atoms"]])) {
    return(given)
  }
  dist <- find_distribution(dist, "dist", parent.frame(2), written)
  if (is.null(dist$name) && length(given) > 0) {
    is_claimed <- names(given) %in% intersect(parameter_names(dist), shared)
    parameters <- c(parameters, given[is_claimed])
    given <- given[!is_claimed]
  }
  given$dist <- with_parameters(dist, parameters, given)
  given
}

with_parameters <- function(dist, parameters, given) {
  c(dist, list(
    parameters = parameters, atoms = given[["atoms"]], fit = given[["fit"]]
  ))
}

# The given options as the engine takes them, but for those that go with the
# data or the distribution.
engine_options <- function(given) {
  options <- list()
  for (key in names(given)) {
    value <- given[[key]]
    switch(key,
      statistic = options <- c(options, statistic_options(value)),
      na.rm = options$omit <- as_switch(value, key),
      dist = , atoms = , resolution = , counts = , data = , y = NULL,
      options[[key]] <- engine_option(value, key)
    )
  }
  options
}

engine_option <- function(value, key) {
  switch(key,
    alternative = if (!is.null(value)) as_alternative(value),
    log = , neglog10 = , detrend = as_switch(value, key),
    log10 = if (!is.null(value)) as_flag(value, key),
    fit = if (is.function(value)) 1 else as_switch(value, key),
    weight = if (is.function(value)) {
      elementwise(value)
    } else {
      as_option(value, key, 0)
    },
    correlation = as_correlation(value),
    tails = as_option(value, key, 2),
    as_option(value, key)
  )
}

as_correlation <- function(correlation) {
  if (length(dim(correlation)) > 1) {
    fail(
      "correlation must be a single number: no exact answer exists for a ",
      "matrix. The manual's migration page shows how to approximate one by a ",
      "number"
    )
  }
  as_option(correlation, "correlation", 0)
}

# The options of a function that has a null and a sample size, but no data.
law_options <- function(given) {
  options <- engine_options(given)
  if (!is.null(given$dist)) {
    refuse_second_n(given$dist)
    options <- c(options, distribution_options(given$dist))
  }
  if (!is.null(given$resolution)) {
    options$resolution <- as_number(given$resolution, "resolution")
  }
  options
}

# The options for the frequencies of one sample, or as a list for those of two.
count_options <- function(counts, samples = 1) {
  if (is.null(counts)) {
    return(NULL)
  }
  if (samples == 1) {
    return(list(x.counts = as_vector(counts, "counts")))
  }
  if (!is.list(counts) || length(counts) != 2) {
    fail(
      "counts must be a list of the counts of x and those of y, with NULL ",
      "for a sample that has none"
    )
  }
  if (setequal(names(counts), c("x", "y"))) {
    counts <- list(counts[["x"]], counts[["y"]])
  }
  list(
    x.counts = as_vector(counts[[1]], "counts", optional = TRUE),
    y.counts = as_vector(counts[[2]], "counts", optional = TRUE)
  )
}
