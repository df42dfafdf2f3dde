# Finds a distribution from its name or its cdf, and hands it to the engine.
#
# A distribution is a list of:
# - `cdf`, and `quantile` if it has such a function;
# - `name`, for a family of the stats package or of the engine alone;
# - `written`, its name or expression in the user's call;
# - the `parameters`, `atoms` and `fit` that were given with it.
# Each of them may be absent.

lattice_families <- c(
  "binom", "geom", "hyper", "nbinom", "pois", "signrank", "wilcox"
)
stats_families <- c(
  "beta", "cauchy", "chisq", "exp", "f", "gamma", "lnorm", "logis", "norm",
  "t", "unif", "weibull", lattice_families
)
stats_namespace <- asNamespace("stats")
stats_cdfs <- as.list(paste0("p", stats_families))
names(stats_cdfs) <- stats_families

# The families that R lacks, and their parameters.
engine_families <- list(
  gumbel = c("location", "scale"), pareto = c("shape", "min")
)

# Other names for those families, where ours is not the start of the other.
family_aliases <- c(
  gaussian = "norm", lognorm = "lnorm", lognormal = "lnorm", chi2 = "chisq",
  student = "t", bernoulli = "binom", negbin = "nbinom"
)

# `role` is "dist" or "truth". A name is looked up from `env`.
find_distribution <- function(dist, role, env, written = NULL) {
  if (is.character(dist) && length(dist) == 1) {
    named_distribution(dist, role, env)
  } else if (is.function(dist)) {
    distribution_of(dist, role, if (is.language(written)) written)
  } else if (!is.null(dist)) {
    fail(
      role, " must be a name, a distribution or a function",
      if (is_formula(dist) || is.data.frame(dist) && length(dist) > 1) {
        "; for a formula and its data, use gof_tests or two_sample_test"
      } else if (length(dist) > 1) {
        "; for a second sample, use two_sample_test"
      }
    )
  }
}

named_distribution <- function(dist, role, env) {
  symbol <- stats_cdfs[[dist]]
  if (!is.null(symbol)) {
    own <- stats_namespace[[symbol]]
    if (identical(get0(symbol, env, "function", ifnotfound = own), own)) {
      return(list(cdf = own, name = dist))
    }
  }
  symbol <- paste0("p", dist)
  cdf <- visible_function(symbol, env)
  if (is.null(cdf) || !nzchar(dist)) {
    symbol <- dist
    cdf <- visible_function(symbol, env)
  }
  # "poisson" and "gaussian" are functions of the stats package too.
  if (is.null(cdf) || identical(names(formals(cdf)), "link")) {
    return(engine_family(dist, role))
  }
  found <- distribution_of(cdf, role, as.name(dist))
  quantile <- visible_function(sub("^p?", "q", symbol), env)
  # By R's convention its first argument is p, unlike that of q() or qr().
  if (!is.null(quantile) && identical(names(formals(quantile))[1], "p")) {
    found$quantile <- quantile
  }
  found
}

distribution_of <- function(cdf, role, written) {
  if (is_quantile_function(cdf)) {
    fail(
      role, " must be a cdf, not a quantile function: give, say, pnorm or ",
      "\"norm\" for qnorm"
    )
  }
  is_cdf <- function(name) identical(cdf, stats_namespace[[stats_cdfs[[name]]]])
  name <- if (identical(environment(cdf), stats_namespace)) {
    Find(is_cdf, stats_families)
  }
  list(cdf = cdf, name = name, written = written)
}

# A user's own cdf of p-values may well call its argument p too.
is_quantile_function <- function(f) {
  takes <- names(formals(f))
  identical(takes[1], "p") && "lower.tail" %in% takes &&
    isNamespace(environment(f))
}

# The functions of the stats package count even if it is not attached.
visible_function <- function(symbol, env) {
  if (!nzchar(symbol)) {
    return(NULL)
  }
  get0(symbol, env, mode = "function") %||% {
    exports <- getNamespaceInfo(stats_namespace, "exports")
    if (exists(symbol, exports, inherits = FALSE)) stats_namespace[[symbol]]
  }
}

