# Says what was likely meant by an argument that a function does not have.

# Other tools' names, in lower case with dots, and ours for each.
peer_names <- c(
  data = "x", obs = "x", formula = "x", y = "dist", cdf = "dist",
  distribution = "dist", null = "dist", nan.policy = "na.rm",
  na.action = "na.rm", na.omit = "na.rm", side = "alternative",
  sides = "alternative", test = "statistic", m = "n2", group = "by",
  groups = "by", log.p = "log", b = "runs", nsim = "runs", rho = "correlation",
  difference = "detrend"
)

# Other tools' arguments that have no counterpart, and the argument of ours that
# the advice needs.
peer_advice <- list(
  list(
    names = c("exact", "simulate.p.value"), needs = "statistic",
    text = "every p-value is exact, so leave it out"
  ),
  list(
    names = "method", needs = "statistic",
    text = paste(
      "choose the test with statistic, such as statistic = \"ks\". Its p-value",
      "is always exact"
    )
  ),
  list(
    names = c("axis", "margin"), needs = "by",
    text = "the sets are the rows of a matrix; for its columns, give t(x)"
  ),
  list(
    names = c("weights", "freq", "wt"), needs = "counts",
    text = "give frequencies as counts; survey weights have no exact test"
  ),
  list(
    names = "counts", needs = "by",
    text = "give each frequency table to gof_test or two_sample_test"
  ),
  list(
    names = "subset", needs = "by",
    text = "choose the rows first, as in subset(data, dose > 1)"
  ),
  list(
    names = c("conf.level", "conf", "confidence", "level"), needs = "alpha",
    text = "give alpha, which is 1 minus the confidence level"
  ),
  list(
    names = c("args", "dparams"), needs = "dist",
    text = "give the parameters of dist one by one, such as sd = 2"
  )
)

# What to write in place of `name`, given the `known` arguments; NULL if nothing
# comes to mind.
argument_hint <- function(name, known) {
  plain <- chartr("_", ".", tolower(name))
  ours <- chartr("_", ".", known)
  for (advice in peer_advice) {
    if (plain %in% setdiff(advice$names, ours) && advice$needs %in% known) {
      return(advice$text)
    }
  }
  edits <- utils::adist(plain, ours)[1, ]
  allowed <- if (nchar(plain) > 4) 2 else if (nchar(plain) > 2) 1 else 0
  meant <- c(
    known[edits == 0], intersect(peer_names[plain], known),
    known[nchar(plain) > 1 & startsWith(ours, plain)],
    known[edits <= allowed & edits == min(edits)],
    known[chartr("lo", "10", plain) == ours]
  )
  if (length(meant) > 0) paste0("did you mean ", meant[1], "?")
}

# The name and the arguments of the innermost public function being run.
public_caller <- function() {
  package <- topenv(environment(public_caller))
  public <- mget(getNamespaceExports(package), package)
  for (frame in rev(seq_len(sys.nframe()))) {
    f <- Filter(function(f) identical(f, sys.function(frame)), public)
    if (length(f) > 0) {
      known <- setdiff(names(formals(f[[1]])), "...")
      return(list(name = names(f)[1], known = known))
    }
  }
  list(name = "this function", known = character())
}

# Fails for an argument that the public function being run does not have. `also`
# holds more names that it takes, such as the parameters of a cdf, and
# `otherwise` is the advice if no name is close.
refuse_argument <- function(name, also = character(), otherwise = NULL) {
  caller <- public_caller()
  known <- c(caller$known, also)
  hint <- c(if (length(known) > 0) argument_hint(name, known), otherwise)
  fail(
    name, " is not an argument of ", caller$name,
    if (length(hint) > 0) paste0("; ", hint[1])
  )
}

# The dots that only keep later arguments from being given by position.
refuse_dots <- function(...) {
  if (...length() > 0) {
    name <- c(...names(), "")[1]
    if (is.na(name) || !nzchar(name)) {
      fail("too many arguments by position: give the options by name")
    }
    refuse_argument(name)
  }
}
