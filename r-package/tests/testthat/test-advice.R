# Each test makes a slip, reads the advice, and follows it. Where the advice is
# code, that very code is run.

grDevices::pdf(NULL)

# The message of the one warning or error that `slip` gives, of this kind.
complaint <- function(slip, kind = "input_error") {
  found <- tryCatch(slip, condition = identity)
  testthat::expect_s3_class(found, paste0("noncross_", kind))
  conditionMessage(found)
}

advised <- function(slip, pattern, kind = "input_error") {
  message <- complaint(slip, kind)
  testthat::expect_match(message, pattern)
  regmatches(message, regexpr(pattern, message))
}

# The value of the advised expression.
advised_value <- function(slip, pattern, kind = "input_error") {
  eval(str2lang(advised(slip, pattern, kind)), parent.frame())
}

# The result of `slip` with the advised arguments, which must raise no doubt.
mended <- function(slip, pattern, kind = "input_error") {
  call <- substitute(slip)
  advice <- str2lang(paste0("f(", advised(slip, pattern, kind), ")"))
  call[names(advice)[-1]] <- as.list(advice)[-1]
  env <- parent.frame()
  testthat::expect_silent(eval(call, env))
}

expect_p <- function(test, expected) {
  testthat::expect_equal(test$p.value, expected)
}

ks <- function(...) ks.test(..., exact = TRUE)$p.value

set.seed(1)
z <- rnorm(20)
w <- rnorm(25, 1)
p <- pnorm(z)
start <- as.Date("2024-01-01")

test_that("data of the wrong kind can be converted as advised", {
  days <- c(3, 40, 11)
  converted <- function(x, pattern) advised_value(gof_test(x, "norm"), pattern)
  expect_equal(converted(factor(days), "as.numeric.*"), days)
  expect_equal(converted(start + days, "as.numeric.*"), days)
  expect_equal(
    converted(as.difftime(24 * days, units = "hours"), "as.n.*"), days
  )
  expect_equal(converted(days > 5, "as.numeric.*"), c(0, 1, 1))
  expect_equal(converted(list(z, w), "unlist\\(x\\)"), c(z, w))
  expect_equal(converted(data.frame(z, p), "c\\(as.matrix\\(x\\)\\)"), c(z, p))
  x <- gl(2, 3)
  x <- advised_value(two_sample_test(x, x), "as.ordered\\(x\\)")
  expect_p(two_sample_test(x[1:3], x[4:6]), 0.1)
  expect_p(mended(gof_test(c(NA, p)), "na.rm = TRUE"), ks(p, "punif"))
})

test_that("a table is given as counts, or repeated", {
  data <- c(0, 0, 1, 1, 1, 4)
  x <- table(data)
  kind <- "frequencies_warning"
  values <- advised_value(gof_test(x, "pois", 2), "as.numeric[^ ]*", kind)
  advised(gof_test(x, "pois", 2), "counts = x$", kind)
  expect_p(
    gof_test(values, "pois", 2, counts = x), gof_test(data, "pois", 2)$p.value
  )
  advised(two_sample_test(x, x), "counts = list\\(x, y\\)", kind)
  expect_p(
    two_sample_test(values, values + 1, counts = list(x, x)), ks(data, data + 1)
  )
  expect_equal(
    advised_value(two_sample_tests(x, list(z)), "rep.*x\\)", kind), data
  )
  advised(gof_test(values, "pois", 2, weights = x), "as counts")
  advised(gof_test(0:1, "pois", 2, counts = c(1, NA)), "give 0")
  expect_p(
    gof_test(0:1, "pois", 2, counts = 1:0), gof_test(0, "pois", 2)$p.value
  )
})

test_that("sets are arranged as advised", {
  x <- cbind(a = z, b = -z)
  columns <- c(ks(z, "pnorm"), ks(-z, "pnorm"))
  kind <- "read_by_rows_warning"
  sets <- advised_value(gof_tests(x, "norm"), "as.data.frame\\(x\\)", kind)
  expect_p(gof_tests(sets, "norm"), columns)
  rows <- advised_value(gof_tests(x, "norm"), "unname\\(x\\)", kind)
  expect_identical(nrow(expect_silent(gof_tests(rows, "norm"))), 20L)
  turned <- advised_value(gof_tests(rows, axis = 0), "t\\(x\\)")
  expect_p(gof_tests(turned, "norm"), columns)
  long <- stack(sets)
  expect_p(mended(gof_tests(long, "norm"), "by = \"ind\""), columns)
  advised(gof_tests(z, "norm"), "split it with by")
  advised(gof_test(values ~ ind, long), "use gof_tests")
  expect_p(gof_tests(values ~ ind, long, "norm"), columns)
  advised(two_sample_tests(values ~ ind, long), "use two_sample_test")
  x <- long$values
  y <- long$ind
  expect_p(
    two_sample_test(advised_value(two_sample_test(x, y), "x ~ y")), ks(z, -z)
  )
  y <- data.frame(c = w, d = -w)
  kind <- "paired_by_position_warning"
  y <- advised_value(two_sample_tests(sets, y), "unname.*y\\)\\)", kind)
  expect_p(expect_silent(two_sample_tests(sets, y)), rep(ks(z, w), 2))
})

