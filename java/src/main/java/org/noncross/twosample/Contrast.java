package org.noncross.twosample;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.noncross.runtime.BadInput;
import org.noncross.statistic.Side;

/** A two-sample statistic with its sides, for samples of any size. */
public final class Contrast {
  private final Function<Checkpoints, Term> term;
  private final List<Side> sides;
  private final boolean callsUser;

  /**
   * @param weight null, or the function that takes the place of the power
   */
  public Contrast(String name, List<Side> sides, double power, UnaryOperator<double[]> weight) {
    this.sides = sides;
    callsUser = weight != null;
    term =
        switch (name) {
          case "ks" -> at -> weight == null ? PowerTerm.ks(at, power) : FunctionTerm.of(at, weight);
          case "hc" -> PowerTerm::hc;
          case "mn" -> LocalLevelTerm::new;
          default ->
              throw new BadInput(
                  "statistic",
                  "must be \"ks\", \"hc\" or \"mn\" for two samples, not \"" + name + "\"");
        };
    if (!name.equals("ks") && (power != 0 || weight != null)) {
      throw new BadInput("weight", "is an option of \"ks\" only, not of \"" + name + "\"");
    }
    if (!(power >= 0 && power <= 1)) {
      throw new BadInput(
          "weight", "must be from 0 to 1, or a function, not " + BadInput.show(power));
    }
  }

  /** Whether it calls a function of the user's, and so must stay on the caller's thread. */
  public boolean callsUser() {
    return callsUser;
  }

  /** The memory for each pooled value: its sorted copy, its checkpoint, bounds and any weight. */
  public int doublesPerPoint() {
    return callsUser ? 6 : 4;
  }

  /** The law for n values of x and m of y, without ties. */
  public PermutationLaw law(int n, int m) {
    return law(Checkpoints.untied(Math.min(n, m), Math.max(n, m)), n > m);
  }

  /** Tests two sorted samples. */
  public Finding test(double[] x, double[] y) {
    Pooled pooled = new Pooled(x, y);
    return law(pooled.checkpoints(), x.length > y.length).observe(pooled);
  }

  /** Inverts the test of two sorted samples. */
  public QuantileBand band(double[] x, double[] y, double alpha) {
    boolean swapped = x.length > y.length;
    PermutationLaw law = law(new Pooled(x, y).checkpoints(), swapped);
    return QuantileBand.of(x, y, swapped, new CriticalSearch(law, alpha).find());
  }

  /** The engine counts the smaller sample; if that is y, the sides change places. */
  private PermutationLaw law(Checkpoints checkpoints, boolean swapped) {
    return new PermutationLaw(
        term.apply(checkpoints),
        sides.contains(swapped ? Side.LESS : Side.GREATER),
        sides.contains(swapped ? Side.GREATER : Side.LESS));
  }
}
