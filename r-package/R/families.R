# Finds the functions of a distribution from its name or its cdf.

lattice_families <- c(
  "binom", "geom", "hyper", "nbinom", "pois", "signrank", "wilcox"
)
continuous_families <- c(
  "beta", "cauchy", "chisq", "exp", "f", "gamma", "lnorm", "logis", "norm",
  "t", "unif", "weibull"
)

stats_cdfs <- function() {
  keys <- c(lattice_families, continuous_families)
  stats::setNames(mget(paste0("p", keys), asNamespace("stats")), keys)
}

# Other names for those families, where ours is not the start of the other.
family_aliases <- c(
  gaussian = "norm", lognorm = "lnorm", lognormal = "lnorm", chi2 = "chisq",
  student = "t", bernoulli = "binom", negbin = "nbinom"
)

# The cdf, the quantile function if there is one, and for a family of the stats
# package its name.
find_family <- function(dist, name, env) {
  if (is.character(dist) && length(dist) == 1) {
    family <- named_family(dist, name, env)
  } else if (is.function(dist)) {
    family <- list(cdf = dist)
  } else {
    fail(
      name, " must be a name, a distribution or a function",
      if (length(dist) > 1) "; for a second sample, use two_sample_test"
    )
  }
  if (is_quantile_function(family$cdf)) {
    fail(
      name, " must be a cdf, not a quantile function: give, say, pnorm or ",
      "\"norm\" for qnorm"
    )
  }
  known <- stats_cdfs()
  key <- if (is.character(dist) && identical(known[[dist]], family$cdf)) {
    dist
  } else {
    Find(function(key) identical(family$cdf, known[[key]]), names(known))
  }
  if (!is.null(key)) {
    family$quantile <- stats_function(paste0("q", key))
    family$name <- key
  }
  family
}

# A user's own cdf of p-values may well call its argument p too.
is_quantile_function <- function(f) {
  takes <- names(formals(f))
  identical(takes[1], "p") && "lower.tail" %in% takes &&
    isNamespace(environment(f))
}

named_family <- function(dist, name, env) {
  lookup <- function(symbol) {
    get0(symbol, env, mode = "function", ifnotfound = stats_function(symbol))
  }
  symbol <- if (is.null(lookup(paste0("p", dist)))) dist else paste0("p", dist)
  cdf <- if (nzchar(dist)) lookup(symbol)
  # "poisson" and "gaussian" are functions of the stats package too.
  if (is.null(cdf) || identical(names(formals(cdf)), "link")) {
    plain <- tolower(dist)
    known <- c(lattice_families, continuous_families)
    meant <- c(
      family_aliases[intersect(plain, names(family_aliases))],
      known[nchar(known) > 1 & startsWith(plain, known) | plain == known]
    )
    fail(
      name, " \"", dist, "\" is not a known distribution",
      if (length(meant) > 0) paste0("; did you mean \"", meant[[1]], "\"?")
    )
  }
  quantile <- lookup(sub("^p?", "q", symbol))
  # By R's convention its first argument is p, unlike that of q() or qr().
  is_quantile <- !is.null(quantile) &&
    identical(names(formals(quantile))[1], "p")
  list(cdf = cdf, quantile = if (is_quantile) quantile)
}

stats_function <- function(symbol) {
  stats <- asNamespace("stats")
  if (exists(symbol, getNamespaceInfo(stats, "exports"), inherits = FALSE)) {
    stats[[symbol]]
  }
}
