#' Exact boundary-crossing probabilities of order statistics
#'
#' Probabilities that the order statistics of n uniforms stay within bounds
#' ([ncprob()]), and what follows from them: [pvalue()], [threshold()],
#' [band()], [gof_test()], [two_sample_test()], [gof_tests()], [gof_power()],
#' [ecdf_band()] and [qq_plot()].
#' Every probability of 1e-300 or more is right to 1e-10 relative for n up to
#' 1e6, and n may be up to 1e8.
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
#' `noncross_internal_error`. Warnings have the class `noncross_warning`.
#'
#' @references
#' Moscovich, A. (2023). Fast calculation of p-values for one-sided
#' Kolmogorov-Smirnov type statistics. *Computational Statistics & Data
#' Analysis* 185, 107769. \doi{10.1016/j.csda.2023.107769}
#' @keywords internal
"_PACKAGE"
