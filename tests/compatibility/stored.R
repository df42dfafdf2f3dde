# What users store, and the test that it opens whole.
#
#   Rscript stored.R write FOLDER   run by a release, writes its fixture
#   Rscript stored.R check FOLDER

library(noncross)
grDevices::pdf(NULL)

data <- c(-1.3, -0.4, 0.3, 0.35, 0.9, 2.2)
other <- c(0.3, 1.1, 1.4, 2.2, 3.0)
sets <- list(first = data, second = other)
term <- function(i, n, p) (i / n - p) / (i / n)^0.25
inverse <- function(i, n, value) i / n - value * (i / n)^0.25
custom <- custom_statistic(term, inverse)
several <- omnibus(list("ks", list(statistic = "hc", k1 = 3), custom))
info <- utils::modifyList(
  engine_info(),
  list(
    version = "0.1.0", jvm = "Java 17", java_home = "jdk", heap_mb = 512,
    threads = 2, convolution = "plain"
  )[names(engine_info())]
)
fresh <- list(
  band = band(5),
  open_band = band(5, 0.1, "hc", dist = "norm"),
  custom_band = band(5, statistic = custom),
  ecdf_band = ecdf_band(c(data, 0.3)),
  test = gof_test(data, "norm", statistic = "mn"),
  bounds = bounds_from_curves(4, function(t) t - 0.4, function(t) t + 0.4),
  points = qq_plot(data, "norm"),
  custom = custom,
  custom_without_inverse = custom_statistic(term),
  info = info,
  discrete_band = band(5, dist = "pois", lambda = 3),
  tiny_test = gof_test(1e-200 * 1:3, statistic = "mn"),
  two_sample_test = two_sample_test(data, other, alternative = "greater"),
  fitted_test = gof_test(data, "norm", fit = TRUE, runs = 99, seed = 3),
  omnibus = several,
  omnibus_test = gof_test(data, "norm", statistic = several),
  table = gof_tests(sets, "norm"),
  fitted_table = gof_tests(sets, "norm", fit = TRUE, runs = 99, seed = 3),
  omnibus_table = gof_tests(sets, "norm", statistic = several),
  two_sample_table = two_sample_tests(sets, c(0.1, 0.3, 0.5))
)

same <- function(old, new) {
  verdict <- all.equal(old, new, tolerance = 1e-9, check.environment = FALSE)
  if (!isTRUE(verdict)) stop(deparse1(substitute(old)), ": ", verdict)
}

check_result <- function(old, new) {
  # A result may gain fields and classes, and keeps those that it had.
  stopifnot(class(old) %in% class(new))
  same(unclass(old)[names(old)], unclass(new)[names(old)])
  printed <- utils::capture.output(print(old))
  stopifnot(length(printed) > 0)
  if (is.object(old) && !inherits(old, "noncross_statistic")) {
    stopifnot(!grepl("NULL|\\bNA\\b|= *(,|$)", printed))
  }
}

check_band <- function(old, new) {
  frame <- as.data.frame(old)
  same(frame, as.data.frame(new)[names(frame)])
  same(frame$upper, old$upper)
  printed <- paste(utils::capture.output(print(old)), collapse = " ")
  stopifnot(grepl(format(old$threshold), printed, fixed = TRUE))
  plot(old)
  drawn <- function(band) {
    picture <- ggplot2::ggplot() + geom_band(band)
    print(picture)
    ggplot2::ggplot_build(picture)$data
  }
  same(drawn(old), drawn(new))
}

check <- function(old) {
  for (name in names(old)) {
    message(name)
    check_result(old[[name]], fresh[[name]])
    if (endsWith(name, "band")) check_band(old[[name]], fresh[[name]])
  }
  if (!is.null(old[["omnibus"]])) {
    again <- gof_test(data, "norm", statistic = old[["omnibus"]])
    same(again$p.value, old$omnibus_test$p.value)
  }
  same(ncprob(old$band$lower, old$band$upper), 0.95)
  same(do.call(ncprob, old$bounds), 1 - pvalue(0.4, 4))
  for (statistic in old[c("custom", "custom_without_inverse")]) {
    same(pvalue(old$custom_band$threshold, 5, statistic), 0.05)
    same(band(5, statistic = statistic)$lower, old$custom_band$lower)
    same(
      gof_test(data, "norm", statistic = statistic)$p.value,
      gof_test(data, "norm", statistic = custom)$p.value
    )
  }
}

arguments <- commandArgs(TRUE)
file <- file.path(arguments[2], "results.rds")
if (arguments[1] == "write") {
  saveRDS(fresh, file)
} else {
  # Loading, printing and drawing must not even warn.
  options(warn = 2)
  check(readRDS(file))
}
