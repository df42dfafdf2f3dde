package org.noncross.engine;

import org.noncross.numeric.Poisson;

/**
 * Joins the two halves of [0, 1]. Given the count j at time 1/2 they are independent, so the sample
 * stays with probability sum_j front(j) back(n - j) / Pois(n; n), and crosses with probability
 * P(front crosses) + P(back crosses) - P(both cross).
 *
 * <p>The last term needs each half's chance x(j) of having crossed, which is known only as 1 minus
 * its chance of surviving, with an absolute error e. Where x is tiny the product of two such errors
 * could swamp a tiny answer. But breaking a floor gets less likely as j grows and breaking a
 * ceiling more, so x(j) <= P(the half crosses) / min(P(N <= j), P(N >= j)). With x capped at that,
 * the error of the last term is a small multiple of e times the answer.
 */
final class Midpoint {
  private static final double ROOT_SCALE = Math.sqrt(Sweep.SCALE);

  private Midpoint() {}

  static Outcome join(int n, Bounds.Half front, Bounds.Half back, double tolerance) {
    // Hoeffding's inequality: counts further out are one more cut.
    double reach = Math.sqrt(n * (Math.log(Sweep.SCALE) - Math.log(tolerance)) / 2);
    int from = (int) Math.max(0, n / 2.0 - reach);
    int size = n + 1 - 2 * from;
    double[] free = new double[size];
    Poisson.fill(n / 2.0, from, from + size, free, 0);
    double normaliser = 1 / Poisson.pmf(n, n);

    double staying = 0;
    double both = 0;
    double tail = 0;
    // From the outside in, each count j with its mirror image n - j.
    for (int i = 0; 2 * i < size; i++) {
      int j = from + i;
      double atJ = free[i] * ROOT_SCALE;
      double atMirror = free[size - 1 - i] * ROOT_SCALE;
      tail += atJ * atMirror * normaliser;
      for (int side = 2 * j == n ? 1 : 0; side < 2; side++) {
        Bounds.Half low = side == 0 ? front : back;
        Bounds.Half high = side == 0 ? back : front;
        double lowSurvivors = low.survivors().at(j) / ROOT_SCALE;
        double highSurvivors = high.survivors().at(n - j) / ROOT_SCALE;
        staying += lowSurvivors * highSurvivors;
        both +=
            crossed(atJ, lowSurvivors, low.crossed(), tail)
                * crossed(atMirror, highSurvivors, high.crossed(), tail);
      }
    }
    return new Outcome(
        staying * normaliser / Sweep.SCALE,
        (front.crossed() + back.crossed() - both * normaliser) / Sweep.SCALE);
  }

  private static double crossed(double all, double survivors, double total, double tail) {
    double crossed = all - survivors;
    double cap = total < tail ? all * (total / tail) : all;
    return crossed < 0 ? 0 : crossed > cap ? cap : crossed;
  }
}
