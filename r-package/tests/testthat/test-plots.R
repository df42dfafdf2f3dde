test_that("a point stands out exactly when the test rejects", {
  set.seed(2)
  verdicts <- replicate(12, {
    x <- rnorm(60, 0.25)
    rejects <- gof_test(x, "norm", statistic = "mn")$p.value <= 0.05
    for (plot in list(qq_plot, pp_plot)) {
      expect_identical(any(on_null_device(plot(x, "norm", 0))$outside), rejects)
    }
    rejects
  })
  expect_setequal(verdicts, c(TRUE, FALSE))
})

test_that("the scales are right", {
  p <- c(0.1, 0.5, 0.8)
  logged <- on_null_device(qq_plot(p, log10 = TRUE, main = "a"))
  expect_equal(logged$y, -log10(p))
  flat <- on_null_device(qq_plot(p, "norm", sd = 2, detrend = TRUE))
  expect_equal(flat$y, p - qnorm(1:3 / 4, sd = 2))
})

test_that("bands draw within finite limits", {
  bands <- list(band(9, 0.1, "hc", dist = "norm"), ecdf_band(c(1, 2, Inf)))
  for (result in bands) {
    limits <- on_null_device({
      plot(result, main = "a")
      par("usr")
    })
    expect_true(all(is.finite(limits)))
  }
})

test_that("the data set the limits, and the band keeps its values", {
  set.seed(1)
  x <- rcauchy(200)
  expect_equal(
    frame_of(points <- qq_plot(x, "cauchy"))[3:4], extendrange(x, f = 0.04)
  )
  expect_equal(points$ymax, band(200, dist = "cauchy")$upper)
})

test_that("an infinite height is marked inside the frame", {
  p <- c(0, 1:20 / 21)
  top <- frame_of(points <- qq_plot(p, log10 = TRUE))[4]
  expect_identical(points$off_scale, p == 0)
  expect_true(points$y[1] > max(points$ymax) && points$y[1] < top)
  notes <- drawn(qq_plot(p, log10 = TRUE), "C_text")
  expect_identical(notes[[1]][[2]], "off the scale")
})

test_that("the axis names the null, and a forgotten fit is pointed out", {
  label <- function(code) drawn(code, "C_title")[[1]][[3]]
  for (dist in list("norm", "pnorm", pnorm)) {
    expect_warning(found <- label(qq_plot(precip, dist)), "fit = TRUE")
    expect_identical(found, "Expected quantile: normal with mean 0 and sd 1")
  }
  expect_silent(found <- label(pp_plot(precip, "gamma", 2, rate = 3)))
  expect_identical(found, "Expected p: gamma with shape 2 and rate 3")
  expect_silent(label(qq_plot(precip, function(q) pnorm(q))))
})

test_that("base styling reaches the points, the band and the frame", {
  x <- c(0.9, 0.1, 0.5)
  plot <- function() {
    qq_plot(
      x,
      col = c("red", "green", "blue"), pch = 3, cex = 2, fill = "pink",
      cex.lab = 2, log = "xy", panel.first = abline(h = 0.5)
    )
  }
  points <- Filter(function(p) p[[2]] == "p", drawn(plot(), "C_plotXY"))[[1]]
  expect_identical(points[[1]]$y, sort(x))
  expect_equal(points[[3]], rep(3, 3))
  expect_identical(points[[5]], c("green", "blue", "red"))
  expect_equal(points[[7]], rep(2, 3))
  expect_identical(drawn(plot(), "C_polygon")[[1]][[3]], "pink")
  expect_length(drawn(plot(), "C_abline"), 1)
  both <- function() {
    plot.default(0:1, 0:1)
    qq_plot(x, add = TRUE)
    base::plot(ecdf_band(x), add = TRUE, fill = "tan", col = 2, lty = 2)
    base::plot(band(3), add = TRUE, col = "gold")
  }
  expect_length(drawn(both(), "C_plot_new"), 1)
  fills <- vapply(drawn(both(), "C_polygon"), `[[`, "", 3)
  expect_identical(fills[-1], c("tan", "gold"))
})

test_that("a device without transparency still gets the band", {
  grDevices::postscript(tempfile())
  on.exit(grDevices::dev.off())
  expect_silent(qq_plot(1:9 / 10))
})

test_that("a cdf keeps parameters that are named like options or styles", {
  cdf <- function(q, total, col) punif(q, col, total)
  points <- on_null_device(qq_plot(2:4, cdf, total = 5, col = 1))
  expect_equal(points$x, 2:4)
})

test_that("a wrong argument is named", {
  expect_error(qq_plot(0.5, detrended = TRUE), "of qq_plot; did you mean de")
  expect_error(pp_plot(1, "norm", stat = "ks"), "of pp_plot; did you mean stat")
})

