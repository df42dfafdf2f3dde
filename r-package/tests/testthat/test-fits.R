test_that("a fit maximises the likelihood of R's own density", {
  set.seed(1)
  cases <- list(
    gamma = rgamma(40, 2), weibull = rweibull(40, 2), logis = rlogis(40),
    beta = rbeta(40, 2, 3), pois = rpois(40, 3), geom = rgeom(40, 0.3),
    nbinom = rnbinom(40, 2, mu = 5), binom = rbinom(40, 9, 0.3)
  )
  for (name in names(cases)) {
    x <- cases[[name]]
    known <- if (name == "binom") list(size = 9)
    test <- do.call(gof_test, c(list(x, name, fit = TRUE, runs = 19), known))
    best <- test$estimate[setdiff(names(test$estimate), names(known))]
    likelihood <- function(values) {
      sum(do.call(paste0("d", name), c(list(x, log = TRUE), values, known)))
    }
    for (k in seq_along(best)) {
      for (factor in c(0.999, 1.001)) {
        expect_lt(
          likelihood(replace(best, k, best[k] * factor)), likelihood(best)
        )
      }
    }
    expect_identical(test$bootstrap, !name %in% c("weibull", "logis"))
  }
})

test_that("the user's estimator is refitted in every run", {
  x <- as.vector(precip[1:12]) + (1:12) / 1000
  built_in <- gof_test(x, "norm", fit = TRUE)
  estimators <- list(
    function(x) list(sd = sd(x), mean = mean(x)), function(x) c(mean(x), sd(x))
  )
  for (estimator in estimators) {
    found <- gof_test(x, "norm", fit = estimator, runs = 999)
    expect_equal(found$statistic, built_in$statistic)
    expect_lt(abs(found$p.value - built_in$p.value), 4 * found$standard.error)
  }
  cdf <- function(q, centre, width) plogis(q, centre, width)
  found <- gof_test(
    x, cdf, width = 8, fit = \(x) c(centre = mean(x)), runs = 19
  )
  expect_equal(found$estimate, c(centre = mean(x)))
  refused <- function(fit, message) {
    expect_error(gof_test(x, "norm", fit = fit, runs = 19), message)
  }
  expect_error(gof_test(x, cdf, fit = TRUE), "your estimator as fit")
  expect_error(gof_test(x, \(q) q, fit = TRUE), "your estimator as fit")
  expect_error(gof_test(x, "binom", size = "9", fit = TRUE), "plain numbers")
  refused(function(x) "a", "named list or vector")
  refused(function(x) c(mu = 1), "takes mean, sd, but it returns mu")
  refused(function(x) stop("mine"), "mine")
})
