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
  # Access to the Vector API, and a silent start on recent versions.
  ours <- c(
    "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
    "--enable-native-access=ALL-UNNAMED"
  )
  # Read before rJava is loaded, which would fill it in with a small heap.
  theirs <- getOption("java.parameters")
  tryCatch(
    rJava::.jinit(parameters = c(theirs, ours)),
    error = function(e) {
      fail(
        "Java could not be started: ", conditionMessage(e), "\n", java_remedy,
        kind = "java"
      )
    }
  )
  if (jvm_threads_are_gone()) {
    fail_forked()
  }
  check_java_version(rJava::.jcall(
    "java/lang/System", "S", "getProperty", "java.specification.version"
  ))
  rJava::.jaddClassPath(
    system.file("java", "noncross.jar", package = "noncross")
  )
  session$no_array <- rJava::.jnull("[D")
  session$pid <- Sys.getpid()
  if (nzchar(Sys.getenv("_R_CHECK_LIMIT_CORES_"))) {
    set_threads(2)
  }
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
# threads: a forked process has only one.
jvm_threads_are_gone <- function() {
  length(list.files("/proc/self/task")) == 1
}

fail_forked <- function() {
  fail(
    "noncross cannot run in a process that was forked after Java started. ",
    "Use parallel::makeCluster() or future::multisession, ",
    "or make the first call to noncross after the fork.",
    kind = "java"
  )
}
