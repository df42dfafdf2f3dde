skip_if_not_installed("ggplot2")
library(ggplot2)

set.seed(1)
draws <- data.frame(z = rnorm(100), positive = rlnorm(100))

view_of <- function(plot) {
  ggplot_build(plot)$layout$panel_params[[1]]$y.range
}

test_that("the layers hold the coordinates of the base plots", {
  data <- data.frame(x = c(precip, 2 * precip), half = gl(2, length(precip)))
  plot <- ggplot(data, aes(sample = x)) +
    geom_qq_band(dist = "norm", mean = 35, sd = 14) +
    facet_wrap("half")
  layer <- layer_data(plot)
  base <- on_null_device(qq_plot(precip, "norm", mean = 35, sd = 14))
  expect_equal(layer[layer$PANEL == 1, names(base)], base, ignore_attr = TRUE)
  expect_silent(on_null_device(print(plot)))
  steps <- ggplot() + geom_band(ecdf_band(precip))
  expect_equal(range(layer_data(steps, 2)$y), c(0, 1))
})

test_that("scales transform the points as geom_qq's, and the band with them", {
  edges <- band(100, dist = "lnorm")
  for (trans in c("log10", "sqrt", "reverse")) {
    plot <- ggplot(draws, aes(sample = positive)) +
      geom_qq_band(dist = "lnorm") +
      geom_qq(distribution = qlnorm, quantiles = 1:100 / 101) +
      geom_band(edges) +
      scale_x_continuous(trans = trans) +
      scale_y_continuous(trans = trans)
    transform <- layer_scales(plot)$y$transform
    ours <- layer_data(plot, 1)
    expect_equal(ours[c("x", "y")], layer_data(plot, 2)[c("x", "y")])
    expect_equal(ours$reference, ours$x)
    expect_equal(ours$ymax, transform(edges$upper))
    expect_equal(layer_data(plot, 3)$ymin, transform(edges$lower))
  }
})

test_that("a free edge runs to its own end of any axis, in silence", {
  plot <- ggplot(draws, aes(sample = positive)) +
    geom_qq_band(dist = "lnorm", statistic = "ks")
  expect_silent(logged <- layer_data(plot + scale_y_log10()))
  expect_identical(c(logged$ymin[1], logged$ymax[100]), c(-Inf, Inf))
  expect_identical(layer_data(plot + scale_y_reverse())$ymax[100], -Inf)
  bent <- get0("coord_transform", ifnotfound = coord_trans)(y = "log10")
  for (coord in list(coord_flip(), bent, coord_polar())) {
    outline <- layer_grobs(plot + coord, "polygon")[[1]]
    expect_true(all(is.finite(as.numeric(c(outline$x, outline$y)))))
  }
})

test_that("groups have colours and a legend, and no band covers a point", {
  plot <- ggplot(ToothGrowth, aes(sample = len, colour = supp)) +
    geom_qq_band(dist = "norm", mean = 19, sd = 7, resolution = 0.1)
  grobs <- layer_grobs(plot)
  expect_identical(
    vapply(grobs, function(grob) class(grob)[1], ""),
    c("polygon", "polygon", "polyline", "polyline", "points")
  )
  expect_length(unique(grobs[[5]]$gp$col), 2)
  expect_false(grobs[[1]]$gp$fill == grobs[[2]]$gp$fill)
  parts <- function(plot) on_null_device(ggplotGrob(plot))$layout$name
  expect_true(any(startsWith(parts(plot), "guide-box")))
})

test_that("shapes that tell groups apart stay, also outside the band", {
  plot <- ggplot(iris, aes(sample = Sepal.Length, shape = Species)) +
    geom_qq_band(dist = "norm", mean = 5.8, sd = 0.8, resolution = 0.1)
  expect_true(any(layer_data(plot)$outside))
  shapes <- layer_grobs(plot, "points")[[1]]$pch
  expect_equal(as.vector(table(shapes)), rep(50, 3))
})

