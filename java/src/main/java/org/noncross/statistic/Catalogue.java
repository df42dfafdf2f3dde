package org.noncross.statistic;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** The built-in statistics by name. */
public final class Catalogue {
  /** A statistic takes at most one option. */
  private enum Entry {
    KS(null),
    HC(null),
    HC_PLUS(null),
    BJ(null),
    MN(null),
    PHI("s"),
    RENYI("tmin");

    private final String option;

    Entry(String option) {
      this.option = option;
    }

    TestStatistic create(Double s, double tmin) {
      return switch (this) {
        case KS -> new KolmogorovSmirnov();
        case HC -> new HigherCriticism();
        case HC_PLUS -> new HigherCriticismPlus();
        case BJ -> new BerkJones();
        case MN -> new EqualLocalLevels();
        case PHI -> new PhiDivergence(order(s));
        case RENYI -> new Renyi(start(tmin));
      };
    }
  }

  private static final List<String> NAMES = names();

  private Catalogue() {}

  /** The name as the catalogue spells it. */
  public static String canonical(String name) {
    return NAMES.get(Checks.choice("statistic", name, NAMES));
  }

  /** The statistic of this name. The options are null and 0 if not given. */
  public static TestStatistic create(String name, Double s, double tmin) {
    Entry entry = Entry.values()[Checks.choice("statistic", name, NAMES)];
    refuseOptions("statistic \"" + canonical(name) + "\"", entry.option, s, tmin);
    return entry.create(s, tmin);
  }

  /** Throws if an option other than the one that is used, if any, was given. */
  public static void refuseOptions(String statistic, String used, Double s, double tmin) {
    if (s != null && !"s".equals(used)) {
      throw new BadInput("s", "is not used by " + statistic);
    }
    if (tmin != 0 && !"tmin".equals(used)) {
      throw new BadInput("tmin", "is not used by " + statistic);
    }
  }

  private static double order(Double s) {
    if (s == null) {
      throw new BadInput("s", "is needed for statistic \"phi\"");
    }
    if (!Double.isFinite(s)) {
      throw new BadInput("s", "must be finite, not " + BadInput.show(s));
    }
    return s;
  }

  private static double start(double tmin) {
    if (!(tmin >= 0 && tmin < 1)) {
      throw new BadInput("tmin", "must be in [0, 1), not " + BadInput.show(tmin));
    }
    return Math.abs(tmin);
  }

  private static List<String> names() {
    List<String> names = new ArrayList<>();
    for (Entry entry : Entry.values()) {
      names.add(entry.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    return names;
  }
}
