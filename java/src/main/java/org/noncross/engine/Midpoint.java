package org.noncross.engine;

import org.noncross.numeric.Kernel;
import org.noncross.numeric.Window;

/**
 * Joins the two halves of time. Given the count j at the middle they are independent, so the sample
 * stays with probability sum_j front(j) back(n - j) / P(n in all), and crosses with probability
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

  /** The survivors of one half at its end, and what crossed; both times {@link Sweep#SCALE}. */
  record Half(double length, Window survivors, double crossed) {}

  private Midpoint() {}

  static Outcome join(CountProcess process, Half front, Half back, double tolerance) {
    int n = process.lastState();
    // Hoeffding's inequality: counts further out are one more cut. The mean is within 1 of n / 2.
    double reach = 1 + Math.sqrt(n * (Math.log(Sweep.SCALE) - Math.log(tolerance)) / 2);
    int from = (int) Math.max(0, n / 2.0 - reach);
    Jumps counts = new Jumps(from, n + 1 - from);
    double[] frontFree = free(process, front, counts);
    double[] backFree = back.length() == front.length() ? frontFree : free(process, back, counts);
    double normaliser = process.normaliser();

    double staying = 0;
    double both = 0;
    // From the outside in: the half with the low count j, and the other with n - j.
    for (int side = 0; side < 2; side++) {
      Half low = side == 0 ? front : back;
      Half high = side == 0 ? back : front;
      double[] lowFree = side == 0 ? frontFree : backFree;
      double[] highFree = side == 0 ? backFree : frontFree;
      double below = 0;
      for (int j = from; 2 * j + side <= n; j++) {
        double atJ = lowFree[Kernel.AT + j - from] * ROOT_SCALE;
        double atMirror = highFree[Kernel.AT + n - j - from] * ROOT_SCALE;
        double fromJ = Sweep.SCALE - below;
        below += atJ * atMirror * normaliser;
        double tail = Math.min(below, fromJ);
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

  /** The probabilities of the counts in a half with no bounds, laid out as in a {@link Kernel}. */
  private static double[] free(CountProcess process, Half half, Jumps counts) {
    Kernel kernel = new Kernel();
    process.increments().fill(kernel, process.rate(), half.length(), counts);
    return kernel.values();
  }

  private static double crossed(double all, double survivors, double total, double tail) {
    double crossed = all - survivors;
    double cap = total < tail ? all * (total / tail) : all;
    return crossed < 0 ? 0 : crossed > cap ? cap : crossed;
  }
}
