package org.noncross;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OmnibusTest {
  private static final Statistic KS = Statistic.of("ks");
  private static final Statistic HC = Statistic.of("hc");
  private static final Statistic MN = Statistic.of("mn");

  /** They differ in sides and options. */
  private static final Statistic[] MEMBERS = {
    KS.alternative(Alternative.LESS),
    HC.k1(4),
    MN.k0(2),
    Statistic.of("bj").alternative(Alternative.GREATER),
    Statistic.of("phi").s(0.5)
  };

  private static double[][] powersOfUniforms(int count, int n, double power) {
    SplittableRandom random = new SplittableRandom(n);
    return IntStream.range(0, count)
        .mapToObj(k -> random.doubles(n).map(u -> Math.pow(u, power)).toArray())
        .toArray(double[][]::new);
  }

  private static TestTable test(double[][] sets, Statistic statistic) {
    return Noncross.gofTests(Sets.of(sets), null, statistic, DataOptions.DEFAULT);
  }

  /** The value of an omnibus by its definition. */
  private static double[] smallestPvalues(double[][] sets, Statistic... members) {
    double[] smallest = new double[sets.length];
    Arrays.fill(smallest, 1);
    for (Statistic member : members) {
      double[] p = test(sets, member).pvalue();
      Arrays.setAll(smallest, k -> Math.min(smallest[k], p[k]));
    }
    return smallest;
  }

  private static void assertShare(double expected, double[] values, double limit) {
    double share = Arrays.stream(values).filter(v -> v <= limit).count() / (double) values.length;
    assertEquals(expected, share, 4 * Math.sqrt(expected * (1 - expected) / values.length));
  }

  @Test
  void aMemberKeepsAnOptionThatIsGivenItsDefaultValue() {
    double[][] sets = powersOfUniforms(20, 12, 2);
    Statistic renyi = Statistic.of("renyi");
    assertArrayEquals(
        smallestPvalues(sets, HC, KS.k0(5)),
        test(sets, Statistic.omnibus(HC.k0(1), KS).k0(5)).statistic(),
        1e-14);
    assertArrayEquals(
        smallestPvalues(sets, renyi, renyi.tmin(0.5)),
        test(sets, Statistic.omnibus(renyi.tmin(0), renyi).tmin(0.5)).statistic(),
        1e-14);
  }

  @Test
  void oneMemberGivesItsOwnPvalue() {
    for (Statistic member : MEMBERS) {
      for (int n : new int[] {4, 300}) {
        for (double value : new double[] {1e-250, 1e-40, 1e-5, 0.3}) {
          String what = member.name() + " " + n;
          assertClose(value, Noncross.pvalue(value, n, Statistic.omnibus(member)), 1e-9, what);
          assertClose(
              value, Noncross.pvalue(value, n, Statistic.omnibus(member, member)), 1e-9, what);
        }
      }
    }
  }

  @Test
  void itLiesBetweenTheSmallestPvalueAndBonferronisBound() {
    Statistic omnibus = Statistic.omnibus(MEMBERS);
    for (int n : new int[] {4, 40, 1000}) {
      for (double power : new double[] {0.1, 0.9, 1, 1.2, 4}) {
        double[][] sets = powersOfUniforms(2, n, power);
        TestTable table = test(sets, omnibus);
        for (int k = 0; k < sets.length; k++) {
          double[] x = sets[k];
          List<Double> logs =
              Arrays.stream(MEMBERS).map(m -> Noncross.gofTest(x, null, m).logPvalue()).toList();
          double least = logs.stream().min(Double::compare).orElseThrow();
          GofResult result = Noncross.gofTest(x, null, omnibus);
          double excess = result.logPvalue() - least;
          assertTrue(excess > -1e-9 && excess < Math.log(MEMBERS.length) + 1e-9, result::toString);
          assertClose(Math.exp(least), result.statistic(), 1e-12, result);
          assertEquals(MEMBERS[logs.indexOf(least)].name(), result.member());
          assertEquals(result.logPvalue(), table.logPvalue()[k]);
          assertEquals(result.member(), table.member()[k]);
        }
      }
    }
  }

  @Test
  void itsBandIsTheIntersectionAndHasItsLevel() {
    int n = 60;
    Band band = Noncross.band(n, 0.05, Statistic.omnibus(MEMBERS));
    assertClose(0.95, Noncross.ncprob(band.lower(), band.upper()), 1e-10, "level");
    List<Band> own =
        Arrays.stream(MEMBERS).map(m -> Noncross.band(n, band.threshold(), m)).toList();
    for (int i = 0; i < n; i++) {
      int at = i;
      double lower = own.stream().mapToDouble(b -> b.lower()[at]).max().orElseThrow();
      double upper = own.stream().mapToDouble(b -> b.upper()[at]).min().orElseThrow();
      assertEquals(lower, band.lower()[i], 1e-10);
      assertEquals(upper, band.upper()[i], 1e-10);
    }
  }

  @Test
  void sizeAndPowerAgreeWithSimulation() {
    int n = 8;
    Statistic omnibus = Statistic.omnibus(MEMBERS);
    double threshold = Noncross.threshold(0.1, n, omnibus);
    assertShare(0.1, smallestPvalues(powersOfUniforms(10_000, n, 1), MEMBERS), threshold);
    Distribution truth = SimulationTest.of(x -> Math.sqrt(Math.min(1, Math.max(0, x))));
    double power = Noncross.gofPower(new int[] {n}, truth, null, 0.1, omnibus)[0];
    assertShare(power, smallestPvalues(powersOfUniforms(10_000, n, 2), MEMBERS), threshold);
  }

  /** Renyi's statistic has atoms, so its p-value skips some of the other member's levels. */
  @Test
  void aMemberWithAtomsKeepsTheLawExact() {
    Statistic[] members = {Statistic.of("renyi").tmin(0.5).alternative(Alternative.GREATER), KS};
    double[][] sets = powersOfUniforms(10_000, 4, 1);
    double[] smallest = smallestPvalues(sets, members);
    double[] p = test(Arrays.copyOf(sets, 40), Statistic.omnibus(members)).pvalue();
    for (int k = 0; k < p.length; k++) {
      assertShare(p[k], smallest, smallest[k] * (1 + 1e-9));
      assertClose(p[k], Noncross.pvalue(smallest[k], 4, Statistic.omnibus(members)), 1e-9, k);
    }
  }

  @Test
  void membersWithoutABandAreRefusedByName() {
    assertRefused("member", () -> Noncross.pvalue(0.1, 9, Statistic.omnibus()));
    for (String name : List.of("hc-plus", "kuiper")) {
      assertRefused(name, () -> Noncross.pvalue(0.1, 9, Statistic.omnibus(KS, Statistic.of(name))));
    }
  }
}
