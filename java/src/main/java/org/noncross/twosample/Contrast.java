package org.noncross.twosample;

import java.util.List;
import java.util.function.UnaryOperator;
import org.noncross.distribution.Frequencies;
import org.noncross.engine.Chance;
import org.noncross.engine.Problem;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.statistic.Side;

/** A two-sample statistic with its sides, for samples of any size. */
public final class Contrast {
  /** The statistic of two samples, the smallest value at which it is reached, and its p-value. */
  public record Finding(double statistic, double location, Chance pvalue) {}

  private static final List<String> NAMES = List.of("ks", "hc", "mn", "kuiper");

  private final String name;
  private final List<Side> sides;
  private final double power;
  private final UnaryOperator<double[]> weight;

  /**
   * @param weight null, or the function that takes the place of the power
   */
  public Contrast(String name, List<Side> sides, double power, UnaryOperator<double[]> weight) {
    if (!NAMES.contains(name)) {
      throw new BadInput(
          "statistic",
          "must be \"ks\", \"hc\", \"mn\" or \"kuiper\" for two samples, not \"" + name + "\"");
    }
    if (!name.equals("ks") && (power != 0 || weight != null)) {
      throw new BadInput("weight", "is an option of \"ks\" only, not of \"" + name + "\"");
    }
    if (!(power >= 0 && power <= 1)) {
      throw new BadInput(
          "weight", "must be from 0 to 1, or a function, not " + BadInput.show(power));
    }
    if (name.equals("kuiper") && sides.size() < 2) {
      throw new BadInput("alternative", "must be \"two-sided\" for statistic \"kuiper\"");
    }
    this.name = name;
    this.sides = sides;
    this.power = power;
    this.weight = weight;
  }

  /** Whether it calls a function of the user's, and so must stay on the caller's thread. */
  public boolean callsUser() {
    return weight != null;
  }

  /** The memory for each pooled value: its sorted copy, its checkpoint, bounds and any weight. */
  public int doublesPerPoint() {
    return callsUser() ? 6 : name.equals("kuiper") ? 5 : 4;
  }

  /**
   * The doubles that a test or a band needs at most, beside the tables themselves.
   *
   * @param rows how many rows the two frequency tables have together
   * @param total how many values they stand for
   */
  public long memory(long rows, long total) {
    // Plain samples have a row for each value, and no counts to hold.
    long counts = rows == total ? 0 : 2 * rows;
    return doublesPerPoint() * Math.min(total, Checkpoints.MEMBERS_PER_CHECKPOINT * rows)
        + counts
        + Problem.windowMemory(total / 16.0);
  }

  /** The law for n values of x and m of y, without ties. */
  public PermutationLaw law(int n, int m) {
    return law(Checkpoints.untied(Math.min(n, m), Math.max(n, m)), n > m);
  }

  /** Tests two samples, of at most {@link Checks#MAX_COUNT} values together. */
  public Finding test(Frequencies x, Frequencies y) {
    Pooled pooled = new Pooled(x, y);
    return law(pooled.checkpoints(), x.size() > y.size()).observe(pooled);
  }

  /** Inverts the test of two samples, of at most {@link Checks#MAX_COUNT} values together. */
  public QuantileBand band(Frequencies x, Frequencies y, double alpha) {
    if (!(law(new Pooled(x, y).checkpoints(), x.size() > y.size()) instanceof TermLaw law)) {
      throw new BadInput("statistic", "\"" + name + "\" has no band");
    }
    return QuantileBand.of(x, y, new CriticalSearch(law, alpha).find());
  }

  /** The engine counts the smaller sample; if that is y, the sides change places. */
  private PermutationLaw law(Checkpoints at, boolean swapped) {
    if (name.equals("kuiper")) {
      return new KuiperLaw(at);
    }
    return new TermLaw(
        term(at),
        sides.contains(swapped ? Side.LESS : Side.GREATER),
        sides.contains(swapped ? Side.GREATER : Side.LESS));
  }

  private Term term(Checkpoints at) {
    if (weight != null) {
      return FunctionTerm.of(at, weight);
    }
    return switch (name) {
      case "mn" -> new LocalLevelTerm(at);
      case "hc" -> PowerTerm.hc(at);
      default -> power == 0 ? new DistanceTerm(at) : PowerTerm.ks(at, power);
    };
  }
}
