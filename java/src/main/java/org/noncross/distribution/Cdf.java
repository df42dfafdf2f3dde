package org.noncross.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.noncross.family.Parametric;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Digits;
import org.noncross.runtime.Tentative;

/**
 * A user's distribution function, checked as it is used. Its values are folded points ({@link
 * Unit}), which take their upper half from the survival function if there is one.
 *
 * @param argument the name to blame
 * @param survival null if there is none
 */
public record Cdf(String argument, UnaryOperator<double[]> cdf, UnaryOperator<double[]> survival) {
  static final Cdf UNIFORM =
      new Cdf("dist", x -> Arrays.stream(x).map(t -> Math.max(0, Math.min(1, t))).toArray(), null);

  /** How far a cdf may be from its limits, or from 1 minus its survival function. */
  private static final double SLACK = 1e-6;

  /** A user's function gets at most this many points: that bounds its copies, and its delay. */
  private static final int CHUNK = 1 << 16;

  /** Among many points, this many show from where on the survival function alone will do. */
  private static final int SCOUTS = 128;

  /** The cdf of a known family, which need not be examined for hidden jumps or wrong limits. */
  public interface Known extends UnaryOperator<double[]> {}

  /** The cdf of a family that the engine evaluates itself, with the digits of both tails. */
  public static final class OfMember implements Known {
    private final Parametric member;

    /** For any member; a discrete one has its atoms given beside it. */
    public OfMember(Parametric member) {
      this.member = member;
    }

    /** That member. */
    public Parametric member() {
      return member;
    }

    @Override
    public double[] apply(double[] x) {
      return mapped(member.cdf(x), Unit::p);
    }
  }

  /** The cdf that a function gives as folded values, with the name and accuracy of another. */
  static Cdf ofFolded(Cdf like, UnaryOperator<double[]> folded) {
    return new Cdf(
        like.argument,
        x -> mapped(folded.apply(x), Unit::p),
        like.survival == null ? null : x -> mapped(folded.apply(x), Unit::q));
  }

