# Hands R's distributions, step functions and plain cdfs to the engine.

lattice_families <- c(
  "binom", "geom", "hyper", "nbinom", "pois", "signrank", "wilcox"
)
continuous_families <- c(
  "beta", "cauchy", "chisq", "exp", "f", "gamma", "lnorm", "logis", "norm",
  "t", "unif", "weibull"
)

# The engine's options for a distribution. A name is looked up from `env`.
distribution_options <- function(dist, name, parameters, env, atoms = NULL) {
  options <- list(atoms = as_vector(atoms, "atoms", optional = TRUE))
  if (is.null(dist)) {
    if (length(parameters) > 0) {
      fail("parameters were given, but no ", name)
    }
  } else if (stats::is.stepfun(dist)) {
    options <- c(options, list(cdf = right_continuous(dist), discrete = 1))
  } else {
    family <- find_family(dist, name, env)
    options <- c(options, family_options(family, as.list(parameters)))
  }
  stats::setNames(options, paste0(name, ".", names(options)))
}

# The cdf, the quantile function if there is one, and whether it is a lattice.
find_family <- function(dist, name, env) {
  quantile <- NULL
  if (is.character(dist) && length(dist) == 1) {
    lookup <- function(symbol) {
      get0(symbol, env, mode = "function", ifnotfound = stats_function(symbol))
    }
    is_family <- !is.null(lookup(paste0("p", dist)))
    symbol <- if (is_family) paste0("p", dist) else dist
    cdf <- if (nzchar(dist)) lookup(symbol)
    if (is.null(cdf)) {
      fail(name, " \"", dist, "\" is not a known distribution")
    }
    quantile <- quantile_function(lookup(sub("^p?", "q", symbol)))
  } else if (is.function(dist)) {
    cdf <- dist
  } else {
    fail(name, " must be a name, a distribution or a function")
  }
  family <- Find(
    function(family) {
      identical(cdf, getExportedValue("stats", paste0("p", family)))
    },
    c(lattice_families, continuous_families)
  )
  if (!is.null(family)) {
    quantile <- getExportedValue("stats", paste0("q", family))
  }
  list(
    cdf = cdf, quantile = quantile, lattice = any(family == lattice_families)
  )
}

# By R's convention its first argument is p, unlike that of q() or qr().
quantile_function <- function(f) {
  if (!is.null(f) && identical(names(formals(f))[1], "p")) f
}

stats_function <- function(symbol) {
  if (symbol %in% getNamespaceExports("stats")) {
    getExportedValue("stats", symbol)
  }
}

family_options <- function(family, parameters) {
  # R's discrete cdfs round their argument, each in its own way.
  prepare <- if (family$lattice) floor else identity
  bind <- function(f, upper, prepare = identity) {
    if (is.null(f) || upper && !"lower.tail" %in% names(formals(args(f)))) {
      return(NULL)
    }
    fixed <- c(parameters, if (upper) list(lower.tail = FALSE))
    elementwise(function(x) do.call("f", c(list(quote(prepare(x))), fixed)))
  }
  list(
    cdf = bind(family$cdf, FALSE, prepare),
    sf = bind(family$cdf, TRUE, prepare),
    ppf = bind(family$quantile, FALSE),
    isf = bind(family$quantile, TRUE),
    discrete = as.double(family$lattice)
  )
}

# The cdf with the steps of a step function, whichever side it is closed on.
right_continuous <- function(f) {
  knots <- stats::knots(f)
  between <- (utils::head(knots, -1) + knots[-1]) / 2
  levels <- f(c(-Inf, between, Inf))
  function(x) levels[findInterval(x, knots) + 1]
}
