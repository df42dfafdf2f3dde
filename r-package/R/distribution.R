# Hands R's distributions, step functions and plain cdfs to the engine.

# The engine's options for a distribution. A name is looked up from `env`.
distribution_options <- function(dist, name, parameters, env, atoms = NULL,
                                 fit = FALSE) {
  parameters <- as.list(parameters)
  options <- list(
    atoms = if (is.character(atoms) && length(atoms) == 1) {
      atoms
    } else {
      as_vector(atoms, "atoms", optional = TRUE)
    }
  )
  if (is.null(dist)) {
    refuse_parameters(parameters, paste("parameters were given, but no", name))
  } else if (isTRUE(fit)) {
    options <- c(options, fit_family(dist, env, parameters))
  } else if (stats::is.stepfun(dist)) {
    refuse_parameters(parameters, "a step function takes no parameters")
    options <- c(options, step_options(dist))
  } else {
    family <- find_family(dist, name, env)
    check_parameters(family, parameters, name)
    options <- c(options, family_options(family, parameters))
  }
  stats::setNames(options, paste0(name, ".", names(options)))
}

# A named one is more likely a misspelt argument.
refuse_parameters <- function(parameters, complaint) {
  for (given in names(parameters)[nzchar(names(parameters))]) {
    refuse_argument(given, otherwise = complaint)
  }
  if (length(parameters) > 0) {
    fail(complaint)
  }
}

check_parameters <- function(family, parameters, name) {
  for (given in names(parameters)[nzchar(names(parameters))]) {
    takes <- as.character(names(formals(args(family$cdf))))[-1]
    if (!"..." %in% takes && !any(startsWith(takes, given))) {
      own <- setdiff(takes, c("lower.tail", "log.p"))
      listed <- if (length(own) > 0) toString(own) else "no parameters"
      refuse_argument(given, own, paste(name, "takes", listed))
    }
  }
  # R would recycle them along whichever points it is given.
  if (!is.null(family$name) && any(lengths(parameters) != 1)) {
    fail(name, " must be a single distribution, but its parameters are vectors")
  }
}

fit_family <- function(dist, env, parameters) {
  family <- find_family(dist, "dist", env)
  check_parameters(family, parameters, "dist")
  list(
    family = c(family$name, if (is.character(dist)) paste0(dist, "()"))[1],
    parameters = as.double(length(parameters) > 0)
  )
}

family_options <- function(family, parameters) {
  bind <- function(f, upper) {
    if (is.null(f) || upper && !"lower.tail" %in% names(formals(args(f)))) {
      return(NULL)
    }
    fixed <- c(parameters, if (upper) list(lower.tail = FALSE))
    elementwise(function(x) do.call("f", c(list(quote(x)), fixed)))
  }
  options <- list(
    cdf = bind(family$cdf, FALSE),
    sf = bind(family$cdf, TRUE),
    ppf = bind(family$quantile, FALSE),
    isf = bind(family$quantile, TRUE)
  )
  if (any(family$name == lattice_families)) {
    options$lattice <- c(0, suppressWarnings(options$ppf(c(0, 1))))
  } else if (!is.null(family$name)) {
    options$continuous <- 1
  }
  options
}

# The cdf with the steps of a step function, whichever side it is closed on.
step_options <- function(f) {
  knots <- as.double(stats::knots(f))
  between <- utils::head(knots, -1) / 2 + knots[-1] / 2
  between <- pmax(pmin(between, .Machine$double.xmax), -.Machine$double.xmax)
  levels <- f(c(-Inf, between, Inf))
  list(cdf = function(x) levels[findInterval(x, knots) + 1], points = knots)
}
