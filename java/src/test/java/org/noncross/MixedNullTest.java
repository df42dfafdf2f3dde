package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/**
 * A null that is uniform but for its atoms. The expected values enumerate how many points fall in
 * each cell, where the cells are cut at the atoms and wherever a term passes the value.
 */
class MixedNullTest {
  private static final int N = 4;

  /** Each atom, and the levels between which the cdf jumps there. */
  private static final double[][] JUMPS = {{0.25, 0, 0.25}, {0.5, 0.5, 0.625}, {0.875, 0.875, 1}};

  private static final Distribution NULL =
      SimulationTest.of(x -> x < 0.25 ? 0 : x < 0.5 ? x : x < 0.875 ? Math.max(0.625, x) : 1)
          .atoms(0.875, 0.25, 0.5);

  /** The datum that a uniform gives, and the cdf just before and at it. */
  private static double[] point(double u) {
    for (double[] jump : JUMPS) {
      if (u > jump[1] && u <= jump[2]) {
        return jump;
      }
    }
    return new double[] {u, u, u};
  }

  private static double value(PlainTerms terms, double[] uniforms) {
    return terms.value(
        Arrays.stream(uniforms).map(u -> point(u)[2]).toArray(),
        Arrays.stream(uniforms).map(u -> point(u)[1]).toArray());
  }

  /** The chance of reaching a value, when the uniforms behind the data have this cdf. */
  private static double tail(PlainTerms terms, double value, DoubleUnaryOperator cdf) {
    TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, 0.25, 0.5, 0.625, 0.875, 1.0));
    for (int i = 1; i <= N; i++) {
      for (boolean greater : new boolean[] {true, false}) {
        double low = 1e-9;
        double high = 1 - 1e-9;
        for (int step = 0; step < 60; step++) {
          double middle = (low + high) / 2;
          boolean goUp = terms.term(greater, i, middle) >= value == greater;
          low = goUp ? middle : low;
          high = goUp ? high : middle;
        }
        cuts.add(low);
      }
    }
    double[] edges = cuts.stream().mapToDouble(t -> t).toArray();
    return enumerate(terms, value, cdf, edges, new int[N], 0);
  }

  private static double enumerate(
      PlainTerms terms, double value, DoubleUnaryOperator cdf, double[] edges, int[] cells, int i) {
    if (i == N) {
      double[] u = Arrays.stream(cells).mapToDouble(c -> (edges[c] + edges[c + 1]) / 2).toArray();
      return value(terms, u) >= value ? 1 : 0;
    }
    double sum = 0;
    for (int c = i == 0 ? 0 : cells[i - 1]; c < edges.length - 1; c++) {
      cells[i] = c;
      int run = 1;
      while (run <= i && cells[i - run] == c) {
        run++;
      }
      double mass = cdf.applyAsDouble(edges[c + 1]) - cdf.applyAsDouble(edges[c]);
      sum += (i + 1.0) / run * mass * enumerate(terms, value, cdf, edges, cells, i + 1);
    }
    return sum;
  }

  @Test
  void pvaluesAgreeWithEnumeration() {
    Random random = new Random(3);
    for (PlainTerms terms : PlainTerms.all(N)) {
      for (int run = 0; run < 3; run++) {
        double[] u = random.doubles(N).sorted().toArray();
        double[] x = Arrays.stream(u).map(t -> point(t)[0]).toArray();
        GofResult result = Noncross.gofTest(x, NULL, terms.statistic());
        double value = value(terms, u);
        double expected = tail(terms, value - 1e-13 * Math.max(1, Math.abs(value)), t -> t);
        assertClose(expected, result.pvalue(), 1e-10, terms + Arrays.toString(x));
        assertEquals(List.of(), result.warnings());
      }
    }
  }

  @Test
  void bandsHoldTheirLevelAndPowerAgreesWithEnumeration() {
    Distribution truth =
        SimulationTest.of(
                x -> x < 0.25 ? 0 : x < 0.5 ? x * x : x < 0.875 ? Math.max(0.390625, x * x) : 1)
            .atoms(0.25, 0.5, 0.875);
    for (PlainTerms terms : PlainTerms.all(N)) {
      Band band = Noncross.band(N, 0.1, terms.statistic(), NULL);
      double threshold = terms.turned(band.threshold());
      assertTrue(band.level() <= 0.1, terms.toString());
      assertEquals(tail(terms, threshold, t -> t), band.level(), 1e-10, terms.toString());
      double milder = threshold - 1e-7 * Math.max(1e-2, Math.abs(threshold));
      assertTrue(tail(terms, milder, t -> t) > 0.1 - 1e-10, terms.toString());
      double power = Noncross.gofPower(new int[] {N}, truth, NULL, 0.1, terms.statistic())[0];
      assertEquals(tail(terms, threshold, t -> t * t), power, 1e-10, terms.toString());
    }
  }

  /** Half a fair coin, and half uniform on [0, 1]. One point is as extreme as its own tail. */
  @Test
  void wholeNumbersMayHaveMassBetweenThem() {
    Distribution mixed =
        SimulationTest.of(x -> x < 0 ? 0 : x < 1 ? 0.25 + x / 2 : 1).integerAtoms();
    Statistic less = Statistic.of("ks").alternative(Alternative.LESS);
    assertClose(0.25, Noncross.gofTest(new double[] {1}, mixed, less).pvalue(), 1e-12, "atom");
    assertClose(0.45, Noncross.gofTest(new double[] {0.6}, mixed, less).pvalue(), 1e-12, "gap");
  }
}
