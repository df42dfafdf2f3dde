package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.engine.Chance;
import org.noncross.engine.CountLimitsTest;
import org.noncross.law.ExactLaw;
import org.noncross.law.OneSampleLaw.Verdict;
import org.noncross.law.Sampling;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Prefix;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;
import org.noncross.statistic.Catalogue;
import org.noncross.statistic.Member;
import org.noncross.statistic.Scope;
import org.noncross.statistic.Side;
import org.noncross.statistic.TermStatistic;
import org.noncross.statistic.TestStatistic;

/**
 * One sample as a frequency table, and sample sizes for which nothing may be held point by point.
 */
class CountedSampleTest {
  private static final int SEEDS = Integer.getInteger("noncross.seeds", 63);
  private static final int HUGE = 2_000_000_000;
  private static final List<Side> GREATER = List.of(Side.GREATER);
  private static final List<Side> LESS = List.of(Side.LESS);

  /** The distribution on 0, 1, 2 and so on whose cdf has these values, and then 1. */
  private static Distribution steps(double... cdf) {
    return SimulationTest.of(x -> x < 0 ? 0 : x >= cdf.length ? 1 : cdf[(int) x])
        .lattice(0, 1, 0, cdf.length);
  }

  private static Marginal marginal(Distribution dist) {
    return Distribution.model(dist, "dist").specified("test").marginal();
  }

  private static Member member(String name, List<Side> sides) {
    return new Member(Catalogue.find(name), sides, 1, null);
  }

  private static Member randomMember(int seed, int n, SplittableRandom random) {
    TestStatistic statistic =
        Catalogue.find(List.of("ks", "hc", "bj", "mn", "phi", "phi", "renyi").get(seed % 7));
    if (statistic.option() != null) {
      double[] options =
          seed % 7 == 6 ? new double[] {0, 0.01, 0.4} : new double[] {-1, 0, 0.5, 2.5};
      statistic = statistic.withOption(options[random.nextInt(options.length)]);
    }
    int first = random.nextInt(3) > 0 ? 1 : 1 + random.nextInt(n / 3 + 1);
    Integer last = random.nextInt(3) > 0 ? null : random.nextInt(first, n + 1);
    return new Member(statistic, List.of(Scope.BOTH, GREATER, LESS).get(seed % 3), first, last);
  }

  private static Verdict test(ExactLaw law, Marginal marginal, int... counts) {
    double[] values =
        IntStream.range(0, counts.length).filter(k -> counts[k] > 0).asDoubleStream().toArray();
    int[] cumulative = Arrays.stream(counts).filter(count -> count > 0).toArray();
    Arrays.parallelPrefix(cumulative, Integer::sum);
    return law.test(marginal.place(values).counted(cumulative)).get();
  }

  /** The limits on the counts come here from the terms themselves, and not from their inverse. */
  @Test
  void aTableGivesTheResultOfItsRepeatedValuesAndOfItsTerms() {
    for (int seed = 0; seed < 4 * SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = seed % 4 == 0 ? 1 + random.nextInt(12) : random.nextInt(4000, 20_000);
      double[] cdf = random.doubles((int) Math.pow(200, random.nextDouble())).sorted().toArray();
      double bend =
          Math.exp(random.nextGaussian() * Math.pow(60, random.nextDouble()) / Math.sqrt(n));
      int[] counts = new int[cdf.length + 1];
      for (int i = 0; i < n; i++) {
        counts[-1 - Arrays.binarySearch(cdf, Math.pow(random.nextDouble(), bend))]++;
      }
      Marginal marginal = marginal(steps(cdf));
      Member member = randomMember(seed, n, random);
      ExactLaw law = Sampling.on(marginal.atoms()).law(member, n);
      Verdict found = test(law, marginal, counts);
      Placement repeated =
          marginal.place(
              IntStream.range(0, counts.length)
                  .flatMap(k -> IntStream.range(0, counts[k]).map(i -> k))
                  .asDoubleStream()
                  .toArray());
      assertEquals(law.test(repeated).get(), found, "seed " + seed);
      double value = law.observe(repeated.at(), repeated.before()).value();
      boolean ordinary = member.statistic().name().equals("mn") ? value < 0.5 : value > 0;
      if (n > 100 && ordinary) {
        Chance expected = byTerms(member, n, Unit.fold(cdf), value);
        assertClose(expected.logP(), found.pvalue().logP(), 1e-10, "seed " + seed);
      }
    }
  }

