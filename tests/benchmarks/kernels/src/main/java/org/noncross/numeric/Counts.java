package org.noncross.numeric;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.special.Beta;
import org.noncross.Alternative;
import org.noncross.Noncross;
import org.noncross.Statistic;

/** What is counted, not timed: the accuracy of the Beta cdf, and the engine's multiply-adds. */
public final class Counts {
  private static final MathContext DIGITS = new MathContext(50);
  private static long multiplyAdds;

  private Counts() {}

  public static void main(String[] args) {
    for (int n : new int[] {100, 1_000_000}) {
      double[] worst = new double[2];
      for (double level : new double[] {0.3, 5e-4, 1e-100, 1e-290}) {
        for (int i : new int[] {2, 30, n / 3}) {
          double p = Unit.p(Binomial.invertTail(i, n, Math.log(level), Double.NaN));
          double exact = exactTail(i, n, p);
          double ours = Math.exp(Binomial.logTail(i, n, Unit.fold(p)));
          worst[0] = Math.max(worst[0], Math.abs(ours / exact - 1));
          worst[1] =
              Math.max(worst[1], Math.abs(Beta.regularizedBeta(p, i, n + 1 - i) / exact - 1));
        }
      }
      System.out.printf(
          "Beta cdf, n = %d, largest relative error: ours %.0e, Commons Math %.0e%n",
          n, worst[0], worst[1]);
    }
    countConvolutions();
  }

  /** The binomial sum, in 50 digits. */
  private static double exactTail(int i, int n, double p) {
    BigDecimal q = BigDecimal.ONE.subtract(new BigDecimal(p), DIGITS);
    BigDecimal odds = new BigDecimal(p).divide(q, DIGITS);
    BigDecimal term = q.pow(n, DIGITS);
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 1; k <= Math.min(n, i + 100 + 20 * Math.sqrt(i)); k++) {
      term =
          term.multiply(odds).multiply(new BigDecimal(n + 1 - k)).divide(new BigDecimal(k), DIGITS);
      sum = k >= i ? sum.add(term, DIGITS) : sum;
    }
    return sum.doubleValue();
  }

  private static void countConvolutions() {
    int n = 100_000;
    Noncross.setThreads(1);
    Statistic mn = Statistic.of("mn").alternative(Alternative.GREATER);
    double seconds = Double.POSITIVE_INFINITY;
    for (int run = 0; run < 500; run++) {
      long start = System.nanoTime();
      Noncross.pvalue(5e-4, n, mn);
      seconds = Math.min(seconds, (System.nanoTime() - start) / 1e9);
    }
    Spread plain = new PlainSpread();
    Spread counting =
        (in, count, kernel, taps, out, at, from, to) -> {
          for (int m = from; m < to; m++) {
            multiplyAdds += Math.min(count, m + 1) - Math.max(0, m - taps + 1);
          }
          plain.spread(in, count, kernel, taps, out, at, from, to);
        };
    ConvolutionPath.use(counting, new PlainPowers());
    Noncross.pvalue(5e-4, n, mn);
    System.out.printf(
        "One-sided mn, n = %d, one thread: %d multiply-adds of convolution a bound, %.1f a ns%n",
        n, multiplyAdds / n, multiplyAdds / seconds / 1e9);
  }
}
