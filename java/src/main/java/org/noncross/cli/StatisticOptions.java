package org.noncross.cli;

import org.noncross.Alternative;
import org.noncross.Statistic;
import picocli.CommandLine.Option;

/** The options that describe a statistic of one sample. */
final class StatisticOptions {
  @Option(
      names = "--statistic",
      paramLabel = "NAME",
      description = "ks, hc, hc-plus, bj, mn, phi, renyi or kuiper (default: ks; mn for band).")
  private String name;

  @Option(
      names = "--alternative",
      paramLabel = "SIDE",
      description = "two-sided, greater or less (default: two-sided; greater for hc, hc-plus).")
  private String alternative;

  @Option(names = "--k0", paramLabel = "I", description = "The first index (default: 1).")
  private Integer k0;

  @Option(names = "--k1", paramLabel = "I", description = "The last index (default: N).")
  private Integer k1;

  @Option(
      names = {"-s", "--s"},
      paramLabel = "S",
      description = "The order of phi.")
  private Double s;

  @Option(names = "--tmin", paramLabel = "T", description = "Where renyi starts (default: 0).")
  private double tmin;

  Statistic statistic(String defaultName) {
    Statistic statistic = Statistic.of(name == null ? defaultName : name).tmin(tmin);
    statistic =
        alternative == null ? statistic : statistic.alternative(Alternative.of(alternative));
    statistic = k0 == null ? statistic : statistic.k0(k0);
    statistic = k1 == null ? statistic : statistic.k1(k1);
    return s == null ? statistic : statistic.s(s);
  }
}
