package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Results and options print and compare by value. */
class ValuesTest {
  private static final Statistic MN = Statistic.of("mn");
  private static final DataOptions DATA = DataOptions.DEFAULT;

  private static double[] data(int k) {
    return new double[] {0.1, 0.35, 0.4, 0.7, 0.9 + 0.01 * k};
  }

  @Test
  void equalInputsGiveEqualResults() {
    Distribution fitted = Distribution.fitted("norm", 99, 0);
    List<IntFunction<Object>> makers =
        List.of(
            k -> Noncross.band(5 + k, 0.05, MN),
            k -> Noncross.ecdfBand(data(k), 0.05, MN),
            k -> Noncross.boundsFromCurves(3 + k, t -> t, null),
            k -> Noncross.gofTest(data(k), fitted, MN),
            k -> Noncross.gofTests(Sets.of(data(k), new double[0]), fitted, MN, DATA),
            k -> Plots.qq(data(k), fitted, MN, DATA, PlotOptions.DEFAULT),
            k -> TwoSample.test(data(0), new double[] {k}, MN.alternative(Alternative.LESS), false),
            k -> Statistic.omnibus(MN, Statistic.of("hc").k0(1 + k)),
            k -> DATA.total(1 + k));
    for (IntFunction<Object> make : makers) {
      Object result = make.apply(0);
      assertEquals(result, make.apply(0));
      assertEquals(result.hashCode(), make.apply(0).hashCode());
      assertNotEquals(result, make.apply(1));
      assertFalse(result.toString().contains("@"), result.toString());
    }
  }

  @Test
  void longArraysPrintByTheirEnds() {
    assertEquals(
        "OrderBounds[lower=[1.0, 2.0, 3.0, ... 2 more ..., 6.0, 7.0, 8.0], upper=[9.0]]",
        new OrderBounds(new double[] {1, 2, 3, 4, 5, 6, 7, 8}, new double[] {9}).toString());
    assertEquals(
        "omnibus(mn, hc(k1=3), alternative=less)",
        Statistic.omnibus(MN, Statistic.of("hc").k1(3)).alternative(Alternative.LESS).toString());
  }
}
