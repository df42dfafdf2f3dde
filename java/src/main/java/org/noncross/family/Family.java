package org.noncross.family;

import java.util.List;

/** The families of distributions that the engine knows by name. */
public enum Family {
  NORMAL("norm", "norm", "normal", "mean", "sd"),
  LOGNORMAL("lnorm", "lognorm", "lognormal", "meanlog", "sdlog"),
  EXPONENTIAL("exp", "expon", "exponential", "scale"),
  UNIFORM("unif", "uniform", "uniform", "min", "max"),
  GAMMA("gamma", "gamma", "gamma", "shape", "scale"),
  CHI_SQUARED("chisq", "chi2", "chi-squared", "df"),
  T("t", "t", "t", "df"),
  BETA("beta", "beta", "beta", "shape1", "shape2"),
  WEIBULL("weibull", "weibull_min", "Weibull", "shape", "scale"),
  /** The distribution of maxima, exp(-exp(-z)). */
  GUMBEL("gumbel", "gumbel_r", "Gumbel", "location", "scale"),
  LOGISTIC("logis", "logistic", "logistic", "location", "scale"),
  PARETO("pareto", "pareto", "Pareto", "shape", "min"),
  POISSON("pois", "poisson", "Poisson", "lambda"),
  BINOMIAL("binom", "binom", "binomial", "size", "prob"),
  NEGATIVE_BINOMIAL("nbinom", "nbinom", "negative binomial", "size", "mu"),
  GEOMETRIC("geom", "geom", "geometric", "prob");

  final String rName;
  final String scipyName;

  /** What the entries of {@link Parameters#values} are. */
  final List<String> valueNames;

  private final String title;

  Family(String rName, String scipyName, String title, String... valueNames) {
    this.rName = rName;
    this.scipyName = scipyName;
    this.title = title;
    this.valueNames = List.of(valueNames);
  }

  /** The name in a sentence, such as "negative binomial". */
  public String title() {
    return title;
  }

  /** Whether the members live on a lattice of step 1. */
  public boolean isDiscrete() {
    return this == POISSON || this == BINOMIAL || this == NEGATIVE_BINOMIAL || this == GEOMETRIC;
  }
}
