p_values <- function(table) setNames(table$p.value, rownames(table))
exact_ks <- function(x, y) {
  ks.test(as.numeric(x), as.numeric(y), exact = TRUE)$p.value
}

set.seed(1)
trial <- data.frame(
  a = rnorm(36), b = rnorm(36, 0.5), dose = rep(c(2, 0.5, 1), 12),
  arm = rep(c("u", "v"), each = 18)
)
normal_by <- function(values, ...) {
  sets <- split(values, list(...), sep = ", ", lex.order = TRUE)
  vapply(sets, function(x) ks.test(x, "pnorm")$p.value, 0)
}

test_that("a column is tested by groups, however the call is written", {
  expected <- normal_by(trial$a, trial$dose)
  tables <- list(
    gof_tests(a ~ dose, "norm", data = trial),
    gof_tests(a ~ dose, trial, "norm", 0, 1),
    gof_tests(a ~ dose, trial, dist = pnorm),
    trial |> gof_tests(a ~ dose, "norm", sd = 1),
    trial |> gof_tests(a ~ dose, dist = "norm"),
    gof_tests(trial$a ~ trial$dose, "norm"),
    gof_tests(a ~ ., trial[c("a", "dose")], "norm"),
    gof_tests(a ~ 1, trial, "norm", by = factor(dose))
  )
  for (table in tables) {
    expect_equal(p_values(table), expected)
  }
  by_name <- gof_tests(trial[c("a", "dose")], "norm", by = "dose")
  expect_equal(p_values(by_name), expected[c("2", "0.5", "1")])
  expect_error(gof_tests(trial, "norm", by = "dos"), "no column \"dos\"")
  expect_error(gof_tests(trial[1:2], "norm", data = trial), "needs a formula")
})

test_that("several columns and several groupings are crossed", {
  crossed <- normal_by(trial$a, trial$arm, trial$dose)
  expect_equal(p_values(gof_tests(a ~ arm + dose, trial, "norm")), crossed)
  both <- normal_by(
    c(trial$a, trial$b), rep(c("a", "b"), each = 36), trial$arm, trial$dose
  )
  expect_equal(p_values(gof_tests(. ~ arm + dose, trial, "norm")), both)
  for (table in list(
    gof_tests(trial, "norm", by = c("arm", "dose")),
    gof_tests(trial[1:2], "norm", by = trial[4:3]),
    gof_tests(cbind(a, b) ~ arm, trial, "norm", by = "dose")
  )) {
    expect_equal(p_values(table)[names(both)], both)
  }
  trial$dose[1] <- NA
  left <- gof_tests(trial, "norm", by = c("arm", "dose"), na.rm = TRUE)
  expect_identical(left[c("a, u, 2", "b, u, 2", "b, v, 2"), "n"], c(5, 5, 6))
})

test_that("a formula compares two groups in each column", {
  arms <- split(trial, trial$arm)
  expected <- mapply(exact_ks, arms$u[1:3], arms$v[1:3])
  expect_equal(p_values(trial |> two_sample_tests(. ~ arm)), expected)
  expect_equal((trial |> two_sample_test(a ~ arm))$p.value, expected[["a"]])
  low <- lapply(arms, subset, dose == 0.5)
  for (table in list(
    two_sample_tests(. ~ arm, trial, by = dose),
    two_sample_tests(cbind(a, b) ~ arm, trial, by = "dose"),
    two_sample_tests(arms$u[1:3], arms$v[3:1], by = "dose")
  )) {
    expect_identical(nrow(table), 6L)
    expect_equal(table["b, 0.5", "p.value"], exact_ks(low$u$b, low$v$b))
  }
  # With two values, the one-sided test is Fisher's.
  expect_equal(
    two_sample_test(I(mpg > 20) ~ am, mtcars, alternative = "greater")$p.value,
    fisher.test(mtcars$mpg > 20, mtcars$am, alternative = "greater")$p.value
  )
})

test_that("only paired columns must be of one kind", {
  frame <- function(shift) {
    data.frame(
      size = rnorm(20, shift), day = as.Date("2024-01-01") + 1:20 + 9 * shift,
      paid = 1:20 > 5 + 8 * shift,
      grade = ordered(rep(1:2, c(15, 5) + c(-9, 9) * shift), 1:2, c("lo", "hi"))
    )
  }
  old <- frame(0)
  new <- frame(1)
  for (y in list(new, new[4:1], unname(as.list(new)))) {
    table <- two_sample_tests(old, y)
    expect_equal(p_values(table), mapply(exact_ks, old, new))
    expect_identical(table$location[3:4], c("0", "lo"))
    expect_match(table$location[2], "^2024-01-")
  }
  expect_error(two_sample_tests(old, new[-2]), "y has no set \"day\"")
  expect_error(
    two_sample_tests(old, transform(new, day = size)),
    "x[[\"day\"]] and y[[\"day\"]] must be of one kind",
    fixed = TRUE
  )
  old[c("id", "shop")] <- list(letters[1:20], gl(2, 10))
  expect_error(two_sample_tests(old, old), "no order: \"id\", \"shop\";")
})

