package org.noncross.statistic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.noncross.numeric.Unit;
import org.noncross.statistic.LazySample.Point;

/** The search against the largest of all the terms. */
class ExtremeSearchTest {
  private static TestStatistic anyStatistic(SplittableRandom random) {
    List<String> names = List.of("ks", "mn", "hc", "bj", "phi", "renyi", "hc-plus");
    String name = names.get(random.nextInt(names.size()));
    double option = name.equals("phi") ? random.nextInt(-2, 5) / 2.0 : random.nextInt(4) / 4.0;
    return Catalogue.find(name).withOption(option);
  }

  @Test
  void itFindsTheLargestTermWithAndWithoutAtoms() {
    for (int seed = 0; seed < 4000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) Math.pow(600, random.nextDouble());
      TestStatistic statistic = anyStatistic(random);
      int first = random.nextBoolean() ? 1 : 1 + random.nextInt(n);
      int last = random.nextBoolean() ? n : random.nextInt(first, n + 1);
      List<Side> sides =
          List.of(Scope.BOTH, List.of(Side.GREATER), List.of(Side.LESS)).get(random.nextInt(3));
      boolean plus = statistic.name().equals("hc-plus");
      Scope scope = new Scope(n, first, last, plus ? List.of(Side.GREATER) : sides);
      double power = random.nextBoolean() ? 1 : Math.exp(3 * random.nextDouble(-1, 1));
      double[] u = random.doubles(n).map(p -> Math.pow(p, power)).sorted().toArray();
      double cells = plus || random.nextBoolean() ? 0 : (int) Math.pow(300, random.nextDouble());
      double[] at =
          Unit.fold(
              cells == 0 ? u : Arrays.stream(u).map(p -> Math.ceil(p * cells) / cells).toArray());
      double[] before =
          cells == 0
              ? at
              : Unit.fold(Arrays.stream(u).map(p -> Math.floor(p * cells) / cells).toArray());

      int direction = statistic.range().direction();
      double expected = Double.NEGATIVE_INFINITY;
      int[] ranks = IntStream.rangeClosed(first, last).toArray();
      for (Side side : scope.sides()) {
        double[] points = Arrays.copyOfRange(side == Side.GREATER ? at : before, first - 1, last);
        for (double term : ((TermStatistic) statistic).terms(side, n, ranks, points)) {
          expected = Math.max(expected, direction * term);
        }
      }
      int[] starts =
          IntStream.rangeClosed(0, n).filter(i -> i % n == 0 || at[i] != at[i - 1]).toArray();
      LazySample table =
          LazySample.of(
              starts.length - 1,
              k -> new Point(starts[k] + 1, starts[k + 1], before[starts[k]], at[starts[k]], k));
      for (LazySample sample : List.of(LazySample.of(at, before), table)) {
        double found = direction * ExtremeSearch.of(statistic, scope, sample).value();
        double tolerance = Double.isFinite(expected) ? 1e-14 * Math.abs(expected) : 0;
        assertEquals(expected, found, tolerance, statistic.name() + ", seed " + seed);
      }
    }
  }

  @Test
  void itAsksForFewValues() {
    int n = 250_000;
    double[] at = Unit.fold(new SplittableRandom(1).doubles(n).sorted().toArray());
    Scope scope = new Scope(n, 1, n, Scope.BOTH);
    for (String name : List.of("ks", "mn", "kuiper")) {
      AtomicInteger asked = new AtomicInteger();
      LazySample sample =
          LazySample.of(
              n,
              i -> {
                asked.incrementAndGet();
                return new Point(i + 1, i + 1, at[i], at[i], i);
              });
      Extreme expected = Catalogue.find(name).observe(scope, at, at);
      Extreme found = ExtremeSearch.of(Catalogue.find(name), scope, sample);
      assertEquals(expected.value(), found.value(), name);
      assertEquals(expected.index(), found.index(), name);
      assertTrue(asked.get() < n / 20, name + " " + asked);
    }
  }
}
