test_that("integers, lists, time series and data frames are ordinary input", {
  expect_equal(ncprob(0:1 * 0L, list(0.5, 1L)), 0.75)
  expect_equal(ncprob(upper = ts(c(0.5, 1))), 0.75)
  rows <- rbind(c(0.5, 1), c(1, 1), c(0.5, 0.5))
  expect_equal(ncprob(upper = rows), c(0.75, 1, 0.25))
  expect_equal(ncprob(upper = as.data.frame(rows)), c(0.75, 1, 0.25))
})

test_that("NA and NaN, names and dimensions stay as they came", {
  found <- pvalue(c(a = NA, b = NaN, c = 2), 10)
  expect_identical(found, c(a = NA, b = NaN, c = 0))
  expect_identical(is.nan(found), c(a = FALSE, b = TRUE, c = FALSE))
  expect_identical(pvalue(NA, 10), NA_real_)
  expect_equal(threshold(c(a = 0.1, b = 0.5), 1), c(a = 0.95, b = 0.75))
  expect_identical(dim(pvalue(diag(2), 10)), c(2L, 2L))
})

test_that("what is no number is refused with a classed condition", {
  for (lower in list(factor(1), "0.1", TRUE, list(1, 1:2), Sys.Date(), sum)) {
    expect_error(
      ncprob(lower), "lower must be numeric",
      class = "noncross_input_error"
    )
  }
  expect_error(ncprob(c(0.1, NA)), "lower[2]", fixed = TRUE)
  expect_error(ncprob(0.1, 0.9, TRUE), "by name", class = "noncross_error")
  expect_error(pvalue(0.1, 5, kl = 3), "kl is not an argument")
})

test_that("an error in a user's function comes through", {
  broken <- custom_statistic(function(i, n, p) stop("mine"))
  expect_error(pvalue(0.1, 10, broken), "mine")
  expect_equal(ncprob(0.25), 0.75)
})

test_that("curves need not be vectorised", {
  expect_equal(
    bounds_from_curves(5, function(t) max(0, t - 0.1))$upper, 0:4 / 5 + 0.1
  )
})

test_that("results and statistics survive serialisation", {
  copied <- function(x) unserialize(serialize(x, NULL))
  statistic <- copied(custom_statistic(function(i, n, p) i / n - p))
  expect_equal(pvalue(0.9, 2, statistic), 0.01)
  for (result in list(band(5), ecdf_band(c(1, 2, 5)))) {
    expect_identical(as.data.frame(copied(result)), as.data.frame(result))
    expect_length(capture.output(print(result)), 2)
  }
})