test_that("a formula points to the function that takes it", {
  advised(two_sample_test(len ~ supp + dose, ToothGrowth), "as by to two_s")
  advised(two_sample_test(len ~ supp | dose, ToothGrowth), "as by to")
  low <- split(ToothGrowth$len, ToothGrowth[2:3])[1:2]
  table <- two_sample_tests(len ~ supp, ToothGrowth, by = dose)
  expect_p(table["0.5", ], ks(low[[1]], low[[2]]))
  advised(two_sample_test(. ~ supp, ToothGrowth), "use two_sample_tests")
  table <- two_sample_tests(. ~ supp, ToothGrowth)
  expect_p(table["dose", ], 1)
  advised(qq_plot(len ~ dose, ToothGrowth), "give dist for a plot of each")
  points <- qq_plot(len ~ dose, ToothGrowth, "norm", 19, 8, resolution = 0.1)
  expect_equal(
    points$y,
    unlist(tapply(ToothGrowth$len, ToothGrowth$dose, sort), use.names = FALSE)
  )
})

test_that("dplyr's groups are used as advised", {
  skip_if_not_installed("dplyr")
  grouped <- dplyr::group_by(data.frame(z, k = 1:2), k)
  table <- mended(
    gof_tests(grouped, "norm"), "by = \"k\"", "groups_ignored_warning"
  )
  expect_p(table, unname(c(tapply(z, rep(1:2, 10), ks, "pnorm"))))
  expect_silent(gof_tests(z ~ k, grouped, "norm"))
})

test_that("a wrong distribution leads to the right one", {
  dist <- advised_value(gof_test(z, "gaussian"), "\"norm\"")
  expect_p(gof_test(z, dist), ks(z, "pnorm"))
  expect_p(
    gof_test(z, advised_value(gof_test(z, qnorm), "pnorm")), ks(z, "pnorm")
  )
  x <- z
  y <- w
  pattern <- "two_sample_test\\(x, y\\)"
  expect_p(
    advised_value(gof_test(x, ecdf(y)), pattern, "ecdf_as_null_warning"),
    ks(z, w)
  )
  expect_silent(gof_test(c(0, 3, 3), ecdf(0:9)))
  points <- advised_value(qq_plot(x, y), "qq_plot\\(x, y = y\\)")
  expect_equal(points$x, sort(x))
  pattern <- "function\\(q\\) phyper\\(q, 10, 7, 8\\)"
  cdf <- advised_value(band(30, dist = "hyper", m = 10, k = 8), pattern)
  expect_equal(
    band(30, dist = cdf, atoms = "integers")$level,
    band(30, dist = stepfun(1:8, c(0, phyper(1:8, 10, 7, 8))))$level
  )
  counts <- c(0, 1, 2, 5)
  poisson <- function(q) ppois(q, 2)
  expect_p(
    mended(gof_test(counts, poisson), "atoms = \"integers\"", "jumps_warning"),
    gof_test(counts, "pois", 2)$p.value
  )
  expect_equal(
    mended(pvalue(0.3, 9, dist = poisson), "atoms = \"integers\""),
    pvalue(0.3, 9, dist = "pois", lambda = 2)
  )
})

test_that("a parameter for each datum leads to uniform values", {
  transform <- function(x, dist, means) {
    code <- advised(gof_test(x, dist, means), "(runif|pnorm).*\\.\\.\\.\\)+")
    eval(str2lang(gsub("...", "means", code, fixed = TRUE)))
  }
  set.seed(2)
  means <- rexp(2000)
  expect_gt(
    ks.test(transform(rpois(2000, means), "pois", means), "punif")$p.value, 0.01
  )
  expect_equal(transform(z + 1:20, "norm", 1:20), p)
})

test_that("rounded data get their resolution", {
  set.seed(1)
  heights <- round(rnorm(2000, 170, 7))
  pattern <- "resolution = [0-9.e-]*[0-9]"
  test <- mended(gof_test(heights, "norm", 170, 7), pattern, "ties_warning")
  steps <- stepfun(100:240, c(0, pnorm(100:239 + 0.5, 170, 7), 1))
  expect_p(test, gof_test(heights, steps)$p.value)
  points <- mended(
    qq_plot(heights, "norm", fit = TRUE, runs = 199), pattern, "ties_warning"
  )
  expect_false(any(points$outside))
  x <- rep(1:2 / 10, 10)
  single <- readBin(writeBin(x, raw(), size = 4), "double", 20, size = 4)
  expect_p(mended(two_sample_test(x, single), pattern, "near_ties_warning"), 1)
  step <- advised_value(
    two_sample_test(start, start, resolution = 1), "as.diff.*"
  )
  expect_p(
    two_sample_test(start + 0:2, start + 0:2 + 0.1, resolution = step), 1
  )
  coarse <- round(pnorm(heights + runif(2000, -0.5, 0.5), 170, 7), 1)
  test <- mended(gof_test(coarse), pattern, "ties_warning")
  expect_p(
    test, gof_test(coarse, stepfun(0:10 / 10, c(0, 0:9 + 0.5, 10) / 10))$p.value
  )
})