test_that("a set that is too small to fit is named, and the others go on", {
  expect_warning(
    table <- gof_tests(qsec ~ carb, mtcars, "norm", fit = TRUE, runs = 99),
    "\"6\"",
    class = "noncross_too_small_warning"
  )
  expect_identical(rownames(table)[is.nan(table$p.value)], c("6", "8"))
})

test_that("dplyr and data.table take one line, and the sets keep their names", {
  skip_if_not_installed("dplyr")
  skip_if_not_installed("data.table")
  expected <- normal_by(trial$a, trial$dose)
  table <- gof_tests(a ~ dose, tibble::as_tibble(trial), "norm")
  for (tidied in list(generics::tidy(table), tibble::as_tibble(table))) {
    expect_identical(names(tidied), c(names(table), "set"))
    expect_equal(setNames(tidied$p.value, tidied$set), expected)
  }
  expect_named(tibble::as_tibble(table, rownames = "k"), c("k", names(table)))
  grouped <- dplyr::group_by(trial, dose)
  summary <- dplyr::summarise(grouped, p = gof_test(a, "norm")$p.value)
  expect_equal(summary$p, unname(expected))
  rows <- data.table::as.data.table(trial[1:3])
  found <- gof_tests(rows, "norm", by = "dose")
  expect_equal(found[paste0("a, ", names(expected)), "p.value"], summary$p)
  expect_equal(p_values(gof_tests(a ~ dose, rows, "norm")), expected)
})

test_that("counts give the result of the repeated data", {
  values <- c(3, 0, 1, 5, 1, 2)
  counts <- c(4, 9, 6, 0, 5, 7)
  others <- rev(counts)
  x <- rep(values, counts)
  y <- rep(values, others)
  same <- function(found, expected) {
    found$data.name <- expected$data.name
    expect_equal(found, expected)
  }
  same(gof_test(values, "pois", 1, counts = counts), gof_test(x, "pois", 1))
  same(ecdf_band(values, counts = counts), ecdf_band(x))
  both <- two_sample_test(x, y)
  same(two_sample_test(values, values, counts = list(counts, others)), both)
  same(two_sample_test(x, values, counts = list(y = others, x = NULL)), both)
  long <- data.frame(values, n = c(counts, others), group = gl(2, 6))
  same(two_sample_test(values ~ group, long, counts = n), both)
  on_null_device({
    expect_equal(
      qq_plot(values, "pois", 1, counts = counts), qq_plot(x, "pois", 1)
    )
    expect_equal(
      qq_plot(values ~ group, long, counts = long$n), qq_plot(x, y = y)
    )
  })
  marks <- drawn(
    qq_plot(values, "pois", 1.3, counts = counts, pch = values), "C_plotXY"
  )
  marks <- Filter(function(p) p[[2]] == "p", marks)[[1]]
  expect_equal(marks[[3]], marks[[1]]$y)
})

test_that("a resolution for times has a unit", {
  noon <- as.POSIXct("2024-01-01 12:00", tz = "UTC")
  hour <- as.difftime(1, units = "hours")
  x <- c(0.1, 1.2, 1.9, 3.3)
  y <- c(0.8, 2.1, 3.2, 4.1, 5)
  expected <- exact_ks(round(x), round(y))
  expect_equal(two_sample_test(x, y, resolution = 1)$p.value, expected)
  for (origin in list(noon, 0 * hour)) {
    found <- two_sample_test(
      origin + x * hour, origin + y * hour, resolution = hour
    )
    expect_equal(found$p.value, expected)
  }
  cdf <- function(t) pexp(as.numeric(t - noon, units = "hours"), 0.5)
  expect_equal(
    gof_test(noon + round(x) * hour, cdf, resolution = hour)$p.value,
    gof_test(round(x), "exp", 0.5, resolution = 1)$p.value
  )
  grades <- ordered(1:3)
  expect_error(two_sample_test(grades, grades, resolution = 1), "categories")
})
