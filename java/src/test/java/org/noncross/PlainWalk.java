package org.noncross;

/**
 * The plain recursion for two samples, as a reference: draws the pooled values one at a time
 * without replacement. It shares no kernel, weight or strip with the engine.
 */
public final class PlainWalk {
  private static final double SCALE = 0x1p500;

  /** Whether c of the s smallest is out of bounds; such counts lie at the ends of their range. */
  public interface Rule {
    boolean rejects(int s, int c);
  }

  private PlainWalk() {}

  /** The probabilities of staying and of crossing, without the states below the cutoff. */
  public static double[] solve(int n, int m, Rule rule, double cutoff) {
    double[] paths = new double[n + 2];
    paths[0] = SCALE;
    double negligible = cutoff * SCALE;
    double crossed = 0;
    int low = 0;
    int high = 0;
    for (int s = 1; s <= n + m && low <= high; s++) {
      double left = n + m - s + 1;
      double rising = 0;
      for (int c = low; c <= high; c++) {
        double each = paths[c] / left;
        paths[c] = each * (left - (n - c)) + rising;
        rising = each * (n - c);
      }
      paths[++high] = rising;
      while (low <= high && (paths[low] <= negligible || rule.rejects(s, low))) {
        crossed += paths[low] > negligible ? paths[low] : 0;
        low++;
      }
      while (low <= high && (paths[high] <= negligible || rule.rejects(s, high))) {
        crossed += paths[high] > negligible ? paths[high] : 0;
        high--;
      }
    }
    return new double[] {low <= high ? paths[n] / SCALE : 0, crossed / SCALE};
  }
}
