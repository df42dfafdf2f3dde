package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Alternative.GREATER;
import static org.noncross.Alternative.LESS;
import static org.noncross.Assert.assertClose;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;

/** Single inputs at the limits of a double, with values from closed forms or other programs. */
class CornerCasesTest {
  private static final Statistic MN = Statistic.of("mn").alternative(GREATER);

  @Test
  void boundsThatUnderflowKeepTheirShareOfALogarithm() {
    assertEquals(-474325.62140, logP(MN, 1e-206, 1000), 1e-5);
    assertEquals(-311424.78098, logP(MN, 3e-242, 560), 1e-5);
    assertClose(Math.log(4) + 3 * Math.log(1e-275), logP(MN.k0(3).k1(3), 1e-275, 4), 1e-13, "U_3");
  }

  @Test
  void boundsAmongTheSubnormalAtomsAreComparedByLogarithm() {
    Statistic less = Statistic.of("bj").alternative(LESS);
    double[] logP =
        Noncross.logPvalue(new double[] {2000}, new int[] {3}, less, geometric(0.5, new long[1]));
    assertEquals(-2000.423, logP[0], 1e-3);
  }

  @Test
  void theLastStepToAThresholdIsChecked() {
    Distribution correlated = Distribution.correlated(0.9, 1);
    assertClose(38.7667482657, threshold(0.01, 57, Statistic.of("hc"), correlated), 1e-9, "hc");
    Statistic renyi = Statistic.of("renyi").alternative(LESS).tmin(0.2882670968348582);
    assertClose(
        0.5310189343105, threshold(7.057149348582762e-08, 218, renyi, null), 1e-10, "renyi");
  }

  @Test
  void aThresholdNearTheLargestValueErrsOnTheSafeSide() {
    Distribution correlated = Distribution.correlated(0.5, 1);
    Statistic phi = Statistic.of("phi").s(-1).alternative(LESS);
    assertTrue(pvalue(threshold(1e-30, 113, phi, correlated), 113, phi, correlated) <= 1e-30);
  }

  @Test
  void aHugeThresholdStaysPastItsAtom() {
    for (int k = 2; k < 40; k++) {
      Statistic renyi = Statistic.of("renyi").alternative(GREATER).tmin(k * 1e-300);
      assertEquals(0, pvalue(threshold(1e-300, 1, renyi, null), 1, renyi, null));
    }
  }

  @Test
  void theIntegralOverTheCommonFactorConverges() {
    Statistic plus = Statistic.of("hc-plus");
    assertClose(
        2.000776138571, threshold(0.05, 3, plus, Distribution.correlated(0.6, 2)), 1e-9, "");
    Statistic bj = Statistic.of("bj").k0(2).k1(6);
    Distribution nearlyEqual = Distribution.correlated(0.9999, 1);
    assertClose(0.0191498531, pvalue(26.823408939292865, 8, bj, nearlyEqual), 1e-8, "bj");
  }

  @Test
  void renyiKeepsTheDigitsOfAPointNearOne() {
    UnaryOperator<double[]> tail = q -> Arrays.stream(q).map(CornerCasesTest::normalTail).toArray();
    Distribution normal =
        Distribution.of(q -> tail.apply(Arrays.stream(q).map(z -> -z).toArray())).survival(tail);
    Statistic less = Statistic.of("renyi").alternative(LESS).k0(2);
    for (double z : new double[] {7, 10, 30}) {
      double p = Noncross.gofTest(new double[] {z - 1, z}, normal, less).pvalue();
      assertClose(normalTail(z) * (2 - normalTail(z)), p, 1e-12, z);
    }
  }

  @Test
  void anOmnibusOnAtomsKeepsAMemberWhoseValueHasRunOutOfDigits() {
    // "ks" is 1 to the last digit, and rejects if both points are past 60: 2^-120. The largest
    // point alone has as small a p-value if it is past 121, where it has 2 * 2^-121.
    Statistic both = Statistic.of("ks").alternative(LESS);
    Statistic largest = Statistic.of("mn").alternative(LESS).k0(2);
    double[] x = {1, 122};
    GofResult test =
        Noncross.gofTest(x, geometric(0.5, new long[1]), Statistic.omnibus(both, largest));
    assertClose(Math.pow(2, -119), test.pvalue(), 1e-10, "the sum of the two");
  }

  @Test
  void aMixedNullWarnsOfADatumWhoseTailUnderflows() {
    Distribution inflated =
        Distribution.of(q -> Arrays.stream(q).map(x -> x < 0 ? 0 : 1 - Math.exp(-x) / 2).toArray())
            .atoms(0);
    GofResult test = Noncross.gofTest(new double[] {0, 1, 800}, inflated, Statistic.of("mn"));
    assertEquals(0, test.pvalue());
    assertTrue(test.warnings().toString().contains("too little for a double"), test.toString());
  }

  @Test
  void aBandOnAFineLatticeNeedsFewValuesOfTheCdf() {
    long[] evaluations = {0};
    int n = 20_000;
    Band band = Noncross.band(n, 0.05, Statistic.of("mn"), geometric(5e-6, evaluations));
    assertTrue(band.level() <= 0.05 && band.level() > 0.04999, "level " + band.level());
    assertTrue(evaluations[0] < 100L * n, evaluations[0] + " values");
  }

  private static Distribution geometric(double p, long[] evaluations) {
    UnaryOperator<double[]> logTail =
        q -> {
          evaluations[0] += q.length;
          return Arrays.stream(q).map(k -> k * Math.log1p(-p)).toArray();
        };
    return Distribution.of(q -> Arrays.stream(logTail.apply(q)).map(t -> -Math.expm1(t)).toArray())
        .survival(q -> Arrays.stream(logTail.apply(q)).map(Math::exp).toArray())
        .lattice(0, 1, 1, Double.POSITIVE_INFINITY);
  }

  private static double normalTail(double z) {
    return Erfc.value(z / Math.sqrt(2)) / 2;
  }

  private static double logP(Statistic statistic, double p, int copies) {
    double[] x = new double[copies];
    Arrays.fill(x, p);
    return Noncross.gofTest(x, null, statistic).logPvalue();
  }

  private static double threshold(double alpha, int n, Statistic statistic, Distribution dist) {
    return Noncross.threshold(new double[] {alpha}, new int[] {n}, statistic, dist)[0];
  }

  private static double pvalue(double value, int n, Statistic statistic, Distribution dist) {
    return Noncross.pvalue(new double[] {value}, new int[] {n}, statistic, dist)[0];
  }
}