test_that("limits drop only the points beyond them", {
  plot <- ggplot(draws, aes(sample = z)) +
    geom_qq_band(dist = "norm")
  expect_silent(points <- layer_grobs(plot + ylim(-2.5, 2.5), "points"))
  expect_length(points[[1]]$x, 100)
  expect_warning(
    grobs <- layer_grobs(plot + ylim(-1, 1)),
    paste("Removed", sum(abs(draws$z) > 1), "rows")
  )
  expect_length(grobs[[1]]$x, 200)
})

test_that("the data set the limits", {
  plot <- ggplot(data.frame(x = qcauchy(ppoints(200))), aes(sample = x))
  expect_equal(
    view_of(plot + geom_qq_band(dist = "cauchy")), view_of(plot + geom_qq())
  )
})

test_that("a layer's usual arguments are not taken for parameters", {
  plot <- ggplot(draws, aes(sample = z, colour = z > 0)) +
    labs(y = "mine") +
    geom_qq_band(
      aes(sample = positive),
      dist = "gamma", shape = 2, size = 3, color = "blue", inherit.aes = FALSE,
      show.legend = FALSE, position = "identity"
    )
  layer <- layer_data(plot)
  expect_equal(layer$x, qgamma(1:100 / 101, 2))
  expect_identical(unique(layer$size), 3)
  expect_identical(unique(layer$colour), "blue")
  labels <- ggplot_build(plot)$plot$labels
  expect_identical(labels$y, "mine")
  expect_identical(c(labels$x), "Expected quantile: gamma(shape = 2)")
  counts <- ggplot(data.frame(k = c(3, 4, 6)), aes(sample = k)) +
    geom_qq_band(dist = "hyper", m = 7, n = 13, k = 12)
  expect_equal(layer_data(counts)$x, qhyper(1:3 / 4, 7, 13, 12))
  expect_error(geom_qq_band(detrended = TRUE), "of geom_qq_band; did you mean")
  expect_error(geom_qq_band(position = "jitter"), "position must be")
})

test_that("missing data warn as in any layer, and infinite data count", {
  plot <- ggplot(data.frame(x = c(NA, -1, 1, Inf)), aes(sample = x))
  expect_warning(layer_data(plot + geom_qq_band(dist = "norm")), "Removed 1 ")
  quiet <- plot + geom_qq_band(dist = "norm", na.rm = TRUE)
  expect_silent(layer <- layer_data(quiet))
  expect_identical(layer$off_scale, c(FALSE, FALSE, TRUE))
  expect_identical(layer_grobs(quiet, "text")[[1]]$label, "off the scale")
})

test_that("geom_band takes styles, legends, facets and dates", {
  days <- as.Date("2020-01-01") + c(1, 5, 30)
  plot <- ggplot() +
    geom_band(ecdf_band(days), aes(colour = "a"), fill = "red", alpha = 1)
  expect_s3_class(layer_scales(plot)$x, "ScaleContinuousDate")
  expect_identical(layer_grobs(plot, "polygon")[[1]]$gp$fill, "#FF0000FF")
  expect_identical(layer_data(plot, 2)$colour[1], "#F8766D")
  faceted <- ggplot(ToothGrowth) +
    geom_point(aes(len, dose / 2)) +
    geom_band(ecdf_band(precip)) +
    facet_wrap("supp") +
    scale_x_log10()
  expect_silent(on_null_device(print(faceted)))
  expect_length(unique(layer_data(faceted, 2)$PANEL), 2)
})

test_that("key_glyph draws the legend", {
  keys <- 0
  glyph <- function(data, params, size) {
    keys <<- keys + 1
    grid::nullGrob()
  }
  on_null_device(print(
    ggplot(draws, aes(sample = z, colour = positive > 1)) +
      geom_qq_band(dist = "norm", key_glyph = glyph)
  ))
  expect_identical(keys, 2)
  named <- geom_band(band(5), aes(fill = "a"), key_glyph = "point")
  expect_silent(on_null_device(print(ggplot() + named)))
})

