# Prints R's results for the table of calls; see test_conformance.py.
library(noncross)

functions <- list(
  logistic = "logis",
  die = stepfun(1:3, 0:3 / 3),
  eighths = stepfun(1:4, c(0, 1, 3, 6, 8) / 8),
  geometric = function(x) 1 - 0.5^pmax(floor(x) + 1, 0),
  variance_weight = function(t) 1 / (t * (1 - t)),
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
# The table's name for each field, and R's.
test_fields <- c(
  statistic = "statistic", pvalue = "p.value", log_pvalue = "log.p.value",
  location = "location", n = "n", n2 = "n2", member = "member",
  estimates = "estimate", runs = "runs", standard_error = "standard.error"
)
fields <- list(
  band = c("lower", "upper", "threshold", "level"),
  bounds_from_curves = c("lower", "upper"),
  ecdf_band = c("x", "ecdf", "lower", "upper", "upper_start", "n")
)

fields_of <- function(result, call) {
  if (!is.list(result)) {
    list(value = result)
  } else if (call %in% names(fields)) {
    unclass(result)[fields[[call]]]
  } else {
    found <- c(result, result$parameter)
    Filter(Negate(is.null), lapply(test_fields, function(key) found[[key]]))
  }
}

as_text <- function(x) {
  if (is.character(x)) x else sprintf("%.17g", x)
}

is_array <- function(x) is.list(x) && is.null(names(x))

decode <- function(x) {
  if (is_array(x)) {
    items <- lapply(x, decode)
    is_matrix <- length(x) > 0 && is_array(x[[1]])
    if (is_matrix) do.call(rbind, items) else c(double(), unlist(items))
  } else if (!is.list(x)) {
    x
  } else {
    switch(names(x)[1],
      number = as.numeric(x$number),
      "function" = functions[[x[["function"]]]],
      family = x$family,
      omnibus = omnibus(lapply(x$omnibus, decode)),
      sets = lapply(x$sets, decode),
      x
    )
  }
}

run <- function(row) {
  args <- lapply(row$args, decode)
  args <- c(args, if (is.list(row$args[["dist"]])) row$args$dist[["r"]])
  names(args) <- sub("^omit$", "na.rm", names(args))
  notes <- character()
  result <- withCallingHandlers(
    do.call(row$call, args),
    noncross_warning = function(w) {
      notes <<- c(notes, conditionMessage(w))
      invokeRestart("muffleWarning")
    }
  )
  list(fields = lapply(fields_of(result, row$call), as_text), warnings = notes)
}

run_table <- function() {
  lapply(jsonlite::read_json(commandArgs(TRUE)[1]), function(row) {
    tryCatch(run(row), noncross_input_error = function(e) {
      list(error = jsonlite::unbox(conditionMessage(e)))
    })
  })
}

results <- if ("--forked" %in% commandArgs(TRUE)) {
  engine_info()
  parallel::mccollect(parallel::mcparallel(run_table()))[[1]]
} else {
  run_table()
}
cat(jsonlite::toJSON(results))
