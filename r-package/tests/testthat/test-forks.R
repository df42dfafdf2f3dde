# Forked children. The conformance table also runs in one.
skip_if_not(dir.exists("/proc/self/task"))

test_that("calls work in children and grandchildren, with the same settings", {
  output <- in_new_process({
    forked <- function(x) parallel::mccollect(parallel::mcparallel(x))[[1]]
    stopifnot(forked(ncprob(0.25)) == 0.75)
    # This makes the JVM write on standard output.
    options(java.parameters = c("-Xmx64m", "-Xlog:gc"))
    set_threads(3)
    x <- (1:50000 / 50001)^1.01
    nested <- function(t) punif(t) * ncprob(0)
    work <- function() {
      list(
        gof_test(x, nested)$p.value, band(5000)$lower, engine_info(),
        tryCatch(gof_test(x, function(t) stop("mine")), error = format),
        tryCatch(ncprob(double(1e7)), noncross_memory_error = conditionMessage)
      )
    }
    expected <- work()
    found <- forked(list(work(), forked(work()), work()))
    stopifnot(identical(found, list(expected, expected, expected)))
    stopifnot(length(dir(tempdir())) == 0)
    writeLines("same")
  })
  expect_identical(utils::tail(output, 1), "same")
})

test_that("a child's Java survives Ctrl-C, is replaced, and dies with it", {
  output <- in_new_process({
    rJava::.jinit()
    java_pid <- function() {
      pid <- Sys.getpid()
      scan(sprintf("/proc/%d/task/%d/children", pid, pid), quiet = TRUE)
    }
    is_alive <- function(pid) {
      state <- suppressWarnings(try(
        readLines(sprintf("/proc/%d/stat", pid)),
        silent = TRUE
      ))
      grepl("\\(java\\) [^Z]", state)
    }
    signal_soon <- function(signal, pids) {
      pids <- paste(pids, collapse = " ")
      system(paste("(sleep 0.5; kill", signal, pids, ")"), wait = FALSE)
    }
    hours <- function() threshold(rep(0.05, 1e4), 1e6, "mn")
    say <- function(e) writeLines(conditionMessage(e))
    pids_file <- tempfile()
    job <- parallel::mcparallel({
      options(java.parameters = "-Xmx8gb")
      tryCatch(ncprob(0.25), noncross_java_error = say)
      options(java.parameters = NULL)
      ncprob(0.25)
      first <- java_pid()
      signal_soon("-INT", c(Sys.getpid(), first))
      tryCatch(hours(), interrupt = identity)
      writeLines(paste("interrupted", ncprob(0.25), java_pid() == first))
      signal_soon("-KILL", first)
      tryCatch(hours(), noncross_java_error = say)
      ncprob(0.25)
      # This one dies while idle, so the pipe breaks in a write.
      tools::pskill(java_pid(), tools::SIGKILL)
      Sys.sleep(0.2)
      tryCatch(ncprob(double(1e4)), noncross_java_error = say)
      writeLines(paste("replaced", ncprob(0.25)))
      last <- java_pid()
      # The grandchild holds the pipes open.
      holder <- parallel::mcparallel(Sys.sleep(30), detached = TRUE)
      saveRDS(c(java = last, holder = holder$pid), pids_file)
      signal_soon("-KILL", Sys.getpid())
      hours()
    })
    while (!file.exists(pids_file)) Sys.sleep(0.05)
    Sys.sleep(0.1)
    pids <- readRDS(pids_file)
    for (k in 1:100) if (is_alive(pids[["java"]])) Sys.sleep(0.05)
    writeLines(paste("alive", is_alive(pids[["java"]])))
    tools::pskill(pids[["holder"]], tools::SIGKILL)
    if (is_alive(pids[["java"]])) tools::pskill(pids[["java"]], tools::SIGKILL)
  })
  expect_match(output, "java.parameters.*-Xmx8gb", all = FALSE)
  ended <- paste(
    "The Java process of this forked worker has ended.",
    "The next call starts a new one."
  )
  expect_identical(
    utils::tail(output[nzchar(output)], 5),
    c("interrupted 0.75 TRUE", ended, ended, "replaced 0.75", "alive FALSE")
  )
})

test_that("a child that is forked in a pause of the JVM collects its garbage", {
  output <- in_new_process({
    invisible(ncprob(0.5))
    # From now on the JVM's garbage collector runs without a break.
    runtime <- rJava::.jcall(
      "java/lang/Runtime", "Ljava/lang/Runtime;", "getRuntime"
    )
    handles <- rJava::J("java.lang.invoke.MethodHandles")
    void <- rJava::J("java.lang.invoke.MethodType")$methodType(
      rJava::.jfield("java/lang/Void", "Ljava/lang/Class;", "TYPE")
    )
    collect <- handles$publicLookup()$bind(runtime, "gc", void)
    runnable <- rJava::J("java.lang.invoke.MethodHandleProxies")$
      asInterfaceInstance(rJava::.jfindClass("java/lang/Runnable"), collect)
    executors <- rJava::J("java.util.concurrent.Executors")
    timer <- executors$newScheduledThreadPool(1L)
    unit <- rJava::J("java.util.concurrent.TimeUnit")$MILLISECONDS
    one <- rJava::.jlong(1)
    task <- timer$scheduleWithFixedDelay(runnable, one, one, unit)
    gc()
    for (k in 1:5) {
      gof_test(1:9 / 10, function(t) punif(t))
      Sys.sleep(0.003)
      job <- parallel::mcparallel(is.matrix(gc()))
      done <- parallel::mccollect(job, wait = FALSE, timeout = 10)
      if (is.null(done)) tools::pskill(job$pid, tools::SIGKILL)
      stopifnot(isTRUE(done[[1]]))
    }
    writeLines("collected")
  })
  expect_identical(utils::tail(output, 1), "collected")
})