test_that("a band may be filled with a gradient", {
  gradient <- grid::linearGradient(c("white", "blue"))
  if (packageVersion("ggplot2") < "3.5.0") {
    return(expect_error(geom_qq_band(fill = gradient), "ggplot2 3.5"))
  }
  points <- ggplot(draws, aes(sample = z))
  plots <- list(
    points + geom_qq_band(dist = "norm", fill = gradient),
    points + geom_qq_band(aes(fill = "a"), dist = "norm") +
      scale_fill_manual(values = list(gradient)),
    ggplot() + geom_band(ecdf_band(precip), fill = list(gradient), alpha = 0.5),
    ggplot() + geom_band(band(1), fill = gradient)
  )
  for (plot in plots) {
    fill <- layer_grobs(plot, "polygon")[[1]]$gp$fill
    expect_s3_class(fill, "GridLinearGradient")
    expect_silent(on_null_device(print(plot)))
  }
})

test_that("the default colour is the theme's ink, and red still marks", {
  skip_if_not_installed("ggplot2", "4.0.0")
  dark <- theme_minimal(ink = "white", paper = "black")
  plot <- ggplot(draws, aes(sample = positive - 1)) +
    geom_qq_band(dist = "norm")
  colours_of <- function(plot) unique(layer_grobs(plot, "points")[[1]]$gp$col)
  rgb_of <- grDevices::col2rgb
  expect_equal(rgb_of(colours_of(plot)), rgb_of(c("#252525", "#d7301f")))
  expect_equal(rgb_of(colours_of(plot + dark)), rgb_of(c("white", "#d7301f")))
  steps <- ggplot() + geom_band(ecdf_band(precip)) + dark
  expect_identical(layer_grobs(steps, layer = 2)[[1]]$gp$col, "white")
})

test_that("the labels name the data and the band, unless the user has", {
  labels <- function(plot) lapply(ggplot_build(plot)$plot$labels, c)
  plot <- ggplot(draws, aes(sample = z))
  found <- labels(plot + geom_qq_band(dist = "norm", mean = 1e-16, sd = 1))
  expect_identical(found$x, "Expected quantile: norm(mean = 0, sd = 1)")
  expect_identical(found$y, "Observed quantile of z")
  expect_identical(found$caption, drawn(qq_plot(0.5), "C_mtext")[[1]][[1]])
  layers <- list(
    geom_qq_band(dist = "norm"), geom_qq_band(dist = "norm"),
    geom_qq_band(dist = "norm", alpha = 0.01, statistic = "ks")
  )
  expect_match(labels(plot + layers)$caption, "^95%[^\n]*\n99%[^\n]*$")
  expect_identical(labels(plot + labs(caption = "a") + layers)$caption, "a")
  expect_identical(labels(ggplot() + geom_band(ecdf_band(precip)))$x, "precip")
})

test_that("a facet that is too small to fit is named, and gets no band", {
  plot <- ggplot(mtcars[mtcars$carb %in% c(2, 8), ], aes(sample = qsec)) +
    geom_qq_band(dist = "norm", fit = TRUE, runs = 99)
  for (split in list(facet_wrap("carb"), aes(colour = factor(carb)))) {
    expect_warning(
      layer <- layer_data(plot + split), "(carb|colour) = 8",
      class = "noncross_too_small_warning"
    )
    expect_identical(nrow(layer), 10L)
  }
  expect_silent(on_null_device(suppressWarnings(
    print(plot + facet_wrap("carb")),
    classes = "noncross_too_small_warning"
  )))
})

test_that("counts are an aesthetic", {
  table <- data.frame(k = 0:3, n = c(5, 9, 4, 2))
  plot <- ggplot(table, aes(sample = k, counts = n)) +
    geom_qq_band(dist = "pois", lambda = 1)
  expect_equal(expect_silent(layer_data(plot))$y, rep(table$k, table$n))
  expect_error(geom_qq_band(counts = 1:3), "aes\\(sample = x, counts = n\\)")
})

test_that("the marks of two samples are on the line, and in view", {
  plot <- ggplot(draws, aes(sample = z)) +
    geom_qq_band(y = draws$z + 5, detrend = TRUE)
  expect_lt(view_of(plot)[1], 0)
  marks <- layer_grobs(plot, "points")[[1]]
  expect_identical(sum(marks$pch == 16), 100L)
  expect_length(unique(as.numeric(marks$y)[marks$pch == 17]), 1)
})
