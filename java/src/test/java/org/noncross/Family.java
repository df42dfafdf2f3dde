package org.noncross;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Named;

/** Every statistic with every alternative that it takes. */
public final class Family {
  private Family() {}

  public static List<Named<Statistic>> all() {
    List<Named<Statistic>> all = new ArrayList<>();
    all.add(Named.of("hc-plus", Statistic.of("hc-plus")));
    for (Alternative side : Alternative.values()) {
      for (String name : List.of("ks", "hc", "bj", "mn")) {
        all.add(Named.of(name + " " + side, Statistic.of(name).alternative(side)));
      }
      for (double s : new double[] {-1, 0, 0.5, 1.5, 3}) {
        all.add(Named.of("phi " + s + " " + side, Statistic.of("phi").s(s).alternative(side)));
      }
      for (double t : new double[] {0, 0.13}) {
        all.add(
            Named.of("renyi " + t + " " + side, Statistic.of("renyi").tmin(t).alternative(side)));
      }
    }
    return all;
  }
}
