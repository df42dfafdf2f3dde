# Builds inst/java/noncross.jar, unless it was built from these very sources,
# as it is in a release tarball.

remedy <- paste(
  "Building noncross from source needs Maven and a JDK, version 17 or later",
  "(Debian, Ubuntu: apt install maven default-jdk-headless;",
  "macOS: brew install maven). A release tarball needs neither."
)

# Where git cannot make symbolic links, java is a file.
sources <- if (dir.exists("java")) "java" else file.path("..", "java")
if (!file.exists(file.path(sources, "pom.xml"))) {
  stop(
    "The engine's sources are missing. r-package/java is a symbolic link to ",
    "them, which git checks out as a plain file where core.symlinks is false, ",
    "as on Windows, and then R CMD build leaves them behind. Install without ",
    "that step: add build = FALSE to remotes::install_git(), or run ",
    "R CMD INSTALL r-package in a clone of the whole repository. ",
    "A release tarball works too.",
    call. = FALSE
  )
}
files <- c(
  file.path(sources, "pom.xml"),
  list.files(file.path(sources, "src", "main"),
    recursive = TRUE, full.names = TRUE
  )
)
stamp <- sort(unname(tools::md5sum(files)), method = "radix")
folder <- file.path("inst", "java")
jar <- file.path(folder, "noncross.jar")
stamp_file <- file.path(folder, "sources.md5")

is_current <- all(file.exists(jar, stamp_file)) &&
  identical(readLines(stamp_file), stamp)
if (!is_current) {
  maven <- Sys.which("mvn")
  if (!nzchar(maven)) {
    stop("Maven (mvn) was not found. ", remedy, call. = FALSE)
  }
  target <- tempfile("engine")
  status <- system2(maven, shQuote(c(
    "-B", "-q", "-f", normalizePath(files[1]), "-Dmaven.test.skip=true",
    paste0("-Dnoncross.target=", target), "package"
  )))
  if (status != 0) {
    stop("Maven could not build the engine. ", remedy, call. = FALSE)
  }
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  stopifnot(file.copy(file.path(target, "noncross.jar"), jar, overwrite = TRUE))
  writeLines(stamp, stamp_file)
}
