package org.noncross.twosample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.noncross.twosample.Contrast.Finding;

class PermutationLawTest {
  /** Raise it with -Dnoncross.seeds=N for a longer search. */
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);

  @Test
  void smallSamplesGiveTheVeryShareOfAllRelabellings() {
    for (int seed = 0; seed < 20 * SEEDS; seed++) {
      Case test = Case.random(seed, 7, 4);
      assertEquals(
          new CountedOrders(test).enumerated(), test.test().pvalue().p(), seed + ": " + test);
    }
  }

  @Test
  void agreesWithCountingInWholeNumbers() {
    for (int seed = 0; seed < 8 * SEEDS; seed++) {
      Case test = Case.random(seed, seed < SEEDS ? 300 : 40, 30);
      CountedOrders counted = new CountedOrders(test);
      Finding observed = test.test();
      String what = seed + ": " + test;
      assertClose(Math.exp(counted.logPvalue()), observed.pvalue().p(), 1e-12, what);
      if (observed.statistic() != (test.name().equals("mn") ? 1 : 0)) {
        assertEquals(counted.location(), observed.location(), 0, what);
      }
      Finding swapped = test.swapped().test();
      assertClose(observed.statistic(), swapped.statistic(), 1e-12, what);
      assertClose(observed.pvalue().p(), swapped.pvalue().p(), 1e-12, what);
    }
  }

  @Test
  void agreesWithThePlainRecursionWhereStripsSplit() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Case test = Case.random(seed, 15_000, 60);
      Finding observed = test.test();
      PlainTerms plain = new PlainTerms(test);
      double p = observed.pvalue().p();
      assertClose(plain.pvalue(Math.max(1e-320, 1e-20 * p)), p, 1e-10, seed + ": " + test);
      boolean mn = test.name().equals("mn");
      double statistic = mn ? Math.exp(-plain.statistic()) : plain.statistic();
      assertClose(statistic, observed.statistic(), mn ? 1e-9 : 1e-14, seed + ": " + test);
    }
  }

  @Test
  void logarithmsHaveNoFloor() {
    for (int seed = 0; seed < SEEDS / 9; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = seed % 2 == 0 ? 640 : random.nextInt(400, 500);
      int m = seed % 4 == 0 ? n : random.nextInt(1100, 1300);
      double grid = random.nextBoolean() ? 1e12 : random.nextDouble(3, 40);
      Case test = Case.random(seed, 1, 0);
      double start = test.sides() == Case.LESS ? -0.97 : 0.97;
      test = test.with(uniform(random, n, 0, grid), uniform(random, m, start, grid));
      double expected = new CountedOrders(test).logPvalue();
      assertClose(expected, test.test().pvalue().logP(), 1e-12, seed + ": " + test);
    }
  }

  @Test
  void logarithmsAgreeWithThePlainRecursion() {
    int rare = 0;
    for (int seed = 0; rare < SEEDS / 3; seed++) {
      Case test = Case.random(seed, 4000, 200);
      double logP = test.test().pvalue().logP();
      assertTrue(logP <= 0 && logP > Double.NEGATIVE_INFINITY, seed + ": " + test);
      if (logP < -650) {
        assertClose(new PlainTerms(test).logPvalue(), logP, 1e-12, seed + ": " + test);
        rare++;
      }
    }
  }

  private static double[] uniform(SplittableRandom random, int size, double start, double grid) {
    return random.doubles(size, start, start + 1).map(u -> Math.floor(u * grid)).sorted().toArray();
  }

  @Test
  void theValueOfATestGivesItsPvalueBack() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      Case test = Case.random(seed, seed < SEEDS ? 3000 : 30, 8);
      if (Arrays.stream(test.path()).skip(1).allMatch(c -> c >= 0)) {
        Finding observed = test.test();
        PermutationLaw law = test.contrast().law(test.x().length, test.y().length);
        double p = law.pvalue(observed.statistic(), false);
        assertClose(observed.pvalue().p(), p, 1e-10, seed + ": " + test);
      }
    }
  }
}