# For a name that is no cdf's.
engine_family <- function(dist, role) {
  if (dist %in% names(engine_families)) {
    return(list(name = dist))
  }
  plain <- tolower(dist)
  known <- c(stats_families, names(engine_families))
  meant <- c(
    family_aliases[intersect(plain, names(family_aliases))],
    known[nchar(known) > 1 & startsWith(plain, known) | plain == known]
  )
  fail(
    role, " \"", dist, "\" is not a known distribution",
    if (length(meant) > 0) paste0("; did you mean \"", meant[[1]], "\"?")
  )
}

is_given <- function(dist) {
  !is.null(dist$cdf) || !is.null(dist$name)
}

# Whether the cdf is the user's, rather than a package's.
is_own <- function(dist) {
  !is.null(dist$cdf) && !isNamespace(environment(dist$cdf))
}

parameter_names <- function(dist) {
  if (!is.null(dist$cdf)) {
    as.character(names(formals(args(dist$cdf))))[-1]
  } else if (!is.null(dist$name)) {
    engine_families[[dist$name]]
  }
}

# Such as "gamma(2, rate = 3)"; NULL for a function that has no short name.
distribution_label <- function(dist) {
  name <- dist$name %||% short_text(dist$written)
  values <- dist$parameters
  if (is.null(name) || length(values) == 0) {
    return(name)
  }
  is_number <- vapply(values, is.numeric, NA) & lengths(values) == 1
  numbers <- as.double(unlist(values[is_number]))
  # The mean of standardised data is 0 but for rounding.
  numbers[abs(numbers) < 1e-13 * max(abs(numbers[is.finite(numbers)]), 0)] <- 0
  shown <- replace(rep("...", length(values)), is_number, signif(numbers, 4))
  shown <- sub("^ = ", "", paste0(names(values), " = ", shown))
  paste0(name, "(", toString(shown), ")")
}

# Data and their null on one scale: as pooled_scale(), with the null as `dist`.
# Only the user's own cdf can take dates or durations, and gets them as such.
for_null <- function(parts, dist, resolution = NULL) {
  names <- names(parts)
  # The first part sets the scale, and the others must be of its kind. A
  # package's function knows nothing of the data's unit.
  if (length(parts) == 0 || !is_time(parts[[1]]) || !is_own(dist)) {
    for (k in seq_along(parts)) parts[[k]] <- as_numbers(parts[[k]], names[k])
    return(list(
      values = parts, restore = identity, dist = dist,
      resolution = if (!is.null(resolution)) as_number(resolution, "resolution")
    ))
  }
  scale <- scale_like(parts[[1]], names[1])
  given <- dist
  if (!stats::is.stepfun(dist$cdf)) {
    dist$cdf <- function(q, ...) unclass(given$cdf(scale$restore(q), ...))
    dist$quantile <- NULL
  }
  if (is.function(dist$fit)) {
    dist$fit <- function(x) given$fit(scale$restore(x))
  }
  if (is_time(dist$atoms)) {
    dist$atoms <- scale$convert(dist$atoms, "atoms")
  }
  list(
    values = Map(scale$convert, parts, names), restore = scale$restore,
    dist = dist, resolution = scale$step(resolution)
  )
}

# The engine's options ---------------------------------------------------------

distribution_options <- function(dist, role = "dist") {
  options <- if (!is_given(dist)) {
    refuse_parameters(
      dist$parameters, paste("parameters were given, but no", role)
    )
  } else if (is.function(dist$fit)) {
    return(estimator_options(dist))
  } else if (isTRUE(dist$fit) || is.null(dist$cdf)) {
    check_parameters(dist, role)
    if (!is.null(dist$name) && !are_numbers(dist$parameters)) {
      fail("the parameters of ", role, " must be plain numbers")
    }
    family_options(dist, role)
  } else if (!is.null(dist$name) && are_numbers(dist$parameters)) {
    family_options(dist, role, function() callback_options(dist, role))
  } else {
    callback_options(dist, role)
  }
  c(options, if (!is.null(dist$atoms)) atom_options(dist$atoms, role))
}

prefixed <- function(options, role) {
  names(options) <- sprintf("%s.%s", role, names(options))
  options
}

are_numbers <- function(parameters) {
  for (value in parameters) {
    if (!is.numeric(value) || length(value) != 1 || is.object(value)) {
      return(FALSE)
    }
  }
  TRUE
}

