package org.noncross;

import java.util.Arrays;
import java.util.Random;

/** Irregular bounds from a seed; null is a free side. */
public record RandomBounds(String kind, double[] lower, double[] upper) {
  private static final String[] KINDS = {
    "smooth",
    "ties",
    "jumps",
    "gaps",
    "free stretches",
    "narrow",
    "off centre",
    "random walk",
    "far"
  };

  public static RandomBounds of(int seed, int maxN) {
    Random random = new Random(seed * 7919L);
    String kind = KINDS[seed % KINDS.length];
    int n = 1 + (int) (Math.pow(random.nextDouble(), 0.7) * maxN);
    double[] lower = side(kind, n, -1, random);
    double[] upper = side(kind, n, 1, random);
    int sides = random.nextInt(4);
    return new RandomBounds(
        kind + ", seed " + seed + ", n = " + n,
        sides == 0 ? null : lower,
        sides == 1 ? null : upper);
  }

  private static double[] side(String kind, int n, int sign, Random random) {
    double z =
        switch (kind) {
          case "narrow" -> (1.5 + 12 * random.nextDouble()) / Math.sqrt(n);
          case "far" -> 6 + 28 * random.nextDouble();
          default -> 1.5 + 3 * random.nextDouble();
        };
    int step = 1 + random.nextInt(60);
    double drift = kind.equals("off centre") ? 12 * Math.sqrt(n % 7 / 6.0) * (n % 2 - 0.5) : 0;
    double[] bounds = new double[n];
    double walk = 0;
    boolean free = false;
    for (int i = 0; i < n; i++) {
      int anchor =
          kind.equals("ties") ? Math.min(n - 1, i / step * step + (sign + 1) / 2 * step) : i;
      double u = (anchor + 0.5) / n;
      double spread =
          kind.equals("narrow") ? 1 / Math.sqrt(n) : Math.sqrt((u * (1 - u) + 2.0 / n) / n);
      walk += kind.equals("random walk") ? 0.7 * random.nextGaussian() / n : 0;
      walk =
          kind.equals("jumps") && random.nextInt(40) == 0 ? random.nextGaussian() * spread : walk;
      free ^= kind.equals("free stretches") && random.nextInt(1 + n / 4) == 0;
      boolean gap = free || kind.equals("gaps") && random.nextInt(step) > 0;
      bounds[i] = gap ? sign * 2 : u + walk + (sign * z + drift * 4 * u * (1 - u)) * spread;
    }
    return bounds;
  }

  public int size() {
    return (lower == null ? upper : lower).length;
  }

  /** The same bounds on a grid on which 1 - b is exact. */
  public RandomBounds onGrid() {
    return new RandomBounds(kind, onGrid(lower), onGrid(upper));
  }

  private static double[] onGrid(double[] bounds) {
    return bounds == null ? null : Arrays.stream(bounds).map(b -> 8 + b - 8).toArray();
  }

  public RandomBounds reflected() {
    return new RandomBounds(kind, reflected(upper), reflected(lower));
  }

  private static double[] reflected(double[] bounds) {
    if (bounds == null) {
      return null;
    }
    double[] reflected = new double[bounds.length];
    Arrays.setAll(reflected, i -> 1 - bounds[bounds.length - 1 - i]);
    return reflected;
  }

  public double probability(Quantity quantity) {
    return Noncross.ncprob(lower, upper, quantity, Method.AUTO);
  }

  @Override
  public String toString() {
    return kind;
  }
}
