package org.noncross.statistic;

import java.util.ArrayList;
import java.util.List;
import org.noncross.runtime.Checks;

/** The built-in statistics by name. */
public final class Catalogue {
  /** One instance of each statistic; {@link TestStatistic#withOption} sets its option. */
  private static final List<TestStatistic> TABLE =
      List.of(
          new KolmogorovSmirnov(),
          new HigherCriticism(),
          new HigherCriticismPlus(),
          new BerkJones(),
          new EqualLocalLevels(),
          new PhiDivergence(1),
          new Renyi(0),
          new Kuiper());

  private Catalogue() {}

  /** The statistic of this name, whatever its case. */
  public static TestStatistic find(String name) {
    List<String> names = new ArrayList<>();
    for (TestStatistic statistic : TABLE) {
      names.add(statistic.name());
    }
    return TABLE.get(Checks.choice("statistic", name, names));
  }

  /** The full name of the statistic that has this short one. */
  public static String title(String name) {
    return switch (name) {
      case "ks" -> "Kolmogorov-Smirnov";
      case "hc" -> "Higher Criticism";
      case "hc-plus" -> "Higher Criticism plus";
      case "bj" -> "Berk-Jones";
      case "mn" -> "equal local levels";
      case "phi" -> "phi-divergence";
      case "renyi" -> "Renyi";
      case "kuiper" -> "Kuiper";
      default -> name;
    };
  }
}
