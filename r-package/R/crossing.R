#' The probability that order statistics stay within bounds
#'
#' The probability that `lower[i] <= U[i] <= upper[i]` for all `i`, where `U`
#' is a sorted sample of uniforms.
#'
#' @param lower,upper The bounds; leave one out for a one-sided problem. They
#'   need not be monotone or in \[0, 1\]. A matrix is a batch, one problem a
#'   row; a vector beside it serves every row.
#' @param ... Must be empty: later arguments are given by name.
#' @param crossing Return the complement, with its own relative accuracy.
#' @param log Return the natural logarithm. That of crossing has no floor; that
#'   of a probability of staying below 1e-300 is an error.
#' @param method `"auto"`, or a published method as a cross-check: `"binomial"`,
#'   `"ks2001"` (both cubic), `"mn2017"` (n^2 log n), or the one-sided `"m2023"`
#'   and `"mns2016"` (quadratic). These refuse a request that they cannot answer
#'   to 1e-10.
#' @return A number, or one for each row.
#' @examples
#' ncprob(c(0.1, 0.4), c(0.5, 1))
#' ncprob(1e-20 * (1:1000) / 1000, crossing = TRUE)
#' @export
ncprob <- function(lower = NULL, upper = NULL, ..., crossing = FALSE,
                   log = FALSE, method = "auto") {
  refuse_dots(...)
  options <- list(
    crossing = as_switch(crossing, "crossing"), log = as_switch(log, "log"),
    method = if (!identical(method, "auto")) as_name(method, "method"),
    lower = as_numbers(lower, "lower", optional = TRUE),
    upper = as_numbers(upper, "upper", optional = TRUE)
  )
  call_engine("ncprob", options)$value
}

#' Bounds on order statistics from curves around the eCDF
#'
#' The bounds for the event `below(t) <= Fn(t) <= above(t)` on \[0, 1\].
#'
#' @param n The sample size.
#' @param below,above Non-decreasing functions, fastest if vectorised; leave one
#'   out for a one-sided event.
#' @return A list of `lower` and `upper`, ready for [ncprob()].
#' @examples
#' bounds <- bounds_from_curves(100, function(t) t - 0.1, function(t) t + 0.1)
#' ncprob(bounds$lower, bounds$upper, crossing = TRUE)
#' @export
bounds_from_curves <- function(n, below = NULL, above = NULL) {
  options <- list(
    n = as_number(n, "n"),
    below = if (!is.null(below)) elementwise(as_function(below, "below")),
    above = if (!is.null(above)) elementwise(as_function(above, "above"))
  )
  call_engine("bounds_from_curves", options)
}

#' The probability that a Poisson process stays within bounds
#'
#' For a process watched on \[0, `horizon`\], the probability that arrival `i`
#' comes no earlier than `lower[i]` and no later than `upper[i]`.
#'
#' @param lower,upper Times. The lengths may differ; later arrivals are free, as
#'   is an `upper[i]` past the horizon.
#' @param intensity A rate, or a cumulative intensity function.
#' @param horizon The end of the watch.
#' @inheritParams ncprob
#' @return A number.
#' @examples
#' # Ruin within 100 years: capital 5, premiums of 1.1 a year, claims of size 1
#' poisson_ncprob((1:200 - 5) / 1.1, horizon = 100, crossing = TRUE)
#' @export
poisson_ncprob <- function(lower = NULL, upper = NULL, ..., intensity = 1,
                           horizon = 1, crossing = FALSE, log = FALSE) {
  refuse_dots(...)
  options <- list(
    crossing = as_flag(crossing, "crossing"), log = as_flag(log, "log"),
    horizon = as_number(horizon, "horizon"),
    intensity = if (is.function(intensity)) {
      elementwise(intensity)
    } else {
      as_number(intensity, "intensity")
    }
  )
  arrays <- list(
    lower = as_vector(lower, "lower", optional = TRUE),
    upper = as_vector(upper, "upper", optional = TRUE)
  )
  call_engine("poisson_ncprob", c(options, arrays))$value
}