atom_options <- function(atoms, role) {
  if (!is.character(atoms) || length(atoms) != 1) {
    atoms <- as_vector(atoms, "atoms", optional = TRUE)
  }
  prefixed(list(atoms = atoms), role)
}

# A family by its name and parameters. `callbacks` gives the options to send in
# their place if the engine does not serve it.
family_options <- function(dist, role, callbacks = NULL) {
  # A user's function must not pass for the family whose name it has.
  family <- dist$name %||% if (is.name(dist$written)) paste0(dist$written, "()")
  attr(family, "callbacks") <- callbacks
  options <- list(family = family)
  if (length(dist$parameters) > 0 && !is.null(dist$name)) {
    options$values <- as.double(unlist(dist$parameters, use.names = FALSE))
    keys <- names(dist$parameters)
    options$names <- if (!is.null(keys)) as_entries(keys)
  }
  prefixed(options, role)
}

# The arguments for a second try at a call that failed for this reason, or NULL.
with_callbacks <- function(arguments, reason) {
  role <- c(unserved = "dist", unserved.truth = "truth")[reason %||% ""]
  keys <- paste0(role, c(".family", ".values", ".names"))
  callbacks <- attr(arguments[[keys[1]]], "callbacks")
  if (!is.null(callbacks)) {
    c(arguments[!names(arguments) %in% keys], callbacks())
  }
}

callback_options <- function(dist, role) {
  if (stats::is.stepfun(dist$cdf)) {
    refuse_parameters(dist$parameters, "a step function takes no parameters")
    options <- step_options(dist$cdf)
  } else {
    check_parameters(dist, role)
    refuse_no_parameters(dist, role)
    options <- tail_functions(dist, function() dist$parameters)
    if (any(dist$name == lattice_families)) {
      options$lattice <- c(0, suppressWarnings(options$ppf(c(0, 1))))
    } else if (!is.null(dist$name)) {
      options$continuous <- 1
    }
  }
  options$label <- distribution_label(dist)
  prefixed(options, role)
}

# The cdf and the quantile function of both tails, as far as there are any.
# `parameters` turns the arguments after the points into a list of parameters.
tail_functions <- function(dist, parameters) {
  bind <- function(f, upper) {
    if (is.null(f) || upper && !"lower.tail" %in% names(formals(args(f)))) {
      return(NULL)
    }
    tail <- if (upper) list(lower.tail = FALSE)
    elementwise(function(x, ...) {
      do.call("f", c(list(quote(x)), parameters(...), tail))
    })
  }
  quantile <- if (is.null(dist$name)) {
    dist$quantile
  } else {
    stats_namespace[[paste0("q", dist$name)]]
  }
  list(
    cdf = bind(dist$cdf, FALSE), sf = bind(dist$cdf, TRUE),
    ppf = bind(quantile, FALSE), isf = bind(quantile, TRUE)
  )
}

# The cdf with the steps of a step function, whichever side it is closed on.
step_options <- function(f) {
  knots <- as.double(stats::knots(f))
  between <- utils::head(knots, -1) / 2 + knots[-1] / 2
  between <- pmax(pmin(between, .Machine$double.xmax), -.Machine$double.xmax)
  levels <- f(c(-Inf, between, Inf))
  cdf <- function(x) levels[findInterval(x, knots) + 1]
  class(cdf) <- class(f)
  list(cdf = cdf, points = knots)
}

# A family whose parameters the user's function `fit` estimates. The engine
# sees them as a vector without names. It fits the data before any run, and the
# attribute `estimates` of `estimator` gives that first result.
estimator_options <- function(dist) {
  if (is.null(dist$cdf) || stats::is.stepfun(dist$cdf)) {
    fail(
      "fit may be a function only if dist has a cdf with parameters in R; ",
      "give such a cdf as dist", if (is.null(dist$cdf)) ", or fit = TRUE"
    )
  }
  check_parameters(dist, "dist")
  first <- NULL
  estimator <- function(x) {
    estimates <- as_estimates(dist$fit(x))
    if (is.null(first)) {
      check_estimates(names(estimates), dist)
      first <<- estimates
    }
    if (!identical(lengths(estimates), lengths(first))) {
      fail("fit must return the same parameters for all data")
    }
    estimates
  }
  attr(estimator, "estimates") <- function() first
  options <- tail_functions(dist, function(values) {
    c(as.list(`names<-`(values, names(first))), dist$parameters)
  })
  if (!is.null(dist$name)) {
    kind <- if (dist$name %in% lattice_families) "counts" else "continuous"
    options[[kind]] <- 1
  }
  options$label <- distribution_label(dist)
  c(
    list(estimator = estimator), prefixed(options, "dist"),
    atom_options(dist$atoms, "dist")
  )
}