  private static Chance byTerms(Member member, int n, double[] cdf, double value) {
    TermStatistic statistic = member.statistic().onAtoms();
    Scope scope = member.scope(n);
    int direction = statistic.range().direction();
    double cutoff = direction * value - 1e-11 * Math.abs(value);
    double[] points = Arrays.copyOf(cdf, cdf.length + 2);
    System.arraycopy(cdf, 0, points, 1, cdf.length);
    points[0] = Unit.ZERO;
    points[points.length - 1] = Unit.ONE;
    int[] least = new int[points.length];
    int[] most = new int[points.length];
    Arrays.fill(most, n);
    for (Side side : scope.sides()) {
      for (int k = 0; k < points.length; k++) {
        double[] point = {points[k]};
        boolean greater = side == Side.GREATER;
        IntPredicate accepted =
            offset -> {
              int[] index = {greater ? scope.first() + offset : scope.last() - offset};
              return direction * statistic.terms(side, n, index, point)[0] < cutoff;
            };
        // The last term may be left out.
        int free = Prefix.length(scope.count() - 1, accepted);
        if (free < scope.count() - 1 || !accepted.test(free)) {
          most[k] = greater ? scope.first() + free - 1 : most[k];
          least[k] = greater ? least[k] : scope.last() - free;
        }
      }
    }
    return CountLimitsTest.ofCounts(n, points, least, most).chance(true);
  }

  /** A user's term need not rise with the index, so it takes every index of every row. */
  @Test
  void statisticsThatNeedEveryPointRepeatTheRows() {
    double[] at = Unit.fold(new double[] {0.1, 0.3, 0.8});
    double[] repeated = {at[0], at[0], at[1], at[2], at[2], at[2]};
    ExactLaw kuiper = Sampling.INDEPENDENT.law(member("kuiper", null), 6);
    assertEquals(kuiper.observe(repeated, repeated), kuiper.observe(at, at, new int[] {2, 3, 6}));
    Statistic custom = Statistic.custom((i, n, p) -> Arrays.stream(p).map(x -> -x).toArray(), null);
    assertRefused(
        "limit of 100000000",
        () -> Noncross.pvalue(new double[] {1}, new int[] {HUGE}, custom, steps(0.5)));
  }

  /** On two atoms every statistic is the binomial test. */
  @ParameterizedTest
  @CsvSource({
    "ks, 0.3, 2.5",
    "hc, 0.8, 36",
    "bj, 0.5, 0.7",
    "mn, 0.45, 20",
    "mn, 1e-7, 6",
    "phi, 0.999, 120",
    "renyi, 0.6, 9",
    "ks, 0.9, 300"
  })
  void twoBillionOnTwoAtoms(String name, double p, double deviations) {
    int count = (int) Math.ceil(HUGE * p + deviations * Math.sqrt(HUGE * p * (1 - p)));
    double expected = Binomial.logTail(count, HUGE, Unit.fold(p));
    double allowed = 3e-10 * Math.max(1, -expected / 700);
    Marginal marginal = marginal(steps(p));
    ExactLaw law = Sampling.on(marginal.atoms()).law(member(name, GREATER), HUGE);
    assertEquals(expected, test(law, marginal, count, HUGE - count).pvalue().logP(), allowed);
    int few = (int) Math.floor(2.0 * HUGE * p - count);
    expected = Binomial.logTail(HUGE - few, HUGE, Unit.reflect(Unit.fold(p)));
    law = Sampling.on(marginal.atoms()).law(member(name, LESS), HUGE);
    assertEquals(expected, test(law, marginal, few, HUGE - few).pvalue().logP(), allowed);
  }

  @Test
  void anOmnibusOfTwoBillionOnTwoAtomsIsTheBinomialTestToo() {
    Marginal marginal = marginal(steps(0.25));
    List<Member> members = List.of(member("ks", GREATER), member("hc", GREATER));
    ExactLaw law = Sampling.on(marginal.atoms()).omnibus(members, HUGE);
    double expected = Math.exp(Binomial.logTail(500_050_000, HUGE, 0.25));
    assertClose(expected, test(law, marginal, 500_050_000, 1_499_950_000).pvalue().p(), 1e-9, "p");
  }

