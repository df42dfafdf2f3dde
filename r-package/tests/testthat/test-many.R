set.seed(1)
rows <- matrix(rnorm(18), 3, dimnames = list(c("c", "a", "b"), NULL))
others <- matrix(rnorm(27, 1), 3)
named <- as.list(as.data.frame(t(rows)))
expected <- apply(rows, 1, function(x) ks.test(x, "pnorm")$p.value)

p_values <- function(table) setNames(table$p.value, rownames(table))

test_that("every container gives the single tests", {
  skip_if_not_installed("tibble")
  skip_if_not_installed("data.table")
  forms <- list(
    rows, named, lapply(named, ts), lapply(named, matrix), data.frame(named),
    tibble::as_tibble(named), data.table::as.data.table(named)
  )
  for (form in forms) {
    expect_equal(p_values(gof_tests(form, "norm")), expected)
  }
  labels <- c(rep(rownames(rows), 6), NA)
  as_factor <- factor(labels, c("unused", rownames(rows)))
  for (by in list(labels, as_factor, data.frame(labels))) {
    found <- gof_tests(c(rows, 9), "norm", by = by, na.rm = TRUE)
    expect_equal(p_values(found), expected)
  }
  found <- gof_tests(list(a = 1, 1, a = 1))
  expect_identical(rownames(found), c("a", "2", "a.1"))
  expect_identical(nrow(gof_tests(list())), 0L)
})

test_that("an error names the set or the cause", {
  refused <- function(message, ...) {
    expect_error(gof_tests(...), message, class = "noncross_input_error")
  }
  refused("^set \"b\": x\\[2\\] must be in", list(a = 0.1, b = c(0.2, 3)))
  refused("no order: \"Species\"", iris, "norm")
  refused("^x\\[\\[\"b\"\\]\\] must be numeric", list(a = 1, b = "a"))
  refused("split it with by", c(0.1, 0.2))
  refused("each value of x: 2, not 1", c(0.1, 0.2), by = "a")
  refused("by\\[2\\] is missing", c(0.1, 0.2), by = c(1, NA))
  refused("by must be a vector of labels", c(0.1, 0.2), by = diag(2))
})

test_that("pairs go by name, position or label", {
  pairs <- sapply(1:3, function(k) ks.test(rows[k, ], others[k, ])$p.value)
  names(pairs) <- rownames(rows)
  backwards <- `rownames<-`(others, rownames(rows))[3:1, ]
  labels <- list(rep(rownames(rows), 6), rep(rownames(backwards), 9))
  expect_equal(p_values(two_sample_tests(named, others)), pairs)
  expect_equal(p_values(two_sample_tests(named, backwards)), pairs)
  by_label <- two_sample_tests(c(rows), c(backwards), by = labels)
  expect_equal(p_values(by_label), pairs)
  expect_equal(p_values(two_sample_tests(others[2, ], named))[2], pairs[2])
  expect_error(two_sample_tests(named, named[-1]), "y has no set \"c\"")
})

test_that("a formula gives the samples that ks.test takes from it", {
  like_r <- function(...) {
    ks.test(len ~ supp, ..., alternative = "less", exact = TRUE)$p.value
  }
  found <- two_sample_test(len ~ supp, ToothGrowth, alternative = "l")
  expect_equal(found$p.value, like_r(ToothGrowth))
  expect_identical(found$data.name, "len by supp")
  low <- 0.5
  found <- two_sample_test(
    log(len) ~ as.character(supp),
    data = ToothGrowth, subset = dose == low, alternative = "less"
  )
  expect_equal(found$p.value, like_r(subset(ToothGrowth, dose == low)))
  table <- two_sample_tests(
    len ~ supp, ToothGrowth,
    by = dose, alternative = "less"
  )
  expect_identical(table["0.5", "p.value"], found$p.value)
  expect_error(two_sample_test(len ~ dose, ToothGrowth), "two levels, not 3")
  expect_error(two_sample_test(len ~ ., ToothGrowth), "one grouping")
  expect_error(
    two_sample_test(Ozone ~ Month, airquality, subset = Month > 7),
    "Ozone[102] is missing",
    fixed = TRUE
  )
  expect_error(with(ToothGrowth, two_sample_test(len, supp)), "give x ~ y")
  expect_error(two_sample_test(precip, "pnorm"), "use gof_test")
})

test_that("two samples need only an order", {
  start <- as.Date("2024-01-01")
  noon <- as.POSIXct("2024-01-01 12:00", tz = "UTC")
  days <- function(v) as.difftime(v, units = "days")
  grades <- function(v) ordered(letters[10 - v], letters[10:1])
  kinds <- list(
    c(function(v) start + v, function(v) start + v), c(grades, grades),
    c(function(v) noon + v, function(v) as.POSIXlt(noon + v, "Asia/Tokyo")),
    c(days, function(v) as.difftime(24 * v, units = "hours"))
  )
  for (kind in kinds) {
    x <- kind[[1]](c(2, 5, 8, 9))
    y <- kind[[2]](c(0, 1, 5))
    found <- two_sample_test(x, y)
    expect_equal(found$p.value, 12 / 35)
    expect_identical(found$location, kind[[1]](1))
    table <- two_sample_tests(list(x, x), list(y, y))
    expect_identical(table$location, kind[[1]](c(1, 1)))
  }
  expect_error(two_sample_test(start, noon), "not dates and date-times")
  expect_error(two_sample_test(grades(1), factor(1)), "as.ordered\\(y\\)")
  in_unit <- function(unit) structure(1, class = "units", units = unit)
  expect_error(two_sample_test(in_unit("m"), in_unit("km")), "in one unit")
  expect_error(two_sample_test(grades(1), ordered(1)), "the same levels")
})
