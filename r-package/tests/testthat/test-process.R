# How the package behaves in a user's process: each test starts a new one.

test_that("Java starts silently at first use and uses vectors", {
  output <- in_new_process({
    stopifnot(!isNamespaceLoaded("rJava"))
    cat(engine_info()$convolution, "\n", sep = "")
  })
  expect_identical(output, "vector")
})

test_that("a JVM that another package started gives the same bits", {
  output <- in_new_process({
    rJava::.jinit()
    p <- pvalue(1e-5, 30000, "mn")
    writeLines(c(engine_info()$convolution, sprintf("%a", p)))
  })
  # The vector loops take over only once they are compiled, which engine_info()
  # does not wait for.
  vectors <- in_new_process({
    invisible(ncprob(0.5))
    path <- rJava::.jfindClass("org/noncross/numeric/ConvolutionPath")
    loop <- path$getDeclaredField("spread")
    loop$setAccessible(TRUE)
    while (!grepl("VectorSpread", loop$get(path)$toString())) {
      pvalue(1e-5, 30000, "mn")
      stopifnot(engine_info()$convolution == "vector")
    }
    writeLines(sprintf("%a", pvalue(1e-5, 30000, "mn")))
  })
  expect_identical(output, c("plain", vectors))
})

test_that("rJava's small heap holds n = 1e7, and many large results in a row", {
  output <- in_new_process({
    options(java.parameters = "-Xmx512m")
    lower <- 0.25 * (1:1e7) / 1e7
    p <- ncprob(lower, rep(1, 1e7), crossing = TRUE)
    for (k in 1:40) bounds <- bounds_from_curves(1e6)
    writeLines(format(p))
  })
  expect_identical(output, "0.25")
})

test_that("the user's heap is respected, and too large a job is refused", {
  output <- in_new_process({
    options(java.parameters = "-Xmx64m")
    say <- function(e) writeLines(conditionMessage(e))
    tryCatch(pvalue(0.1, 1e7, "mn"), noncross_memory_error = say)
    tryCatch(ncprob(double(1e7)), noncross_memory_error = say)
    writeLines(format(ncprob(0.5)))
  })
  expect_match(output[1:2], "limited to 6\\d MB.*java.parameters")
  expect_identical(output[3], "0.5")
})

test_that("Ctrl-C stops the work, and leaves no job behind", {
  skip_on_os("windows")
  output <- in_new_process({
    invisible(ncprob(0.5))
    bridge <- rJava::.jfindClass("org/noncross/bridge/Bridge")
    jobs <- bridge$getDeclaredField("JOBS")
    jobs$setAccessible(TRUE)
    interrupt_hours_of_work <- function() {
      tryCatch(threshold(rep(0.05, 1e4), 1e6, "mn"), interrupt = identity)
      is_busy <- function() system.time(Sys.sleep(0.2))[["user.self"]] > 0.01
      for (k in 1:50) if (!is_busy()) break
      writeLines(paste(k < 50, jobs$get(bridge)$toString(), ncprob(0.25, 1)))
    }
    system(paste("(sleep 1; kill -INT", Sys.getpid(), ")"), wait = FALSE)
    interrupt_hours_of_work()

    # The worst moment is just as Java has taken the call.
    session <- noncross:::session
    start <- session$embedded$start
    session$embedded$start <- function(...) {
      session$embedded$start <- start
      start(...)
      tools::pskill(Sys.getpid(), tools::SIGINT)
      Sys.sleep(5)
    }
    interrupt_hours_of_work()
  })
  expect_identical(output[nzchar(output)], rep("TRUE {} 0.75", 2))
})

test_that("under R CMD check the JVM sees two processors", {
  output <- in_new_process(env = "_R_CHECK_LIMIT_CORES_=TRUE", {
    options(java.parameters = "-XX:ActiveProcessorCount=16")
    threads <- engine_info()$threads
    runtime <- rJava::J("java.lang.Runtime")$getRuntime()
    writeLines(paste(threads, runtime$availableProcessors()))
  })
  expect_identical(output, "2 2")
})

test_that("options that Java refuses are named", {
  output <- in_new_process({
    say <- function(e) writeLines(conditionMessage(e))
    options(java.parameters = "-Xmx1g -Xss2m")
    for (k in 1:2) tryCatch(ncprob(0.25), noncross_java_error = say)
  })
  expect_length(grep("java.parameters.*-Xmx1g -Xss2m.*restart R", output), 2)
})

test_that("R keeps its stack and its environment when Java starts", {
  output <- in_new_process({
    before <- list(Cstack_info()[["size"]], Sys.getenv())
    invisible(ncprob(0.25))
    stopifnot(identical(before, list(Cstack_info()[["size"]], Sys.getenv())))
    options(expressions = 5e5)
    endless <- function() endless()
    writeLines(class(try(endless(), silent = TRUE)))
  })
  expect_identical(output, "try-error")
})

test_that("a slow call shows progress only when asked", {
  output <- in_new_process({
    options(cli.dynamic = FALSE)
    for (show in c(TRUE, FALSE)) {
      calls <- 0
      set_progress(show)
      bounds_from_curves(3, function(t) {
        calls <<- calls + 1
        if (calls == 1) Sys.sleep(2.1)
        t - 0.5
      })
      message("done")
    }
  })
  expect_match(output[1], "noncross.*%")
  expect_identical(utils::tail(output, 2), c("done", "done"))
})

test_that("a real Java 11 gets the remedy, whoever starts it", {
  home <- Sys.getenv("NONCROSS_TEST_JAVA_11")
  skip_if_not(Sys.info()[["sysname"]] == "Linux" && dir.exists(home))
  # R has put its own Java on the library path of this process.
  env <- c(paste0("JAVA_HOME=", shQuote(home)), "LD_LIBRARY_PATH=")
  ours <- in_new_process(env = env, {
    for (k in 1:2) writeLines(tryCatch(ncprob(0.25), error = conditionMessage))
  })
  theirs <- in_new_process(env = env, {
    rJava::.jinit()
    writeLines(tryCatch(ncprob(0.25), error = conditionMessage))
  })
  expect_length(c(ours, theirs), 3)
  expect_match(c(ours, theirs), "needs Java 17.*runs Java 11.*javareconf")
})

test_that("a library with an accent works, or the locale is named", {
  skip_if_not(Sys.info()[["sysname"]] == "Linux" && l10n_info()$`UTF-8`)
  folder <- file.path(tempfile(), "Jos\u00e9")
  dir.create(folder, recursive = TRUE)
  file.copy(system.file(package = "noncross"), folder, recursive = TRUE)
  libraries <- shQuote(paste(c(folder, .libPaths()), collapse = ":"))
  in_locale <- function(locale) {
    env <- paste0(c("R_LIBS=", "LC_ALL="), c(libraries, locale))
    in_new_process(env = env, {
      writeLines(format(tryCatch(ncprob(0.25), error = conditionMessage)))
    })
  }
  expect_identical(in_locale("C.UTF-8"), "0.75")
  expect_match(in_locale("C"), "LC_ALL=C.UTF-8", useBytes = TRUE)
})

test_that("an old Java gets a remedy", {
  expect_error(
    check_java_version("1.8"), "javareconf",
    class = "noncross_java_error"
  )
})
