# How often the manual's tests of residuals reject a true model at 5%.
# Responses are drawn from each fitted model, which is then fitted again.
library(noncross)

sets <- 4000
set.seed(1)

# One row for each simulated response, and one column for each observation.
simulated <- function(model, residuals_of) {
  t(vapply(simulate(model, sets), residuals_of, numeric(nobs(model))))
}

report <- function(label, residuals, ...) {
  rates <- vapply(c("ks", "mn"), function(statistic) {
    mean(gof_tests(residuals, ..., statistic = statistic)$p.value <= 0.05)
  }, numeric(1))
  cat(sprintf(
    "| %s | %d | %.1f%% | %.1f%% |\n",
    label, ncol(residuals), 100 * rates[1], 100 * rates[2]
  ))
}

linear <- function(label, model) {
  scale <- sqrt(1 - hatvalues(model))
  residuals <- simulated(model, function(y) qr.resid(model$qr, y) / scale)
  report(label, residuals, "norm", fit = TRUE, runs = 99999)
}

generalised <- function(label, model, cdf) {
  design <- model.matrix(model)
  residuals <- simulated(model, function(y) {
    mu <- glm.fit(design, y, family = family(model))$fitted.values
    runif(length(y), cdf(y - 1, mu), cdf(y, mu))
  })
  report(label, residuals)
}

cat("| Model | n | `ks` | `mn` |\n|---|---|---|---|\n")
linear("Linear, 3 coefficients", lm(mpg ~ wt + hp, mtcars))
linear("Linear, 11 coefficients", lm(mpg ~ ., mtcars))
generalised(
  "Poisson, 6 coefficients",
  glm(breaks ~ wool * tension, poisson, warpbreaks), ppois
)
generalised(
  "Logistic, 3 coefficients",
  glm(case ~ spontaneous + induced, binomial, infert),
  function(y, mu) pbinom(y, 1, mu)
)
