# Reads one sample, and makes it fit its null.

# One sample as a vector, of the class that it had.
single_sample <- function(x, name) {
  if (is.double(x) && is.null(attributes(x))) {
    return(x)
  }
  warn_of_table(x, name)
  flattened(x, name, ", or test each with gof_tests or two_sample_tests")
}

warn_of_table <- function(x, name) {
  if (inherits(x, c("table", "ftable"))) {
    warn(
      name, " is a table, and its frequencies are taken as the data; for the ",
      "values that it counts, give rep(as.numeric(names(", name, ")), ", name,
      ")"
    )
  }
}

# Data and their null on one scale: as pooled_scale(), with `dist` and `atoms`.
# Only the user's own cdf can take dates or durations, and gets them as such.
for_null <- function(parts, dist, atoms, env) {
  names <- names(parts)
  # The first part sets the scale, and the others must be of its kind.
  cdf <- if (length(parts) > 0 && is_time(parts[[1]])) own_cdf(dist, env)
  if (is.null(cdf)) {
    for (k in seq_along(parts)) parts[[k]] <- as_numbers(parts[[k]], names[k])
    return(list(values = parts, restore = identity, dist = dist, atoms = atoms))
  }
  scale <- scale_like(parts[[1]], names[1])
  if (!stats::is.stepfun(cdf)) {
    dist <- function(q, ...) unclass(cdf(scale$restore(q), ...))
  }
  list(
    values = Map(scale$convert, parts, names), restore = scale$restore,
    dist = dist,
    atoms = if (is_time(atoms)) scale$convert(atoms, "atoms") else atoms
  )
}

# The function that `dist` is or names; NULL if there is none.
cdf_of <- function(dist, env) {
  if (is.function(dist)) {
    dist
  } else if (is.character(dist) && length(dist) == 1 && nzchar(dist)) {
    get0(
      paste0("p", dist), env,
      mode = "function", ifnotfound = get0(dist, env, mode = "function")
    )
  }
}

# NULL for a package's function, which knows nothing of the data's unit.
own_cdf <- function(dist, env) {
  cdf <- cdf_of(dist, env)
  if (!is.null(cdf) && !isNamespace(environment(cdf))) cdf
}
