# Starts the JVM at first use, or joins one that is running.

session <- new.env(parent = emptyenv())

bridge_class <- "org/noncross/bridge/Bridge"

java_remedy <- paste(
  "Install Java 17 or later, set JAVA_HOME to it,",
  "and on Linux or macOS run R CMD javareconf."
)

ensure_jvm <- function() {
  if (is.null(session$pid)) {
    start_jvm()
  } else if (session$pid != Sys.getpid()) {
    fail_forked()
  }
}

start_jvm <- function() {
  if (!is.null(session$failure)) {
    fail_start(session$failure)
  }
  # Asked of the system, since any call of Java may hang in a forked process.
  if (!isNamespaceLoaded("rJava") || !isTRUE(rJava::.jniInitialized)) {
    launch_jvm()
  } else if (jvm_threads_are_gone()) {
    fail_forked()
  }
  check_java_version(rJava::.jcall(
    "java/lang/System", "S", "getProperty", "java.specification.version"
  ))
  add_jar(system.file("java", "noncross.jar", package = "noncross"))
  session$pid <- Sys.getpid()
  if (nzchar(Sys.getenv("_R_CHECK_LIMIT_CORES_"))) {
    set_threads(2)
  }
}

launch_jvm <- function() {
  ours <- c(
    # An old Java must start, to say which it is.
    "-XX:+IgnoreUnrecognizedVMOptions",
    # Access to the Vector API, and a silent start on recent versions.
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    "--enable-native-access=ALL-UNNAMED",
    # Compiled as one piece, the recursion would keep the JIT from its inner
    # loops for a second.
    "-XX:CompileCommand=quiet",
    sprintf(
      "-XX:CompileCommand=dontinline,org.noncross.%s::*",
      c("engine.Sweep", "engine.Leaf", "engine.FirstHits", "numeric.Kernel")
    )
  )
  # On Linux rJava takes a JVM that does not start for Java 9 or older, and its
  # workaround for those can spin for ever. Level 2 leaves that out, and with it
  # the two options that keep R's stack whole on later versions.
  workaround <- "RJAVA_JVM_STACK_WORKAROUND"
  if (Sys.info()[["sysname"]] == "Linux" && !nzchar(Sys.getenv(workaround))) {
    Sys.setenv(RJAVA_JVM_STACK_WORKAROUND = "2")
    on.exit(Sys.unsetenv(workaround))
    ours <- c(
      ours, "-XX:+UnlockExperimentalVMOptions",
      "-XX:+DisablePrimordialThreadGuardPages"
    )
  }
  # Read before rJava is loaded, which would fill it in with a small heap.
  theirs <- getOption("java.parameters")
  tryCatch(loadNamespace("rJava"), error = function(e) {
    fail_start(conditionMessage(e), "\n", java_remedy)
  })
  tryCatch(rJava::.jinit(parameters = c(theirs, ours)), error = function(e) {
    remedy <- if (is.null(theirs)) java_remedy else options_remedy(theirs)
    # A second attempt in the same process gives a JVM that does not work.
    session$failure <- paste0(
      conditionMessage(e), "\n", remedy, " Then restart R."
    )
    fail_start(session$failure)
  })
}

add_jar <- function(jar) {
  rJava::.jaddClassPath(jar)
  if (rJava::is.jnull(rJava::.jfindClass(bridge_class, silent = TRUE))) {
    fail(
      "Java cannot open the engine in \"", jar, "\". If that name is not ",
      "ASCII, start R in a locale that can spell it, such as LC_ALL=C.UTF-8. ",
      "Otherwise install noncross again.",
      kind = "java"
    )
  }
}

fail_start <- function(...) {
  fail("Java could not be started: ", ..., kind = "java")
}

options_remedy <- function(options) {
  paste0(
    "Check the option java.parameters, which takes one JVM option a string, ",
    "and is ", deparse1(options), "."
  )
}

check_java_version <- function(version) {
  if (as.numeric(version) < 17) {
    fail(
      "noncross needs Java 17 or later, but rJava runs Java ", version, ". ",
      java_remedy,
      kind = "java"
    )
  }
}

# Detects a fork after another package started Java, where the system lists
# threads. A forked process has lost the JVM's, but may have started others.
jvm_threads_are_gone <- function() {
  name_of <- function(file) {
    # A thread may end meanwhile.
    tryCatch(suppressWarnings(readLines(file)), error = function(e) NULL)
  }
  names <- unlist(lapply(Sys.glob("/proc/self/task/*/comm"), name_of))
  length(names) > 0 && !any(grepl("^(VM|Signal) ", names, useBytes = TRUE))
}

fail_forked <- function() {
  fail(
    "noncross cannot run in a process that was forked after Java started. ",
    "Use parallel::makeCluster() or future::multisession, ",
    "or make the first call to noncross after the fork.",
    kind = "java"
  )
}
