package org.noncross.statistic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noncross.Alternative;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.numeric.Unit;

class CurveTest {
  @ParameterizedTest
  @CsvSource({
    "mn, , 1e-4", "mn, , 1e-290", "mn, , 0.8", "bj, , 9", "bj, , 650",
    "phi, -2, 4", "phi, 0, 30", "phi, 0.5, 12", "phi, 1.5, -2", "phi, 4, 1e6"
  })
  void interpolatedBoundsEqualSolvedOnes(String name, Double s, double value) {
    for (int n : new int[] {700, 1_000_000}) {
      Curve curve =
          ((ScalarStatistic) Catalogue.find(name).withOption(s == null ? 0 : s)).curve(value, n);
      double[] bounds = curve.range(1, n);
      Random random = new Random(n);
      for (int k = 0; k < 600; k++) {
        int fromEnd = (int) Math.pow(n, random.nextDouble());
        int i = k % 2 == 0 ? fromEnd : n + 1 - fromEnd;
        double solved = curve.at(i);
        // A few roundings, or what would move a probability by a hundredth of the promised 1e-10.
        double tolerance = 4e-15 + 1e-12 / (1 + Math.abs(n * Unit.below(i, n, solved)));
        assertClose(Math.abs(solved), Math.abs(bounds[i - 1]), tolerance, "i = " + i + " of " + n);
      }
    }
  }

  /** K_2 is half the square of the standardised distance, which has a closed-form inverse. */
  @ParameterizedTest
  @ValueSource(ints = {10, 3000, 1_000_000})
  void phiOfOrderTwoIsHigherCriticism(int n) {
    Statistic hc = Statistic.of("hc").k0(n / 10).k1(n - n / 10);
    Statistic phi =
        Statistic.of("phi").s(2).alternative(Alternative.GREATER).k0(n / 10).k1(n - n / 10);
    for (double value : new double[] {-0.5, 3, 30}) {
      assertClose(Noncross.pvalue(value, n, hc), Noncross.pvalue(value, n, phi), 1e-10, value);
    }
  }

  /** With one index, the p-value of mn is the term itself. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 500, 333_333, 999_999, 1_000_000})
  void oneOrderStatisticHasItsOwnLevel(int i) {
    for (Alternative side : List.of(Alternative.GREATER, Alternative.LESS)) {
      for (double level : new double[] {0.9, 0.3, 1e-7, 1e-290}) {
        Statistic one = Statistic.of("mn").alternative(side).k0(i).k1(i);
        assertClose(level, Noncross.pvalue(level, 1_000_000, one), 1e-10, side);
      }
    }
  }

  @Test
  void siftingFindsTheSmallestLocalLevel() {
    ScalarStatistic mn = (ScalarStatistic) Catalogue.find("mn");
    for (int seed = 0; seed < 12; seed++) {
      int n = 5000;
      double power = 1 + 0.04 * (seed % 3 - 1);
      double[] p =
          Unit.fold(new Random(seed).doubles(n).map(u -> Math.pow(u, power)).sorted().toArray());
      for (Side side : Scope.BOTH) {
        double[] terms = new double[n];
        Arrays.setAll(terms, i -> mn.term(side, i + 1, n, p[i]));
        double expected = Math.exp(-Arrays.stream(terms).max().orElseThrow());
        assertEquals(expected, mn.extreme(side, new Scope(n, 1, n, Scope.BOTH), p).value());
      }
    }
  }
}
