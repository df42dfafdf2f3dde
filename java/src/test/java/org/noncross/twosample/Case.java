package org.noncross.twosample;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.noncross.distribution.Frequencies;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.twosample.Contrast.Finding;

/**
 * Two sorted samples and a test of them.
 *
 * @param name "ks", "hc", "mn", or "function" for ks with the weight t^2 / (1 - t)
 */
record Case(double[] x, double[] y, String name, double power, List<Side> sides) {
  static final List<Side> GREATER = List.of(Side.GREATER);
  static final List<Side> LESS = List.of(Side.LESS);

  /** Goes through the statistics and sides with the seed; shifts are in standard errors. */
  static Case random(int seed, int largest, double largestShift) {
    SplittableRandom random = new SplittableRandom(seed);
    int m = 1 + random.nextInt(largest);
    int n =
        switch (random.nextInt(4)) {
          case 0 -> m;
          case 1 -> Math.max(1, m / (2 + random.nextInt(3)));
          case 2 -> (int) Math.pow(m, random.nextDouble());
          default -> 1 + random.nextInt(largest);
        };
    double shift = largestShift * Math.pow(random.nextDouble(-1, 1), 3) / Math.sqrt(Math.min(n, m));
    double grid = random.nextBoolean() ? 1e12 : Math.pow(n + m, random.nextDouble(-0.1, 0.9));
    double[][] samples = {new double[n], new double[m]};
    for (int j = 0; j < 2; j++) {
      double mean = j * shift;
      Arrays.setAll(samples[j], i -> Math.rint(random.nextGaussian(mean, 1) * grid));
      Arrays.sort(samples[j]);
    }
    int first = random.nextInt(2);
    return new Case(
        samples[first],
        samples[1 - first],
        List.of("ks", "ks", "ks", "hc", "mn", "mn", "function").get(seed % 7),
        seed % 7 == 1 ? 1 : seed % 7 == 2 ? 0.25 : 0,
        List.of(Scope.BOTH, GREATER, LESS).get(seed % 3));
  }

  Case with(double[] newX, double[] newY) {
    return new Case(newX, newY, name, power, sides);
  }

  Case swapped() {
    return new Case(y, x, name, power, sides == GREATER ? LESS : sides == LESS ? GREATER : sides);
  }

  Contrast contrast() {
    UnaryOperator<double[]> weight = t -> Arrays.stream(t).map(u -> u * u / (1 - u)).toArray();
    return name.equals("function")
        ? new Contrast("ks", sides, 0, weight)
        : new Contrast(name, sides, power, null);
  }

  Finding test() {
    return contrast().test(Frequencies.of(x), Frequencies.of(y));
  }

  double[] pooled() {
    return DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).sorted().toArray();
  }

  /** For each s at which a run of equal values ends, the count of x up to it; else -1. */
  int[] path() {
    double[] pooled = pooled();
    int[] path = new int[pooled.length + 1];
    path[0] = -1;
    for (int s = 1, c = 0; s <= pooled.length; s++) {
      while (c < x.length && x[c] <= pooled[s - 1]) {
        c++;
      }
      path[s] = s == pooled.length || pooled[s - 1] != pooled[s] ? c : -1;
    }
    return path;
  }

  @Override
  public String toString() {
    return name + " " + power + " " + sides + ", " + x.length + " against " + y.length;
  }
}
