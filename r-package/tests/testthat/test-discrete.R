# The same null as a step function, whose last atom takes what is left.
listed <- function(density, parameters, atoms = 0:400) {
  masses <- do.call(density, c(list(atoms), parameters))
  stepfun(atoms, c(0, cumsum(masses)[-length(atoms)], 1))
}

expect_same <- function(x, dist, reference, parameters = list(), atoms = NULL) {
  for (statistic in c("ks", "mn", "hc")) {
    arguments <- c(list(x, dist), parameters, statistic = statistic)
    arguments$atoms <- atoms
    ours <- testthat::expect_silent(do.call(gof_test, arguments))
    theirs <- gof_test(x, reference, statistic = statistic)
    testthat::expect_equal(ours$statistic, theirs$statistic, tolerance = 1e-9)
    testthat::expect_equal(ours$p.value, theirs$p.value, tolerance = 1e-9)
  }
}

# A package's families, by their r, d and p functions, that draw whole numbers.
discrete_families <- function(package) {
  exports <- getNamespaceExports(package)
  names <- sub("^d", "", grep("^d", exports, value = TRUE))
  names <- names[paste0("p", names) %in% exports]
  names <- names[paste0("r", names) %in% exports]
  values <- list(
    size = 9, prob = 0.4, m = 10, n = 7, k = 8, lambda = 3.1, p0 = 0.3,
    mean = 3
  )
  families <- lapply(stats::setNames(nm = names), function(name) {
    f <- function(prefix) getExportedValue(package, paste0(prefix, name))
    parameters <- values[intersect(names(formals(f("d")))[-1], names(values))]
    set.seed(1)
    x <- tryCatch(do.call(f("r"), c(25, parameters)), error = function(e) 0.5)
    if (all(x == round(x))) {
      list(x = x, cdf = f("p"), density = f("d"), parameters = parameters)
    }
  })
  Filter(Negate(is.null), families)
}

test_that("every discrete family of stats equals its list of atoms", {
  families <- discrete_families("stats")
  expect_setequal(names(families), noncross:::lattice_families)
  for (name in names(families)) {
    family <- families[[name]]
    reference <- listed(family$density, family$parameters)
    expect_same(family$x, name, reference, family$parameters)
    expect_same(family$x / 100 * 100, family$cdf, reference, family$parameters)
  }
})

test_that("every discrete family of actuar equals its list of atoms", {
  skip_if_not_installed("actuar")
  families <- discrete_families("actuar")
  expect_gte(length(families), 12)
  for (family in families) {
    reference <- listed(family$density, family$parameters)
    for (atoms in list("integers", 0:200)) {
      expect_same(family$x, family$cdf, reference, family$parameters, atoms)
    }
  }
})

test_that("a step function gives one answer at every scale", {
  for (s in c(1e-12, 1e-9, 1, 1e12)) {
    expect_warning(
      test <- gof_test(c(3.5, 3.6, 3.7) * s, ecdf(1:4 * s)),
      "x\\[1\\] is .* probability zero.*3 such values"
    )
    expect_equal(test$p.value, 0.03125)
    noisy <- c(1, 3, 3, 3) * 0.1 * s
    expect_same(noisy, ecdf(1:4 / 10 * s), ecdf(1:4 * 0.1 * s))
  }
  test <- gof_test(rep(1:4 / 10, 10), stepfun(seq(0.1, 0.4, 0.1), 0:4 / 4))
  expect_identical(c(test$statistic[[1]], test$p.value), c(0, 1))
})

test_that("a mixture with a cdf that blurs its argument is exact", {
  mixture <- function(q) 0.5 * ppois(q, 2) + 0.5 * pexp(q)
  # One point is as extreme as its own tail.
  expected <- 1 - 0.5 * ppois(2, 2) - 0.5 * pexp(3)
  for (atoms in list("integers", 0:40)) {
    test <- expect_silent(
      gof_test(3, mixture, atoms = atoms, alternative = "less")
    )
    expect_equal(test$p.value, expected, tolerance = 1e-11)
  }
})

test_that("doubts about a null are warnings, and its faults errors", {
  expect_warning(gof_test(c(0:3, 100), "binom", 3, 0.5), "x\\[5\\] is 100")
  expect_warning(
    gof_test(c(0, 1, 2, 5), function(q) ppois(q, 2)), "jumps at the data.*atoms"
  )
  expect_warning(gof_test(c(0.2, 0.7), "unif", atoms = 0.5), "does not jump")
  expect_error(
    gof_test(1, stepfun(0:12, c(0, ppois(0:12, 3.1)))),
    sprintf("tends to %.7f, not 1", ppois(12, 3.1))
  )
  expect_error(gof_test(1, "pois", -1), "lambda must be 0 or more")
  expect_error(gof_test(1, "hyper", -1, 2, 1), "check its parameters")
})

# The level of bayesplot's band for a gamma, by a walk over the counts.
rank_level <- function(gamma, n, grid) {
  limits <- bayesplot:::ecdf_intervals(gamma, n, grid)
  counts <- 0
  inside <- 1
  for (k in seq_len(grid)) {
    to <- limits$lower[k + 1]:limits$upper[k + 1]
    step <- function(a, b) dbinom(b - a, n - a, 1 / (grid - k + 1))
    inside <- inside %*% outer(counts, to, step)
    counts <- to
  }
  1 - sum(inside)
}

test_that("the band of ranks is bayesplot's at the last level below alpha", {
  skip_if_not_installed("bayesplot")
  for (size in list(c(100, 20), c(250, 50), c(200, 10), c(1000, 100))) {
    ours <- band(size[1], dist = ecdf(seq_len(size[2])))
    level <- function(gamma) rank_level(gamma, size[1], size[2])
    expect_equal(level(2 * ours$threshold), ours$level, tolerance = 1e-10)
    above <- level(2 * ours$threshold * (1 + 1e-6))
    expect_true(ours$level <= 0.05 && above > 0.05)
  }
  # Its optimiser finds one of the two levels beside alpha here, if not always.
  gamma <- bayesplot:::adjust_gamma(1000, K = 100, prob = 0.95)
  expect_equal(level(gamma), above)
})
