# Each way to spell the parameters of the families that the engine evaluates.
spellings <- list(
  norm = list(list(), list(1, 2), list(sd = 2, 1), list(m = 1L, 3)),
  lnorm = list(list(), list(1, 0.5), list(sdlog = 2), list(mean = 1, sd = 2)),
  exp = list(list(), list(3), list(r = 0.1)),
  unif = list(list(), list(-1, 4), list(max = 3)),
  gamma = list(
    list(2), list(0.3, 4), list(scale = 4, 2), list(sh = 50, rate = 2)
  ),
  chisq = list(list(3), list(df = 0.5), list(3, 2), list(3, ncp = 2)),
  t = list(list(4), list(df = 1.5), list(Inf)),
  beta = list(list(2, 3), list(shape2 = 0.5, 4)),
  weibull = list(list(2), list(0.5, 10), list(sc = 3, sh = 7)),
  logis = list(list(), list(1, 2), list(scale = 3, loc = -1)),
  cauchy = list(list(1, 2)),
  pois = list(list(3), list(lam = 400)),
  binom = list(list(10, 0.3), list(prob = 0.9, 200L)),
  nbinom = list(list(3, 0.4), list(size = 0.7, mu = 5), list(mu = 2, 4)),
  geom = list(list(0.2), list(pr = 0.01))
)

test_that("the engine's families agree with R's own functions", {
  for (name in names(spellings)) {
    for (parameters in spellings[[name]]) {
      r_function <- function(prefix, x, ...) {
        do.call(paste0(prefix, name), c(list(x), parameters, list(...)))
      }
      # nolint start: object_name_linter.
      pown <- function(q, lower.tail = TRUE) {
        r_function("p", q, lower.tail = lower.tail)
      }
      # nolint end
      is_discrete <- name %in% noncross:::lattice_families
      atoms <- if (is_discrete) "integers"
      # Each tail in turn decides the statistic.
      for (side in c("greater", "less")) {
        tails <- c(1e-5, 0.2, 0.45, 0.7)
        x <- r_function("q", tails, lower.tail = side == "greater")
        test <- function(...) {
          gof_test(x, ..., statistic = "mn", alternative = side)$p.value
        }
        for (dist in list(name, get(paste0("p", name)))) {
          expect_equal(
            do.call(
              test, c(list(dist), parameters)
            ) / test(pown, atoms = atoms),
            1,
            tolerance = 1e-9, label = paste(name, deparse1(parameters))
          )
        }
      }
      if (!is_discrete) {
        edges <- do.call(
          band, c(list(5, 0.05, "mn", NULL, dist = name), parameters)
        )
        expect_equal(edges$upper, r_function("q", band(5)$upper))
      }
    }
  }
})

test_that("the engine has the Gumbel and Pareto, unless a cdf has that name", {
  x <- c(2.2, 3.1, 4.5, 9)
  expected <- function(p) ks.test(p, "punif")$p.value
  in_base <- function(call) {
    eval(substitute(call), list(x = x), baseenv())$p.value
  }
  expect_equal(
    in_base(noncross::gof_test(x, "gumbel", 3, scale = 2)),
    expected(exp(-exp(-(x - 3) / 2)))
  )
  expect_equal(
    in_base(noncross::gof_test(x, "pareto", min = 2, shape = 1.5)),
    expected(1 - (2 / x)^1.5)
  )
  pnorm <- pgumbel <- function(q, top) punif(q, 0, top)
  for (name in c("gumbel", "norm")) {
    expect_equal(gof_test(x, name, 10)$p.value, expected(x / 10))
    expect_error(gof_test(x, name, fit = TRUE), class = "noncross_input_error")
  }
})

test_that("a truth falls back to R's functions apart from the null", {
  wrapped <- function(f) function(q) f(q)
  for (pair in list(c("cauchy", "norm"), c("norm", "cauchy"))) {
    cdfs <- lapply(paste0("p", pair), function(name) wrapped(get(name)))
    expect_equal(
      gof_power(20, pair[1], pair[2]), gof_power(20, cdfs[[1]], cdfs[[2]])
    )
  }
})

test_that("a resolution gives the discrete null of the rounded values", {
  x <- c(-2, 0, 0, 0, 1, 1, 3) / 2
  grid <- (-20:20) / 2
  steps <- stepfun(grid, c(0, pnorm(grid[-41] + 0.25), 1))
  for (dist in list("norm", function(q) pnorm(q))) {
    found <- expect_silent(gof_test(x, dist, resolution = 0.5))
    expect_equal(found$p.value, gof_test(x, steps)$p.value)
    expect_equal(
      pvalue(0.3, 7, dist = dist, resolution = 0.5),
      pvalue(0.3, 7, dist = steps)
    )
  }
  expect_equal(
    band(7, dist = "norm", resolution = 0.5)$level, band(7, dist = steps)$level
  )
  table <- gof_tests(list(x), "norm", resolution = 0.5)
  expect_equal(table$p.value, found$p.value)
})

test_that("the defaults in the signatures are the engine's", {
  x <- c(0.11, 0.35, 0.4, 0.93)
  calls <- list(
    list(gof_test, x), list(gof_test, x, "norm", fit = TRUE),
    list(gof_test, x, correlation = 0.3),
    list(gof_test, x, statistic = "renyi"),
    list(gof_tests, list(x)), list(gof_tests, list(x), "norm", fit = TRUE),
    list(two_sample_test, x, x^2), list(two_sample_tests, list(x), list(x^2)),
    list(pvalue, value = 0.3, n = 9), list(threshold, alpha = 0.1, n = 9),
    list(pvalue, value = 0.3, n = 9, n2 = 5), list(band, n = 9),
    list(ecdf_band, x), list(gof_power, n = 9, truth = "exp"),
    list(ncprob, x / 2), list(poisson_ncprob, x)
  )
  for (call in calls) {
    f <- call[[1]]
    given <- call[-1]
    defaults <- Filter(is.atomic, as.list(formals(f)))
    defaults[c(names(given), names(Filter(is.null, defaults)))] <- NULL
    expect_gt(length(defaults), 2)
    expect_identical(do.call(f, c(given, defaults)), do.call(f, given))
  }
  # These two are not sent even if they are given.
  engine <- function(...) noncross:::call_engine("pvalue", list(...))$value
  expect_identical(
    engine(value = 0.3, n = 9, statistic = "ks", correlation = 0.3, tails = 2),
    pvalue(0.3, 9, correlation = 0.3)
  )
  expect_identical(
    engine(value = 0.3, n = 9, n2 = 5, statistic = "ks", weight = 0),
    pvalue(0.3, 9, n2 = 5)
  )
})