test_that("one column and dates are ordinary input", {
  column <- scale(randu$x[1:50], 0.5, 0.3)
  expected <- on_null_device(qq_plot(as.vector(column), "norm"))
  for (x in list(column, data.frame(a = column))) {
    expect_equal(on_null_device(qq_plot(x, "norm")), expected)
  }
  start <- as.Date("2020-01-01")
  cdf <- function(q) punif(as.numeric(q - start), 0, 40)
  points <- on_null_device(qq_plot(start + 1:3, cdf))
  expect_equal(points$x, as.numeric(start + c(10, 20, 30)))
  expect_equal(points$value, start + 1:3)
  expect_equal(
    frame_of(plot(ecdf_band(start + 0:100)))[1:2],
    as.numeric(start) + c(-4, 104)
  )
})

test_that("the eCDF of a discrete null is drawn at its atoms", {
  ranks <- ecdf(0:9)
  flat <- on_null_device(pp_plot(rep(0:9, 100), ranks, detrend = TRUE))
  expect_equal(flat$value, 0:9)
  expect_equal(flat$x, 1:10 / 10)
  expect_equal(flat$y, rep(0, 10))
  expect_false(any(flat$outside))
  expect_false(any(on_null_device(qq_plot(rep(0:9, 100), ranks))$outside))
  counts <- as.vector(discoveries)
  points <- on_null_device(pp_plot(counts, "pois", 3.1))
  expect_equal(points$x, ppois(points$value, 3.1))
  expect_equal(points$y, ecdf(counts)(points$value))
})

test_that("two samples are marked exactly when their test rejects", {
  set.seed(3)
  verdicts <- replicate(12, {
    x <- round(rnorm(30), 1)
    y <- round(rnorm(45, 0.6), 1)
    shift <- on_null_device(qq_plot(x, y = y, detrend = TRUE))
    expect_identical(shift$outside, shift$ymin > 0 | shift$ymax < 0)
    rejects <- two_sample_test(x, y, statistic = "mn")$p.value <= 0.05
    expect_identical(any(shift$outside), rejects)
    rejects
  })
  expect_setequal(verdicts, c(TRUE, FALSE))
  grades <- ordered(c("a", "b", "c", "c"))
  axes <- drawn(qq_plot(grades, y = grades), "C_axis")
  expect_identical(axes[[length(axes)]][[3]], levels(grades))
})

test_that("top hits are drawn in their places, at any size", {
  hits <- c(1000, -log10((2:50 - 0.5) / 1e4))
  points <- on_null_device(qq_plot(rev(hits), total = 1e4, neglog10 = TRUE))
  expect_equal(points$x, -log10(1:50 / 10001))
  expect_equal(points$y, hits)
  expect_identical(which(points$outside), 1L)
})

test_that("a fitted null has the estimates' quantiles", {
  points <- on_null_device(qq_plot(precip, "norm", fit = TRUE, runs = 999))
  expect_equal(points$x, qnorm(1:70 / 71, mean(precip), sd(precip)))
})

test_that("a plot names its data, statistic and level", {
  labels <- function(code) unname(unlist(drawn(code, "C_title")[[1]][3:4]))
  caption <- function(code) unlist(lapply(drawn(code, "C_mtext"), `[[`, 1))
  p <- 1:9 / 10
  expect_identical(labels(qq_plot(p))[2], "Observed p of p")
  expect_identical(
    labels(qq_plot(p, y = p^2)), paste("Quantile of", c("p", "p^2"))
  )
  expect_identical(labels(plot(ecdf_band(precip)))[1], "precip")
  expect_match(caption(qq_plot(p)), "^95% simultaneous band: .*\\(mn\\)")
  expect_match(caption(plot(band(9, 0.1, "ks"))), "^90% .*Kolmogorov-Smirnov")
  expect_null(caption(qq_plot(p, ann = FALSE)))
  centred <- labels(qq_plot(scale(log(1:9)), "norm", fit = TRUE, runs = 99))
  expect_false(grepl("e-1", centred[1]))
})

test_that("the marks of two samples are on the line, outside the band", {
  plot <- function() qq_plot(mpg ~ am, mtcars, detrend = TRUE)
  points <- on_null_device(plot())
  with(mtcars, expect_equal(
    points,
    on_null_device(qq_plot(mpg[am == 0], y = mpg[am == 1], detrend = TRUE))
  ))
  marks <- Filter(function(p) p[[2]] == "p", drawn(plot(), "C_plotXY"))
  expect_equal(marks[[1]][[1]]$y, points$y)
  expect_gt(sum(points$outside), 0)
  expect_equal(marks[[2]][[1]]$x, points$x[points$outside])
  expect_true(all(marks[[2]][[1]]$y == 0))
})

test_that("a formula gives each group a panel, and restores the page", {
  on_null_device({
    before <- par(c("mfrow", "mar", "cex"))
    cars <- mtcars[mtcars$carb %in% c(1, 2, 8), ]
    expect_warning(
      points <- cars |> qq_plot(qsec ~ carb, "norm", fit = TRUE, runs = 99),
      "carb = 8",
      class = "noncross_too_small_warning"
    )
    expect_identical(par(names(before)), before)
    alone <- qq_plot(
      ~qsec, "norm", data = cars[cars$carb == 2, ], fit = TRUE, runs = 99
    )
    expect_equal(
      points[points$set == "2", names(alone)], alone, ignore_attr = TRUE
    )
  })
})
