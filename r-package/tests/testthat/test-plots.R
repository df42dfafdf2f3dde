on_null_device <- function(code) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  code
}

test_that("a point stands out exactly when the test rejects", {
  set.seed(2)
  verdicts <- replicate(12, {
    x <- rnorm(60, 0.25)
    rejects <- gof_test(x, "norm", statistic = "mn")$p.value <= 0.05
    expect_identical(any(on_null_device(qq_plot(x, "norm"))$outside), rejects)
    expect_identical(any(on_null_device(pp_plot(x, "norm"))$outside), rejects)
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

test_that("the ggplot2 layers hold the same coordinates", {
  skip_if_not_installed("ggplot2")
  data <- data.frame(x = c(precip, 2 * precip), half = gl(2, length(precip)))
  plot <- ggplot2::ggplot(data, ggplot2::aes(sample = x)) +
    geom_qq_band(dist = "norm", mean = 35, sd = 14) +
    ggplot2::facet_wrap("half")
  layer <- ggplot2::layer_data(plot)
  base <- on_null_device(qq_plot(precip, "norm", mean = 35, sd = 14))
  expect_equal(layer[layer$PANEL == 1, names(base)], base, ignore_attr = TRUE)
  expect_silent(on_null_device(print(plot)))
  steps <- ggplot2::ggplot() + geom_band(ecdf_band(precip))
  expect_equal(range(ggplot2::layer_data(steps, 2)$y), c(0, 1))
})