as_estimates <- function(result) {
  if (length(result) == 0 || !are_numbers(result)) {
    fail(
      "fit must return the parameters of dist, as a named list or vector of ",
      "numbers",
      if ("estimate" %in% names(result)) "; return the entry $estimate"
    )
  }
  vapply(result, as.double, 0)
}

check_estimates <- function(keys, dist) {
  takes <- setdiff(parameter_names(dist), c("lower.tail", "log.p"))
  for (key in keys[nzchar(keys)]) {
    if (key %in% names(dist$parameters)) {
      fail("fit estimates ", key, ": leave it out of the parameters of dist")
    }
    if (!"..." %in% takes && !any(startsWith(takes, key))) {
      fail(
        "fit must return the parameters of dist, which takes ",
        toString(takes), ", but it returns ", toString(keys)
      )
    }
  }
}

# Parameters that cannot be right ----------------------------------------------

# A named one is more likely a misspelt argument.
refuse_parameters <- function(parameters, complaint) {
  for (given in names(parameters)[nzchar(names(parameters))]) {
    refuse_argument(given, otherwise = complaint)
  }
  if (length(parameters) > 0) {
    fail(complaint)
  }
}

check_parameters <- function(dist, role) {
  keys <- names(dist$parameters)
  for (given in keys[nzchar(keys)]) {
    takes <- parameter_names(dist)
    if (!"..." %in% takes && !any(startsWith(takes, given))) {
      own <- setdiff(takes, c("lower.tail", "log.p"))
      listed <- if (length(own) > 0) toString(own) else "no parameters"
      refuse_argument(given, own, paste(role, "takes", listed))
    }
  }
  # R would recycle them along whichever points it is given.
  if (!is.null(dist$name) && any(lengths(dist$parameters) != 1)) {
    fail(
      role, " must be a single distribution, but its parameters are vectors",
      if (!is.null(dist$cdf) && role == "dist") transform_advice(dist)
    )
  }
}

refuse_no_parameters <- function(dist, role) {
  if (!is.null(dist$name) && length(dist$parameters) == 0 &&
    is.name(formals(dist$cdf)[[2]])) {
    own <- setdiff(parameter_names(dist), c("ncp", "lower.tail", "log.p"))
    fail(
      role, " \"", dist$name, "\" needs its parameters (", toString(own),
      "): give them", if (role == "truth") " as truth_args",
      if (endsWith(public_caller()$name, "_test")) ", or estimate them with fit"
    )
  }
}

# The probability integral transform, which is randomised at an atom.
transform_advice <- function(dist) {
  cdf_at <- function(point) paste0("p", dist$name, "(", point, ", ...)")
  paste0(
    "; if each datum has its own, leave dist out and give as x the uniform ",
    "values ",
    if (dist$name %in% lattice_families) {
      paste0("runif(length(x), ", cdf_at("x - 1"), ", ", cdf_at("x"), ")")
    } else {
      cdf_at("x")
    },
    ", with the parameters in place of the dots. Parameters that were fitted ",
    "to x make the p-value too large"
  )
}

# The parameter n of phyper() and its like cannot pass through a function whose
# own n is the sample size.
refuse_second_n <- function(dist) {
  is_needed <- !is.null(dist$cdf) && is.name(formals(dist$cdf)[-1][["n"]])
  parameters <- dist$parameters
  if (is_needed && sum(nzchar(names(parameters))) == length(parameters)) {
    fail(
      "n is the sample size here, and cannot also be a parameter of dist; ",
      "give a function such as dist = function(q) phyper(q, 10, 7, 8), with ",
      "atoms = \"integers\" if it is discrete"
    )
  }
}
