# Prints R's results for the table of calls; see test_conformance.py.
library(noncross)

functions <- list(
  logistic = "logis",
  die = stepfun(1:3, 0:3 / 3),
  square = function(x) pmin(pmax(x, 0), 1)^2,
  censored = function(x) ifelse(x < 0.3, 0, ifelse(x < 0.8, x, 1)),
  density = function(x) exp(-x * x),
  minus = function(t) t - 0.35,
  plus = function(t) t + 0.35,
  falling = function(t) 1 - t
)
terms <- list(
  hc_term = function(i, n, p) sqrt(n) * (i / n - p) / sqrt(p * (1 - p)),
  weighted_ks = function(i, n, p) (i / n - p) / (i / n)^0.25,
  folded_term = function(i, n, p) abs(i / n - p),
  short_term = function(i, n, p) 1,
  nan_term = function(i, n, p) log(p - 0.5)
)
functions <- c(functions, lapply(terms, custom_statistic))
fields <- list(
  band = c("lower", "upper", "threshold"),
  gof_test = c("statistic", "p.value", "location"),
  bounds_from_curves = c("lower", "upper"),
  ecdf_band = c("x", "ecdf", "lower", "upper", "upper_start")
)

is_array <- function(x) is.list(x) && is.null(names(x))

decode <- function(x) {
  if (is_array(x)) {
    items <- lapply(x, decode)
    is_matrix <- length(x) > 0 && is_array(x[[1]])
    if (is_matrix) do.call(rbind, items) else c(double(), unlist(items))
  } else if (!is.list(x)) {
    x
  } else if (is.null(x$number)) {
    functions[[x[["function"]]]]
  } else {
    as.numeric(x$number)
  }
}

run <- function(row) {
  args <- lapply(row$args, decode)
  names(args) <- sub("^omit$", "na.rm", names(args))
  notes <- character()
  result <- withCallingHandlers(
    do.call(row$call, args),
    noncross_warning = function(w) {
      notes <<- c(notes, conditionMessage(w))
      invokeRestart("muffleWarning")
    }
  )
  numbers <- if (is.list(result)) unlist(result[fields[[row$call]]]) else result
  list(numbers = sprintf("%.17g", numbers), warnings = notes)
}

results <- lapply(jsonlite::read_json(commandArgs(TRUE)), function(row) {
  tryCatch(run(row), noncross_input_error = function(e) {
    list(error = jsonlite::unbox(conditionMessage(e)))
  })
})
cat(jsonlite::toJSON(results))
