# Prints the exports and methods of the package with their arguments, as JSON.

arguments <- function(f) {
  defaults <- vapply(formals(f), deparse1, "")
  I(paste0(names(defaults), ifelse(nzchar(defaults), "=", ""), defaults))
}

exports <- getNamespaceExports("noncross")
surface <- lapply(mget(exports, asNamespace("noncross")), arguments)
methods <- getNamespaceInfo("noncross", "S3methods")
surface[paste0(methods[, 1], ".", methods[, 2])] <- list(I(character()))
cat(jsonlite::toJSON(surface))
