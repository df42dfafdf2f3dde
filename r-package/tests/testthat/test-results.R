test_that("a p-value prints as it is", {
  # 2 / choose(2000, 1000), whose denominator is 2.04815e600.
  expect_output(print(two_sample_test(1:1000, 1001:2000)), "= 9.765e-601\n")
  table <- two_sample_tests(list(1:1000), list(1001:2000))
  expect_output(print(table), " 9.765e-601 ")
  expect_output(print(table[c("n", "n2")]), "1000 1000")
  expect_output(print(gof_test(1e-20, statistic = "mn")), "p-value = 2e-20\n")
  expect_output(print(gof_test(0, statistic = "hc")), "p-value = 0\n")
  unknown <- gof_test(0.2)
  unknown[c("p.value", "log.p.value")] <- list(0, NaN)
  expect_output(print(unknown), "p-value < 1e-300\n")
})

test_that("a fitted result says that it is simulated", {
  found <- gof_test(c(1, 2, 4, 9), "norm", fit = TRUE, runs = 99)
  expect_equal(found$estimate, c(mean = 4, sd = sqrt(38 / 3)))
  expect_output(print(found), "Simulated.*runs = 99.*standard.error")
})

test_that("a band shows a level that is below alpha", {
  die <- stepfun(1:3, 0:3 / 3)
  expect_output(print(band(3, 0.1, "ks", dist = die)), "level = 0.07407407,")
})

test_that("an omnibus survives serialisation", {
  hc <- list(statistic = "hc", k1 = 5)
  own <- omnibus(list(custom_statistic(function(i, n, p) i / n - p), hc))
  by_name <- omnibus(list(list("ks", alternative = "greater"), hc))
  expect_equal(
    pvalue(0.01, 20, unserialize(serialize(own, NULL))),
    pvalue(0.01, 20, by_name)
  )
  expect_output(print(own), "  custom\n  hc, k1 = 5$")
  expect_equal(pvalue(0.01, 20, omnibus(hc)), 0.01)
  expect_error(omnibus(list(list("hc", kl = 5))), "did you mean k1")
  expect_error(omnibus(list(list(k1 = 5))), "must each have one statistic")
})

test_that("no argument captures a parameter of the user's cdf", {
  x <- c(1, 4, 6)
  expected <- gof_test(x, "unif", 0, 10)$p.value
  keys <- c("total", "fit", "runs", "seed", "tails", "correlation", "neglog10")
  keys <- c(keys, "resolution", "counts", "data")
  for (key in c(keys, "n", "m", "k", "rho", "size", "df", "tot", "f", "r")) {
    cdf <- as.function(c(
      alist(q = ), setNames(list(1), key), # nolint: spaces_inside_linter.
      call("punif", quote(q), 0, as.name(key))
    ))
    given <- setNames(list(10), key)
    expect_equal(do.call(gof_test, c(list(x, cdf), given))$p.value, expected)
    table <- do.call(gof_tests, c(list(list(x), cdf), given))
    expect_equal(table$p.value, expected)
  }
  cdf <- function(q, resolution) punif(q, 0, resolution)
  expect_equal(band(3, dist = cdf, resolution = 10)$upper, 10 * band(3)$upper)
  expect_error(
    band(30, dist = "hyper", m = 10, n = 7, k = 8), "n is the sample size here"
  )
})

test_that("a misspelt argument is no parameter", {
  expect_error(gof_test(0.1, stat = "hc"), "did you mean statistic")
  expect_error(gof_test(0.1, "norm", alt = "g"), "did you mean alternative")
  expect_error(gof_tests(list(0.1), exact = TRUE), "every p-value is exact")
  expect_error(band(10, conf.level = 0.9), "of band; give alpha")
})

test_that("a test prints its statistic in full, and its null", {
  printed <- function(test) paste(capture.output(test), collapse = " ")
  test <- gof_test(c(9, 11.5), "norm", 10, 1.5)
  expect_match(
    printed(test), "Kolmogorov-Smirnov test.*null: +normal .*10.*1.5"
  )
  expect_identical(test$method, "Exact one-sample goodness-of-fit test")
  test[c("title", "null")] <- NULL
  expect_match(printed(test), "one-sample Kolmogorov-Smirnov test")
  expect_match(printed(gof_test(1, "cauchy", scale = 2)), "cauchy\\(scale = 2")
  expect_match(printed(gof_test(1, ecdf(0:9))), "null:  ecdf\\(0:9\\)")
  expect_match(
    printed(two_sample_test(1:3, 4:5, statistic = "kuiper")),
    "two-sample Kuiper test.*one distribution"
  )
})

test_that("a band gives simultaneous intervals for quantiles", {
  # The band is the eCDF and 0.134 either way, so the median lies from the first
  # k with k / 100 + 0.134 >= 0.5 to the first with k / 100 - 0.134 >= 0.5.
  expected <- data.frame(
    p = c(0.1, 0.5, 0.9), estimate = c(10, 50, 90), lower = c(-Inf, 37, 77),
    upper = c(24, 64, Inf)
  )
  expect_equal(quantile(ecdf_band(1:100, 0.05, "ks"), expected$p), expected)
  days <- quantile(ecdf_band(.Date(1:100), 0.05, "ks"), expected$p)
  expect_equal(days$upper, .Date(expected$upper))
  expect_error(quantile(ecdf_band(1:9), 2), class = "noncross_input_error")
})
