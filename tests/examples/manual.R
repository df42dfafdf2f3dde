# Runs the R examples for manual.py, as a console would. It reads the jobs from
# the first file that is named, and writes what each printed to the second.
options(width = 80)

show_warning <- function(condition) {
  cat("Warning: ", conditionMessage(condition), "\n", sep = "")
  invokeRestart("muffleWarning")
}

evaluate <- function(code, scope) {
  for (expression in parse(text = code)) {
    result <- withVisible(eval(expression, scope))
    if (result$visible) print(result$value)
  }
}

run <- function(job, scope) {
  if (is.null(job$picture)) {
    pdf(NULL)
  } else {
    has_panels <- grepl("mfrow|facet_|, data = ", job$code)
    png(job$picture, width = if (has_panels) 900 else 620, 380, res = 88)
    par(mar = c(4.1, 4.1, 3.1, 1.1))
  }
  on.exit(dev.off())
  printed <- capture.output(tryCatch(
    withCallingHandlers(evaluate(job$code, scope), warning = show_warning),
    error = function(error) cat("Error: ", conditionMessage(error), "\n")
  ))
  paste(printed, collapse = "\n")
}

local({
  files <- commandArgs(TRUE)
  jobs <- jsonlite::read_json(files[1])
  pages <- unique(vapply(jobs, `[[`, "", "page"))
  scopes <- sapply(pages, function(page) new.env(parent = globalenv()))
  outputs <- vapply(jobs, function(job) run(job, scopes[[job$page]]), "")
  jsonlite::write_json(outputs, files[2])
})
