package org.noncross.statistic;

import java.util.ArrayList;
import java.util.List;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** The built-in statistics by name. */
public final class Catalogue {
  /** One of each; {@link TestStatistic#withOption} replaces an option's value. */
  private static final List<TestStatistic> TABLE =
      List.of(
          new KolmogorovSmirnov(),
          new HigherCriticism(),
          new HigherCriticismPlus(),
          new BerkJones(),
          new EqualLocalLevels(),
          new PhiDivergence(1),
          new Renyi(0));

  private Catalogue() {}

  /** The statistic of this name, whatever its case. */
  public static TestStatistic find(String name) {
    List<String> names = new ArrayList<>();
    for (TestStatistic statistic : TABLE) {
      names.add(statistic.name());
    }
    return TABLE.get(Checks.choice("statistic", name, names));
  }

  /** The statistic with its option, if it takes one. The options are null and 0 if not given. */
  public static TestStatistic configure(TestStatistic statistic, Double s, double tmin) {
    String subject = "statistic \"" + statistic.name() + "\"";
    if (s != null && !"s".equals(statistic.option())) {
      throw new BadInput("s", "is not used by " + subject);
    }
    if (tmin != 0 && !"tmin".equals(statistic.option())) {
      throw new BadInput("tmin", "is not used by " + subject);
    }
    if (s == null && "s".equals(statistic.option())) {
      throw new BadInput("s", "is needed for " + subject);
    }
    return statistic.withOption(s != null ? s : tmin);
  }
}
