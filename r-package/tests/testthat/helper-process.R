# What the code prints in a new R process.
in_new_process <- function(code, env = character()) {
  testthat::skip_on_cran()
  script <- tempfile(fileext = ".R")
  writeLines(c("library(noncross)", deparse(substitute(code))), script)
  rscript <- file.path(R.home("bin"), "Rscript")
  system2(
    rscript, shQuote(script),
    stdout = TRUE, stderr = TRUE, env = env, timeout = 120
  )
}
