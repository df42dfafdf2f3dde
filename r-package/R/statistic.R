#' Define your own statistic
#'
#' The statistic `max(term(i, n, p))` over the sorted sample, usable wherever
#' the name of a statistic is.
#'
#' @param term A function of a vector of indices `i`, counted from 1, the sample
#'   size `n`, and a vector of probabilities `p`, which returns one value for
#'   each pair. It must be monotone in `p`: a falling term tests `"greater"` and
#'   a rising one `"less"`.
#' @param inverse A function of `i`, `n` and a vector `value`, which returns the
#'   `p` at which each term equals its value. Without it the term is inverted
#'   numerically, in about fifty calls.
#' @return An object of class `noncross_statistic`. It can be serialised.
#' @examples
#' # A weighted Kolmogorov-Smirnov statistic
#' weighted <- custom_statistic(function(i, n, p) (i / n - p) / (i / n)^0.25)
#' pvalue(0.2, 100, weighted)
#' @export
custom_statistic <- function(term, inverse = NULL) {
  parts <- list(
    term = as_function(term, "term"),
    inverse = if (!is.null(inverse)) as_function(inverse, "inverse")
  )
  structure(parts, class = "noncross_statistic")
}

#' Combine statistics into one
#'
#' The smallest of the members' p-values, as a statistic that is usable wherever
#' a name is. Its own p-value is exact, and its band is the intersection of
#' theirs. [gof_test()] names the `member` that gave it.
#'
#' @param members A vector of names, or a list. Each entry is a name, a
#'   [custom_statistic()], or a list of `statistic` and its options
#'   `alternative`, `k0`, `k1`, `s` and `tmin`.
#' @return An object of class `noncross_omnibus`. It can be serialised.
#' @examples
#' pvalue(0.01, 20, omnibus(c("ks", "hc", "mn")), "greater")
#'
#' both <- omnibus(list("ks", list(statistic = "hc", k1 = 20)))
#' gof_test(randu$x, statistic = both)
#' @export
omnibus <- function(members) {
  is_one <- is.object(members) || is.function(members) ||
    any(names(members) %in% member_keys)
  members <- lapply(if (is_one) list(members) else unname(members), as_member)
  structure(list(members = members), class = "noncross_omnibus")
}

#' @export
print.noncross_omnibus <- function(x, ...) {
  cat("Omnibus statistic: the smallest p-value of\n")
  for (member in x$members) {
    name <- if (is.character(member$statistic)) member$statistic else "custom"
    options <- member[names(member) != "statistic"]
    shown <- sprintf("%s = %s", names(options), vapply(options, deparse1, ""))
    cat("  ", toString(c(name, shown)), "\n", sep = "")
  }
  invisible(x)
}

member_keys <- c("statistic", "alternative", "k0", "k1", "s", "tmin")

as_member <- function(x) {
  member <- if (is.list(x) && !is.object(x)) x else list(x)
  keys <- c(names(member), character(length(member)))[seq_along(member)]
  keys[match("", keys, 0)] <- "statistic"
  if (sum(keys == "statistic") != 1 || !all(nzchar(keys))) {
    fail("members must each have one statistic, and its options by name")
  }
  for (key in setdiff(keys, member_keys)) {
    hint <- argument_hint(key, member_keys)
    fail(key, " is not an argument of a member", if (length(hint)) "; ", hint)
  }
  names(member) <- keys
  # Raises now what each use would, as far as that takes no engine.
  engine_options(member)
  member
}

omnibus_options <- function(members) {
  options <- lapply(seq_along(members), function(k) {
    member <- engine_options(members[[k]])
    # The index goes before that of a member's own members.
    keys <- sub("^([^.]*)", paste0("\\1.", k - 1), names(member))
    stats::setNames(member, keys)
  })
  c(list(members = as.double(length(members))), do.call(c, options))
}

# The engine's options for a statistic.
statistic_options <- function(statistic) {
  if (inherits(statistic, "noncross_statistic")) {
    unclass(statistic)
  } else if (inherits(statistic, "noncross_omnibus")) {
    omnibus_options(statistic$members)
  } else {
    list(statistic = statistic_name(statistic))
  }
}

statistic_name <- function(x) {
  if (is.function(x)) {
    fail(
      "statistic must be a name, not a function; ",
      "wrap a function of i, n and p as custom_statistic(term)"
    )
  }
  if (length(x) > 1) {
    fail("statistic must be a single name; to combine several, use omnibus")
  }
  as_name(x, "statistic")
}

# As in ks.test(), a prefix will do. The engine refuses any other name.
as_alternative <- function(x) {
  x <- as_name(x, "alternative")
  choices <- c("two-sided", "greater", "less")
  index <- pmatch(chartr(".", "-", tolower(x)), choices)
  if (is.na(index)) x else choices[index]
}
