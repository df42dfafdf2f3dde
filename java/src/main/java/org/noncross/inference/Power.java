package org.noncross.inference;

import org.noncross.distribution.ChangeOfMeasure;
import org.noncross.distribution.Marginal;
import org.noncross.inference.NullModel.Specified;
import org.noncross.law.ExactLaw;
import org.noncross.law.ExactLaw.Threshold;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Task;

/** The exact power of a test: the probability that data from the truth leave the null's band. */
public final class Power {
  /** The band of each side under the truth, and the quantiles between, for each point. */
  private static final long DOUBLES_PER_POINT = 4;

  private Power() {}

  /** For each sample size, at the significance level alpha. */
  public static double[] of(
      int[] n, NullModel truth, NullModel model, double alpha, TestSpec spec) {
    Laws.checkSizes("n", n);
    Checks.level(alpha);
    spec.members().get(0).statistic().withBounds("exact power");
    Specified tested = unambiguous(model);
    Specified actual = unambiguous(truth);
    ExactLaw[] laws = new ExactLaw[n.length];
    long memory = 0;
    for (int i = 0; i < n.length; i++) {
      laws[i] = tested.law(spec, n[i]);
      memory = Math.max(memory, laws[i].bandMemory() + DOUBLES_PER_POINT * n[i]);
    }
    tested.refuseUnlistedJumps();
    // Under a continuous null no bound falls on a jump of the truth.
    if (tested.hasAtoms()) {
      actual.refuseUnlistedJumps();
    }
    ChangeOfMeasure change = new ChangeOfMeasure(tested.marginal(), actual.marginal());
    return new Batch(n.length, i -> n[i])
        .map(
            memory,
            0,
            false,
            i -> {
              Threshold threshold = Task.current().part(0.5).run(() -> laws[i].search(alpha));
              return change
                  .underTruth(laws[i].acceptanceRegion(threshold).limits())
                  .problem()
                  .probability(true, false);
            });
  }

  /** Atoms may be meant for the other of the two distributions, and power has no warnings. */
  private static Specified unambiguous(NullModel model) {
    Specified specified = model.specified("{gof_power}");
    Marginal marginal = specified.marginal();
    if (specified.hasAtoms() && marginal.atoms().isDiscrete() && marginal.warning() != null) {
      throw new BadInput(
          marginal.cdf().argument(),
          "does not jump at the whole numbers: list the atoms if it is continuous, or round its"
              + " argument down if it is discrete");
    }
    return specified;
  }
}