  @Test
  void aBandOfTwoBillionEndsAtTheBinomialQuantile() {
    ExactLaw law = Sampling.on(marginal(steps(0.7)).atoms()).law(member("ks", GREATER), HUGE);
    Acceptance band = law.acceptanceRegion(0.01).limits();
    int most = band.mostCount(Unit.fold(0.7));
    assertEquals(0, band.leastCount(Unit.fold(0.7)));
    assertTrue(Binomial.logTail(most + 1, HUGE, Unit.fold(0.7)) <= Math.log(0.01));
    assertTrue(Binomial.logTail(most, HUGE, Unit.fold(0.7)) > Math.log(0.01));
  }

  /** With a heavy tail most atoms hold no bound, and the search must not visit them. */
  @ParameterizedTest
  @ValueSource(strings = {"ks", "mn"})
  void anInfiniteSupportGivesWhatItsFirstAtomsGive(String name) {
    DoubleUnaryOperator survival = x -> x < 0 ? 1 : Math.pow(Math.floor(x) + 2, -3);
    Distribution zipf =
        SimulationTest.of(x -> 1 - survival.applyAsDouble(x))
            .survival(x -> Arrays.stream(x).map(survival).toArray())
            .lattice(0, 1, 0, Double.POSITIVE_INFINITY);
    int n = 1_000_000;
    double value = name.equals("ks") ? 1.1e-3 : 3e-4;
    double[] cdf = IntStream.range(0, 3000).mapToDouble(k -> -survival.applyAsDouble(k)).toArray();
    assertClose(
        byTerms(member(name, Scope.BOTH), n, cdf, value).p(),
        Noncross.pvalue(new double[] {value}, new int[] {n}, Statistic.of(name), zipf)[0],
        1e-10,
        name);
  }

  /** Smirnov's sum is so smooth that every 5,000th term gives it to rounding. */
  @ParameterizedTest
  @ValueSource(doubles = {0.4, 1.2, 18, 300})
  void oneSidedDistancesOfTwoBillionFollowSmirnovsSum(double z) {
    double d = z / Math.sqrt(HUGE);
    double sum = 0;
    for (int j = 5000; j < HUGE * (1 - d) - 1; j += 5000) {
      double t = d + (double) j / HUGE;
      sum += 5000 * d / t * Math.exp(Binomial.logPmf(j, HUGE, Unit.fold(t)) + 2 * z * z);
    }
    Statistic greater = Statistic.of("ks").alternative(Alternative.GREATER);
    double logP = Noncross.logPvalue(new double[] {d}, new int[] {HUGE}, greater)[0];
    assertEquals(Math.log(sum) - 2 * z * z, logP, 3e-10 * Math.max(1, z * z / 350));
  }

  /** The limiting laws, at arguments that are shifted so that the error is of the order 1 / n. */
  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1, 1.4})
  void distancesOfTwoBillionFollowTheirLimits(double z) {
    double root = Math.sqrt(HUGE);
    double kolmogorov = 0;
    double kuiper = 0;
    for (int k = 1; k < 30; k++) {
      kolmogorov += (k % 2 == 1 ? 2 : -2) * Math.exp(-2 * k * k * z * z);
      kuiper += 2 * (4 * k * k * z * z - 1) * Math.exp(-2 * k * k * z * z);
    }
    double d = (z - 1 / (6 * root)) / root;
    double v = (z - 1 / (3 * root)) / root;
    assertClose(kolmogorov, Noncross.pvalue(d, HUGE, Statistic.of("ks")), 1e-9, z);
    assertClose(kuiper, Noncross.pvalue(v, HUGE, Statistic.of("kuiper")), 1e-9, z);
    assertClose(d, Noncross.threshold(kolmogorov, HUGE, Statistic.of("ks")), 1e-9, z);
    assertClose(v, Noncross.threshold(kuiper, HUGE, Statistic.of("kuiper")), 1e-8, z);
  }

  /** For 1 < n d < 2 the chance of staying has two terms. */
  @Test
  void aTinyDistanceOfTwoBillionKeepsItsComplement() {
    double d = 1.5 / HUGE;
    double staying =
        d * Math.exp((HUGE - 1) * Math.log1p(d))
            - d * 0.5 * Math.exp((HUGE - 2) * Math.log1p(0.5 / HUGE));
    Statistic greater = Statistic.of("ks").alternative(Alternative.GREATER);
    double logP = Noncross.logPvalue(new double[] {d}, new int[] {HUGE}, greater)[0];
    assertClose(Math.log1p(-staying), logP, 1e-12, "ln p");
  }
}
