library(testthat)
library(noncross)

test_check("noncross")
