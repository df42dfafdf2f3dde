x <- c(0.3, -1.2, 0.8, 2.1, -0.4, 0.1)
days <- c(3, 40, 11, 75, 26, 58)
start <- as.Date("2020-01-01")
# The data have one name, whatever their form.
band_of <- function(data) ecdf_band(data)

test_that("one column is a vector", {
  skip_if_not_installed("tibble")
  skip_if_not_installed("data.table")
  forms <- list(
    matrix(x), t(x), scale(x, FALSE, FALSE), data.frame(x), tibble::tibble(x),
    data.table::data.table(x), tibble::tibble(a = matrix(x)), ts(matrix(x)),
    I(x), array(x, c(1, 6, 1))
  )
  for (form in forms) {
    expect_equal(gof_test(form, "norm")$p.value, ks.test(x, "pnorm")$p.value)
    expect_identical(band_of(form), band_of(x))
    expect_identical(poisson_ncprob(form), poisson_ncprob(x))
  }
})

test_that("other input gets its cause and remedy", {
  refused <- function(data, message) {
    expect_error(
      gof_test(data, "norm"), message,
      class = "noncross_input_error"
    )
  }
  refused(matrix(x, 3), "not a 3 by 2 array.*c\\(as.matrix\\(x\\)\\)")
  refused(data.frame(x, x), "6 by 2 data frame; choose one column")
  refused(x > 0, "not logical; convert it with as.numeric")
  refused(data.frame(factor(days)), "as.numeric\\(as.character\\(x\\)\\)")
  refused(list(x, x), "gof_tests")
  refused(x ~ 1, "give the column itself")
  refused(start + days, "not dates; choose an origin and a unit")
  refused(as.POSIXlt(start + days), "not dates")
  refused(as.list(start + days), "not dates")
  refused(as.difftime(days, units = "days"), "not durations; choose a unit")
  expect_error(ncprob(data.frame(x, start)), "not dates")
})

test_that("dates go to the user's own cdf, and come back", {
  expected <- ks.test(days / 100, "punif")$p.value
  noon <- as.POSIXct("2020-01-01 12:00", tz = "Asia/Tokyo")
  since <- function(origin) {
    function(t) punif(as.numeric(t - origin, units = "days"), 0, 100)
  }
  no_time <- as.difftime(0, units = "hours")
  cases <- list(
    list(start + days, since(start)), list(noon + days * 86400, since(noon)),
    list(as.difftime(24 * days, units = "hours"), since(no_time))
  )
  for (case in cases) {
    found <- gof_test(case[[1]], case[[2]])
    expect_equal(found$p.value, expected)
    expect_identical(found$location, case[[1]][2])
    expect_identical(ecdf_band(case[[1]])$x, sort(case[[1]]))
    expect_identical(ecdf_band(case[[1]])$lower, ecdf_band(days)$lower)
  }
})

test_that("64-bit integers keep their values and their order", {
  skip_if_not_installed("bit64")
  small <- bit64::as.integer64(days)
  expect_identical(band_of(data.frame(small)), band_of(days))
  long <- bit64::as.integer64("1700000000000000000") + small
  expect_identical(ecdf_band(long)$x, sort(long))
})

test_that("a table warns", {
  expect_warning(
    gof_test(table(c(1, 1, 2)), "norm"), "frequencies are taken as the data",
    class = "noncross_warning"
  )
})

test_that("a prefix names an alternative", {
  for (side in c("two.sided", "two-sided", "greater", "less")) {
    for (size in c(1, 4)) {
      expect_identical(
        pvalue(0.3, 9, "hc", substr(side, 1, size)), pvalue(0.3, 9, "hc", side)
      )
    }
  }
  expect_error(pvalue(0.3, 9, alternative = ""), "must be one of")
})

test_that("a wrong argument gets the likely one", {
  expect_error(pvalue(0.1, 5, kl = 3), "of pvalue; did you mean k1")
  expect_error(ecdf_band(x, conf.level = 0.9), "give alpha")
  expect_error(ecdf_band(x, na_rm = TRUE), "did you mean na.rm")
  expect_error(pvalue(0.1, 5, function(i, n, p) p), "custom_statistic")
})
