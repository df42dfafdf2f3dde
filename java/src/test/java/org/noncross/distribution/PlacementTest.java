package org.noncross.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.noncross.law.ExactLaw;
import org.noncross.law.Sampling;
import org.noncross.numeric.Normal;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Catalogue;
import org.noncross.statistic.Extreme;
import org.noncross.statistic.Member;
import org.noncross.statistic.Side;
import org.noncross.statistic.TestStatistic;

class PlacementTest {
  private static final List<String> NAMES =
      List.of("ks", "hc", "hc-plus", "bj", "mn", "phi", "renyi", "kuiper");

  private final Random random = new Random(1);

  @Test
  void aTestFindsTheSameTermAsWithTheCdfAtEveryDatum() {
    for (int trial = 0; trial < 2400; trial++) {
      int size = 200 + random.nextInt(trial % 7 == 0 ? 3000 : 200);
      double[] x = sample(size);
      String name = NAMES.get(trial % NAMES.size());
      int n = name.equals("kuiper") || random.nextInt(5) > 0 ? size : 3 * size;
      Member member = member(name, n);
      ExactLaw law = Sampling.INDEPENDENT.law(member, n);
      // Rounding may keep a cdf from rising.
      double noise = random.nextBoolean() ? 0 : 1e-11;
      DoubleUnaryOperator cdf = z -> Normal.cdf(z) * (1 - noise * Math.abs(Math.sin(1e15 * z)));
      double[] all = Arrays.stream(x).map(cdf).toArray();
      double[] few = Placement.ofSorted(x, cdf, law::probe).at();
      assertEquals(law.observe(all, all), law.observe(few, few), name + ", trial " + trial);
    }
  }

  @Test
  void equalLocalLevelsFindTheSmallestOfAllTerms() {
    var statistic = Catalogue.find("mn").withBounds("");
    for (int trial = 0; trial < 200; trial++) {
      int n = 1 + random.nextInt(trial % 2 == 0 ? 20 : 1000);
      double[] at = Arrays.stream(sample(n)).map(Normal::cdf).toArray();
      Side side = Side.values()[random.nextInt(2)];
      int[] indices = new int[n];
      Arrays.setAll(indices, i -> i + 1);
      double least = Arrays.stream(statistic.terms(side, n, indices, at)).min().orElseThrow();
      ExactLaw law = Sampling.INDEPENDENT.law(new Member(statistic, List.of(side), 1, null), n);
      Extreme found = law.observe(at, at).extreme();
      assertEquals(least, found.value(), 1e-12 * Math.abs(least), "trial " + trial);
    }
  }

  @Test
  void aLargeSampleNeedsTheCdfAtFewData() {
    double[] x = random.doubles(100_000).sorted().toArray();
    for (String name : List.of("ks", "kuiper", "mn")) {
      ExactLaw law =
          Sampling.INDEPENDENT.law(new Member(Catalogue.find(name), null, 1, null), x.length);
      int[] calls = {0};
      DoubleUnaryOperator cdf =
          p -> {
            calls[0]++;
            return Unit.fold(p);
          };
      Placement.ofSorted(x, cdf, law::probe);
      assertTrue(calls[0] < x.length / 20, name + " took " + calls[0]);
    }
  }

  private double[] sample(int n) {
    double shift = new double[] {0, 0, 0.1, -0.3, 5, -9, 36, -40}[random.nextInt(8)];
    List<IntToDoubleFunction> shapes =
        List.of(
            i -> random.nextGaussian(),
            i -> 0.5 * random.nextGaussian(),
            i -> (i % 50 == 0 ? 4 : 1) * random.nextGaussian(),
            i -> Math.rint(4 * random.nextGaussian()) / 4,
            i -> Math.rint(random.nextGaussian()) + 1e-15 * random.nextGaussian(),
            i -> Normal.quantile(Unit.fold((i + 0.5) / n)));
    double[] x = new double[n];
    Arrays.setAll(x, shapes.get(random.nextInt(shapes.size())));
    return Arrays.stream(x).map(z -> z + shift).sorted().toArray();
  }

  private Member member(String name, int n) {
    double[] options =
        name.equals("phi") ? new double[] {-1, 0, 0.5, 1.3, 2} : new double[] {0, 0.1, 0.6};
    TestStatistic statistic =
        Catalogue.find(name).withOption(options[random.nextInt(options.length)]);
    if (name.equals("kuiper")) {
      return new Member(statistic, null, 1, null);
    }
    boolean isOneSided = !name.equals("hc-plus") && random.nextBoolean();
    List<Side> sides = isOneSided ? List.of(Side.values()[random.nextInt(2)]) : null;
    int first = random.nextBoolean() ? 1 : 1 + random.nextInt(n / 2);
    return new Member(
        statistic, sides, first, random.nextBoolean() ? n : first + random.nextInt(n - first));
  }
}
