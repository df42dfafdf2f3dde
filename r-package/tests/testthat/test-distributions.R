sides <- c("two.sided", "greater", "less")

test_that("ks agrees with ks.test where that is exact", {
  set.seed(1)
  for (n in c(1, 7, 60, 400)) {
    x <- rnorm(n, 0.9, 2)
    for (side in sides) {
      ours <- gof_test(x, "norm", 1, sd = 2, alternative = side)
      theirs <- ks.test(x, "pnorm", 1, 2, alternative = side, exact = TRUE)
      expect_equal(ours$statistic[[1]], theirs$statistic[[1]])
      expect_equal(ours$p.value, theirs$p.value, tolerance = 1e-10)
    }
  }
  expect_s3_class(ours, "htest")
})

test_that("every way to give a distribution agrees", {
  x <- c(-0.4, 0.3, 2.2)
  pmine <- function(q, shift) pnorm(q - shift)
  expected <- gof_test(pnorm(x, 1))$p.value
  for (dist in list("norm", "pnorm", pnorm, pmine, "mine", "pmine")) {
    expect_equal(gof_test(x, dist, 1)$p.value, expected)
  }
  expect_equal(gof_test(c(-Inf, 0, 1, Inf), "cauchy")$p.value, 0.90625)
  expect_error(gof_test(x, dnorm), "dist is not a cdf")
  expect_error(gof_test(x, ""), "not a known distribution")
})

test_that("both tails keep their digits", {
  x <- c(-0.3, 0.1, 0.8, 12)
  for (statistic in c("ks", "hc", "bj", "mn")) {
    p <- vapply(list(x, -x), function(x) {
      test <- gof_test(x, pnorm, statistic = statistic, alternative = sides[1])
      test$p.value
    }, 0)
    expect_equal(p[1] / p[2], 1, tolerance = 1e-11)
  }
})

test_that("discrete nulls are recognised in every form", {
  x <- rep(0:3, c(70, 130, 150, 50))
  steps <- c(0, pbinom(0:3, 3, 0.5))
  tests <- list(
    gof_test(x, "binom", 3, 0.5),
    gof_test(x, pbinom, size = 3, prob = 0.5),
    gof_test(x, stepfun(0:3, steps)),
    gof_test(x, stepfun(0:3, steps, right = TRUE)),
    gof_test(x, ecdf(rep(0:3, c(1, 3, 3, 1)))),
    gof_test(x, function(q) pbinom(q, 3, 0.5), atoms = 0:3)
  )
  for (test in tests) {
    expect_equal(test$p.value, 0.056118494513674, tolerance = 1e-12)
  }
})

test_that("an infinite support keeps its far tail", {
  p <- gof_test(c(40, 45), "pois", 2)$p.value
  expect_equal(p / ppois(39, 2, lower.tail = FALSE)^2, 1, tolerance = 1e-10)
})

test_that("a band on a distribution's scale holds its quantiles", {
  expect_equal(band(20, dist = "exp", rate = 2)$upper, qexp(band(20)$upper, 2))
  expect_equal(
    band(20, dist = function(x) plogis(x))$lower, qlogis(band(20)$lower)
  )
})

test_that("a formula need hold only on its support", {
  pareto <- function(q) 1 - 1 / q^2
  x <- c(1.2, 1.5, 4)
  expect_equal(gof_test(x, pareto)$p.value, ks.test(x, pareto)$p.value)
})

test_that("a wrong distribution says what to give", {
  x <- c(0.2, 0.6)
  expect_error(gof_test(x, "poisson", lambda = 3.1), "did you mean \"pois\"")
  expect_error(gof_test(x, "Normal"), "did you mean \"norm\"")
  expect_error(gof_test(x, "gaussian"), "did you mean \"norm\"")
  expect_error(gof_test(x, qnorm), "must be a cdf, not a quantile function")
  expect_error(gof_test(x, "qnorm"), "must be a cdf, not a quantile function")
  expect_error(gof_test(x, c(0.1, 0.3)), "two_sample_test")
  expect_error(gof_test(x, "norm", sigma = 2), "sigma .* takes mean, sd")
  expect_error(gof_test(x, "norm", mean = 1:2), "a single distribution")
})
