# Chooses the way to Java at first use. The JVM runs inside this process,
# whether we start it or another package has. A fork copies only the calling
# thread, so a forked child cannot use the JVM that it inherits, and gets a Java
# process.

session <- new.env(parent = emptyenv())
session$ticket <- 0L

java_remedy <- paste(
  "Install Java 17 or later, set JAVA_HOME to it,",
  "and on Linux or macOS run R CMD javareconf."
)

# The way to the engine; see transport.R.
transport <- function() {
  if (is.null(session$pid)) {
    start_jvm()
  }
  if (session$pid == Sys.getpid()) session$embedded else forked_transport()
}

start_jvm <- function() {
  if (!is.null(session$failure)) {
    fail_start(session$failure)
  }
  if (is_under_check()) {
    session$threads <- 2
  }
  # Asked of the system, since any call of Java may hang in a forked process.
  if (!isNamespaceLoaded("rJava") || !isTRUE(rJava::.jniInitialized)) {
    launch_jvm()
  } else if (jvm_threads_are_gone()) {
    session$home <- inherited_java_home()
    # The JVM belongs to an ancestor, whose id is unknown.
    session$pid <- -1L
    return()
  }
  property <- function(name) {
    rJava::.jcall("java/lang/System", "S", "getProperty", name)
  }
  check_java_version(property("java.specification.version"))
  session$home <- property("java.home")
  add_jar(jar_path())
  session$embedded <- embedded_transport()
  session$pid <- Sys.getpid()
  if (!is.null(session$threads)) {
    set_threads(session$threads)
  }
}

# The Java process of this forked child, started anew if there is none.
forked_transport <- function() {
  piped <- session$piped
  if (identical(session$piped_pid, Sys.getpid()) && piped$is_open()) {
    return(piped)
  }
  if (!is.null(piped)) {
    piped$disconnect()
  }
  theirs <- getOption("java.parameters")
  if (identical(theirs, session$rjava_default)) {
    theirs <- NULL
  }
  java <- file.path(session$home, "bin", "java")
  threads <- if (is.null(session$threads)) 0 else session$threads
  tryCatch(
    {
      session$piped <- piped_transport(java, c(theirs, jvm_options()), threads)
      session$piped_pid <- Sys.getpid()
      # No call has this ticket. The response shows that Java has started.
      session$piped$close(0L)
    },
    error = function(e) {
      remedy <- if (!inherits(e, "noncross_java_error")) {
        conditionMessage(e)
      } else if (is.null(theirs)) {
        java_remedy
      } else {
        options_remedy(theirs)
      }
      fail_start(java, " did not run for this forked worker.\n", remedy)
    }
  )
  session$piped
}

jar_path <- function() {
  system.file("java", "noncross.jar", package = "noncross")
}

# R CMD check allows a package two processors.
is_under_check <- function() {
  limit <- tolower(Sys.getenv("_R_CHECK_LIMIT_CORES_"))
  if (nzchar(limit)) {
    limit != "false"
  } else {
    nzchar(Sys.getenv("_R_CHECK_PACKAGE_NAME_"))
  }
}

jvm_options <- function() {
  c(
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
    ),
    # The JVM sizes its compilers and its garbage collector by this.
    if (is_under_check()) "-XX:ActiveProcessorCount=2"
  )
}

launch_jvm <- function() {
  ours <- jvm_options()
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
  if (is.null(theirs)) {
    session$rjava_default <- getOption("java.parameters")
  }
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

# The runtime whose lib/server/libjvm.so this process has loaded.
inherited_java_home <- function() {
  maps <- readLines("/proc/self/maps")
  mapped <- grep("/libjvm[.]so", maps, value = TRUE, useBytes = TRUE)[1]
  dirname(dirname(dirname(sub("^[^/]*", "", mapped))))
}