  static double[] mapped(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  /** The member of a family that this is the cdf of; null for a user's function. */
  public Parametric member() {
    return cdf instanceof OfMember known ? known.member : null;
  }

  /**
   * Catches a density, a survival function or a quantile function that was given for a cdf, by its
   * limits. A formula that holds only on its support may return anything outside it.
   */
  public Cdf withLimitsChecked() {
    if (cdf instanceof Known) {
      return this;
    }
    double[] limits =
        Tentative.apply(cdf, new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
    if (limits[1] >= 0) {
      requireOne(limits[1], "Inf");
    }
    if (limits[0] > SLACK && limits[0] < 1 - SLACK) {
      throw notCdf("it tends to " + BadInput.showRoughly(limits[0]) + " at -Inf");
    }
    return this;
  }

  /** Shows as many digits as it takes to see that a value falls short. */
  void requireOne(double value, String where) {
    if (value < 1 - SLACK) {
      int digits = 3 - (int) Math.ceil(Math.log10(1 - value));
      String shown = BadInput.show(Digits.round(value, digits));
      throw notCdf("it tends to " + shown + ", not 1, at " + where);
    }
  }

  /** The cdf at ascending points, checked not to fall. */
  double[] atSorted(double[] x) {
    return rising(x, at(x));
  }

  /** The cdf at ascending atoms, checked not to fall. Even an infinite atom may have mass. */
  double[] atAtoms(double[] x) {
    return ordered(rising(x, evaluate(x)));
  }

  /** Raises, in place, each value that rounding has put below the one before. */
  static double[] ordered(double[] values) {
    for (int j = 1; j < values.length; j++) {
      values[j] = Unit.less(values[j], values[j - 1]) ? values[j - 1] : values[j];
    }
    return values;
  }

  /** The values at ascending points, checked not to fall. */
  public double[] rising(double[] x, double[] values) {
    for (int i = 1; i < values.length; i++) {
      if (Unit.less(values[i], values[i - 1]) && !Unit.nearlyAtLeast(values[i], values[i - 1])) {
        throw falls(x[i]);
      }
    }
    return values;
  }

  /** The cdf at any points. Infinite points, and repeats of the one before, cost no evaluation. */
  double[] at(double[] x) {
    if (member() != null) {
      return member().cdf(x);
    }
    double[] values = new double[x.length];
    double[] distinct = new double[Math.min(x.length, CHUNK)];
    for (int from = 0, to = 0; from < x.length; from = to) {
      int count = 0;
      for (; to < x.length && count < distinct.length; to++) {
        if (Double.isFinite(x[to]) && (to == from || x[to] != x[to - 1])) {
          distinct[count++] = x[to];
        }
      }
      double[] evaluated = evaluate(count == CHUNK ? distinct : Arrays.copyOf(distinct, count));
      for (int i = from, next = 0; i < to; i++) {
        if (Double.isInfinite(x[i])) {
          values[i] = x[i] < 0 ? Unit.ZERO : Unit.ONE;
        } else {
          values[i] = i > from && x[i] == x[i - 1] ? values[i - 1] : evaluated[next++];
        }
      }
    }
    return values;
  }

  /** The cdf at points where it need not be defined: NaN where it fails. */
  double[] tentatively(double[] x) {
    double[] p = Tentative.apply(cdf, x);
    double[] q = survival == null ? null : Tentative.apply(survival, x);
    double[] folded = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double rest = q != null && Math.abs(p[i] + q[i] - 1) <= SLACK ? q[i] : 1 - p[i];
      folded[i] = isProbability(p[i]) ? Unit.fold(p[i], rest) : Double.NaN;
    }
    return folded;
  }

  /** Each point needs the cdf or the survival function, and only a few need both. */
  private double[] evaluate(double[] x) {
    double start = upperStart(x);
    double[] folded = new double[x.length];
    double[] asked = new double[x.length];
    int count = 0;
    for (double point : x) {
      asked[count] = point;
      count += point >= start ? 0 : 1;
    }
    double[] p = probabilities(cdf, asked, count);
    count = 0;
    for (int i = 0, k = 0; i < x.length; i++) {
      folded[i] = x[i] >= start ? 1 : p[k++];
      asked[count] = x[i];
      count += survival != null && folded[i] > 0.5 ? 1 : 0;
    }
    double[] q = probabilities(survival, asked, count);
    for (int i = 0, k = 0; i < x.length; i++) {
      double rest = survival != null && folded[i] > 0.5 ? q[k++] : 1 - folded[i];
      double value = x[i] >= start ? 1 - rest : folded[i];
      if (Math.abs(value + rest - 1) > SLACK) {
        throw notCdf("it disagrees with its survival function at " + BadInput.show(x[i]));
      }
      folded[i] = Unit.fold(value, rest);
    }
    return folded;
  }

  /** The smallest of a few of the points at which the cdf is past 1/2, or NaN. */
  private double upperStart(double[] x) {
    double start = Double.NaN;
    if (survival != null && x.length >= 32 * SCOUTS) {
      double[] scouts = new double[SCOUTS];
      Arrays.setAll(scouts, k -> x[k * (x.length / SCOUTS)]);
      double[] values = evaluate(scouts);
      for (int k = 0; k < SCOUTS; k++) {
        start = Unit.nearOne(values[k]) && !(start <= scouts[k]) ? scouts[k] : start;
      }
    }
    return start;
  }

  /** A function at the first of some points. */
  private double[] probabilities(UnaryOperator<double[]> function, double[] x, int count) {
    double[] values = call(function, Arrays.copyOf(x, count));
    for (int i = 0; i < count; i++) {
      if (!isProbability(values[i])) {
        Checks.returned(argument, values, Arrays.copyOf(x, count));
        throw notCdf("it returned " + BadInput.show(values[i]) + " at " + BadInput.show(x[i]));
      }
    }
    return values;
  }

  /** One of the distribution's functions, which may overwrite the points and return NaN. */
  double[] call(UnaryOperator<double[]> function, double[] x) {
    double[] values = x.length == 0 ? x : function.apply(x);
    boolean fits = values != null && values.length == x.length;
    return fits ? values : Checks.returned(argument, values, x);
  }

  private static boolean isProbability(double p) {
    return p >= 0 && p <= 1 || Brackets.nearlyAtLeast(p, 0) && Brackets.nearlyAtLeast(1, p);
  }

  BadInput falls(double x) {
    return notCdf("it decreases near " + BadInput.showRoughly(x));
  }

  private BadInput notCdf(String reason) {
    return new BadInput(argument, "is not a cdf: " + reason);
  }
}
