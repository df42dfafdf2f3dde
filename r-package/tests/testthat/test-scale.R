# Of the 20 orders of three and three, 12 are as far apart as x y y y x x.
test_that("64-bit integers keep their order beside any numbers", {
  skip_if_not_installed("bit64")
  long <- bit64::as.integer64(2^60)
  pairs <- list(
    list(long + c(0L, 4L, 5L, NA), long + 1:3),
    list(c(2^60, 2^61, Inf, NA), long + 1:3),
    list(c(-2^61, -2^60, -0.5), -long - 1:3),
    list(c(-Inf, 2^60, 2^63), long - 1:3)
  )
  for (pair in pairs) {
    expect_silent(found <- two_sample_test(pair[[1]], pair[[2]], na.rm = TRUE))
    expect_equal(c(found$statistic, found$p.value), c(2 / 3, 0.6),
      ignore_attr = TRUE
    )
  }
  found <- two_sample_test(-long + c(0L, 4L, 5L), -long + 1:3)
  expect_identical(found$location, -long + 3L)
})

test_that("equal durations stay tied in any two units", {
  minutes <- as.difftime(1:500, units = "mins")
  others <- list(
    as.difftime(60 * 1:500, units = "secs"),
    as.difftime(1:500 / 60, units = "hours"),
    as.difftime(1:500 / 1440, units = "days")
  )
  for (other in others) {
    expect_equal(unname(two_sample_test(minutes, other)$statistic), 0)
    expect_equal(unname(two_sample_test(other, minutes)$statistic), 0)
  }
  later <- as.difftime(c(10, 11), units = "hours")
  expect_equal(two_sample_test(minutes, later)$location, minutes[500])
})

test_that("date-times keep their order across zones and centuries", {
  x <- as.POSIXct(c("2020-01-01", "9999-12-30", "9999-12-31"), tz = "UTC")
  y <- as.POSIXlt(paste0("2021-01-0", 1:3), tz = "Asia/Tokyo")
  expect_equal(two_sample_test(x, y)$p.value, 0.6)
})
