package org.noncross.published;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.noncross.Assert.assertClose;
import static org.noncross.Assert.assertRefused;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.noncross.Alternative;
import org.noncross.Band;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.RandomBounds;
import org.noncross.Statistic;
import org.noncross.StepByStep;
import org.noncross.engine.SampleProblem;
import org.noncross.runtime.Task;

class PublishedTest {
  private static boolean isOneSided(Method method) {
    return method == Method.M2023 || method == Method.MNS2016;
  }

  @ParameterizedTest
  @CsvSource({"BINOMIAL, 700", "KS2001, 1500", "MN2017, 2000", "M2023, 10000", "MNS2016, 3000"})
  void agreeOnThePapersWorkload(Method method, int n) {
    for (Alternative side : Alternative.values()) {
      if (side != Alternative.TWO_SIDED || !isOneSided(method)) {
        Band band = Noncross.band(n, 0.05, Statistic.of("mn").alternative(side));
        double expected =
            Noncross.ncprob(band.lower(), band.upper(), Quantity.CROSSING, Method.AUTO);
        assertClose(
            expected,
            Noncross.ncprob(band.lower(), band.upper(), Quantity.CROSSING, method),
            1e-10,
            side);
      }
    }
  }

  /** The methods themselves, without the check against the engine. */
  @ParameterizedTest
  @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
  void agreeWithThePlainRecursionOnIrregularBounds(Method method) {
    for (int seed = 0; seed < 180; seed++) {
      RandomBounds random = RandomBounds.of(seed, seed < 60 ? 250 : 30);
      double[] upper = isOneSided(method) && random.lower() != null ? null : random.upper();
      SampleProblem bounds = SampleProblem.of(random.size(), random.lower(), upper);
      if (!bounds.isTrivial()) {
        double expected = StepByStep.solve(random.lower(), upper, 1e-300)[0];
        double found = Published.staying(method.toString(), bounds, upper != null);
        boolean positiveTerms = method == Method.BINOMIAL || method == Method.KS2001;
        assertEquals(expected, found, positiveTerms ? 1e-12 * expected : 1e-13, random.toString());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
  void refuseAFarTailCrossingProbability(Method method) {
    double[] lower = {1e-20, 2e-20};
    assertRefused(
        "\"" + method + "\" has only 1 - P",
        () -> Noncross.ncprob(lower, null, Quantity.CROSSING, method));
  }

  @ParameterizedTest
  @EnumSource(names = {"M2023", "MNS2016"})
  void oneSidedMethodsRefuseTwoSides(Method method) {
    double[] lower = {0.1};
    double[] upper = {0.9};
    assertRefused(
        "\"" + method + "\" is one-sided",
        () -> Noncross.ncprob(lower, upper, Quantity.NON_CROSSING, method));
  }

  @ParameterizedTest
  @EnumSource(names = {"MN2017", "M2023", "MNS2016"})
  void refuseAnAnswerThatIsLostInTheirNoise(Method method) {
    double[] upper = new double[400];
    Arrays.setAll(upper, i -> Math.min(1, (i + 1.0) / 400 * (i < 200 ? 1.5 : 0.6)));
    assertRefused(
        "\"" + method + "\" loses its accuracy",
        () -> Noncross.ncprob(null, upper, Quantity.NON_CROSSING, method));
  }

  @ParameterizedTest
  @EnumSource(names = "AUTO", mode = EnumSource.Mode.EXCLUDE)
  void stopWhenCancelled(Method method) {
    SampleProblem bounds = SampleProblem.of(3, new double[] {0.1, 0.2, 0.3}, null);
    Task task = new Task();
    assertThrows(
        CancellationException.class,
        () ->
            task.run(
                () -> {
                  task.cancel();
                  return Published.staying(method.toString(), bounds, false);
                }));
  }
}
