#' Exact boundary-crossing probabilities of order statistics
#'
#' Do these data follow that distribution? Do two samples differ? How large a
#' sample would show it? [gof_test()], [two_sample_test()], [gof_tests()] and
#' [gof_power()] answer exactly, and [qq_plot()] and [ecdf_band()] show the
#' answer in a simultaneous band. They rest on [ncprob()], the probability that
#' sorted uniforms stay within bounds, as do [pvalue()], [threshold()] and
#' [band()]. `vignette("noncross")` gives a tour.
#'
#' Give `fit` when the null's parameters are unknown, and `resolution` when the
#' data are rounded. Parameters that you estimate yourself make a p-value far
#' too large, and rounding that you do not declare makes it too small.
#'
#' Every probability of 1e-300 or more is right to 1e-10 relative for n up to
#' 1e6. n may be up to 1e8, or 2e9 in a table of discrete or rounded data.
#'
#' @section Java:
#' The engine runs in a Java virtual machine, version 17 or later, which starts
#' at the first call. Its heap may grow to a quarter of the memory; for more,
#' set `options(java.parameters = "-Xmx8g")` before that call.
#'
#' Calls also work in forked workers, such as those of [parallel::mclapply()].
#' A worker that was forked after Java started gets a Java process of its own at
#' its first call, which ends with the worker.
#'
#' @section Conditions:
#' Errors have the class `noncross_error`, and one of `noncross_input_error`,
#' `noncross_memory_error`, `noncross_java_error` and
#' `noncross_internal_error`. Warnings have the class `noncross_warning`, and
#' one for their kind, by which you can silence them:
#' `suppressWarnings(gof_test(x, "norm"), classes = "noncross_ties_warning")`.
#' Each kind below stands between `noncross_` and `_warning`.
#'
#' | Kind | What is in doubt |
#' |---|---|
#' | `ties` | The data have ties, but the null is continuous. |
#' | `near_ties` | Two samples have values that differ only by rounding. |
#' | `own_estimates` | The parameters were estimated from the same data. |
#' | `default_parameters` | A plot's null seems to lack its parameters. |
#' | `outside_support`, `impossible` | The null cannot produce some data. |
#' | `ecdf_as_null` | The eCDF of a sample is taken as a known null. |
#' | `jumps`, `atoms` | The cdf does not jump at the atoms that it was given. |
#' | `few_hits` | The statistic cannot reject with so few of `total` values. |
#' | `upper_bound`, `off_the_cdf` | A tail is too small for a double. |
#' | `liberal` | The bootstrap rejects too often with so few rounded values. |
#' | `failed_runs` | The fit failed in some runs of the simulation. |
#' | `too_small`, `empty_set` | A set has too few values for a result. |
#' | `paired_by_position` | Two collections of sets share no name. |
#' | `read_by_rows` | A matrix has names only for its columns. |
#' | `groups_ignored` | A data frame has groups from dplyr. |
#' | `frequencies` | The frequencies of a table are taken as the data. |
#' | `not_drawn` | Some points have no place in a plot. |
#' | `unknown_style` | An argument is not a graphical parameter. |
#'
#' @references
#' Moscovich, A. (2023). Fast calculation of p-values for one-sided
#' Kolmogorov-Smirnov type statistics. *Computational Statistics & Data
#' Analysis* 185, 107769. \doi{10.1016/j.csda.2023.107769}
#' @keywords internal
"_PACKAGE"