test_that("estimates are left to fit", {
  fitted <- gof_test(z, "norm", fit = TRUE)
  advised(
    gof_test(z, "norm", mean(z), sd(z)), "fit = TRUE", "own_estimates_warning"
  )
  advised(gof_test(p, "beta"), "shape1, shape2.*estimate them with fit")
  expect_p(gof_test(p, "beta", 1, 1), ks(p, "punif"))
  advised(gof_test(z, "norm", 0, 1, fit = TRUE), "leave them out")
  expect_equal(fitted$estimate, c(mean = mean(z), sd = sd(z)))
  points <- mended(
    qq_plot(z + 50, "norm"), "fit = TRUE", "default_parameters_warning"
  )
  expect_equal(points$x, qnorm(1:20 / 21, mean(z) + 50, sd(z)))
  model <- function(x) list(estimate = c(mean = mean(x)), kind = "normal")
  advised(gof_test(z, "norm", fit = model), "\\$estimate")
  test <- gof_test(z, "norm", fit = function(x) model(x)$estimate, runs = 19)
  expect_equal(test$statistic[[1]], ks.test(z, "pnorm", mean(z))$statistic[[1]])
})

test_that("data outside the support are moved into it", {
  angles <- 360 * p - 180
  advised(
    gof_test(angles, "unif", 0, 360), "origin of x", "outside_support_warning"
  )
  expect_p(expect_silent(gof_test(angles, "unif", -180, 180)), ks(p, "punif"))
})

test_that("the statistic is chosen as advised", {
  hits <- c(1e-30, 1e-20, 1e-12)
  test <- mended(
    gof_test(hits, total = 1e6), "statistic = \"mn\"", "few_hits_warning"
  )
  expect_lt(test$p.value, 1e-20)
  statistic <- advised(gof_test(p, method = "ks"), "statistic = \"ks\"")
  expect_p(
    eval(str2lang(paste0("gof_test(p, ", statistic, ")"))), ks(p, "punif")
  )
  term <- function(i, n, p) i / n - p
  own <- advised_value(
    gof_test(p, statistic = term), "custom_statistic\\(term\\)"
  )
  expect_p(
    gof_test(p, statistic = own), ks(p, "punif", alternative = "greater")
  )
  advised(gof_test(p, statistic = c("ks", "mn")), "use omnibus")
  each <- sapply(c("ks", "mn"), function(s) gof_test(p, statistic = s)$p.value)
  expect_equal(
    gof_test(p, statistic = omnibus(c("ks", "mn")))$statistic[[1]], min(each)
  )
  advised(band(9, conf.level = 0.9), "alpha, which is 1 minus")
  edges <- band(9, alpha = 1 - 0.9)
  expect_equal(ncprob(edges$lower, edges$upper), 0.9)
  advised(ncprob(0.2, 0.7, method = "m2023"), "lower or upper, not both")
  expect_equal(ncprob(0.2, method = "m2023"), 0.8)
  advised(ncprob(1e-30, crossing = TRUE, method = "ks2001"), "\"auto\"")
  expect_equal(ncprob(1e-30, crossing = TRUE, method = "auto") / 1e-30, 1)
})

test_that("options for p-values work once dist is left out", {
  advised(gof_test(-log10(p), "norm", neglog10 = TRUE), "leave dist out")
  expect_p(gof_test(-log10(p), neglog10 = TRUE), ks(p, "punif"))
  advised(gof_test(0.3, "norm", correlation = 0.5), "leave dist out")
  expect_p(gof_test(0.3, correlation = 0.5), 0.6)
})

test_that("a plot points to the other one", {
  on_null_device({
    advised(qq_plot(z, "norm", log10 = TRUE), "use pp_plot")
    expect_equal(pp_plot(z, "norm", log10 = TRUE)$y, -log10(sort(p)))
    advised(pp_plot(z, y = w), "use qq_plot")
    expect_equal(qq_plot(z, y = w)$x, sort(z))
    advised(pp_plot(0:1, "pois", 2, total = 9), "use qq_plot")
    expect_equal(qq_plot(0:1, "pois", 2, total = 9)$x, qpois(1:2 / 10, 2))
  })
  advised(plot(band(3), colr = 2), "did you mean col", "unknown_style_warning")
})

test_that("a warning is silenced by its own class alone", {
  slip <- function() gof_test(rep(1:3, 20), "norm", 2)
  expect_silent(suppressWarnings(slip(), classes = "noncross_ties_warning"))
  expect_warning(
    suppressWarnings(slip(), classes = "noncross_jumps_warning"),
    class = "noncross_warning"
  )
})

grDevices::dev.off()
