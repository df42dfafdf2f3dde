package org.noncross.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.noncross.numeric.Binomial;
import org.noncross.numeric.Poisson;
import org.noncross.numeric.Unit;
import org.noncross.numeric.Window;

/** The upper bounds of a uniform sample as floors, whose points have binomial probabilities. */
class SampleFloors implements RareRuns.TiedFloors {
  /** No arrival falls within this of the end, to far beyond the accuracy of a double. */
  private static final double INSTANT = 1e-40;

  private final Boundary upper;
  private final int n;
  private final int count;
  private Times fromEnd;

  SampleFloors(Boundary upper) {
    this.upper = upper;
    n = upper.size();
    count = n - upper.tail.countUpTo(0);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double logPoint(int f) {
    double folded = upper.at(f);
    if (Unit.q(folded) >= Boundary.TINY) {
      return Binomial.logPmf(f, n, folded);
    }
    double logRatio = upper.logOfTiny(upper.tail, n - 1 - f) - Math.log(Boundary.TINY);
    return Binomial.logPmf(f, n, Unit.reflect(Boundary.TINY)) + (n - f) * logRatio;
  }

  /** Chernoff's bound on at most to - 1 arrivals by the earliest of the deadlines. */
  @Override
  public double logBound(int from, int to) {
    double folded = upper.at(from);
    folded = Unit.q(folded) < Boundary.TINY ? Unit.reflect(Boundary.TINY) : folded;
    return Unit.below(to - 1, n, folded) >= 0 ? 0 : -Binomial.deviance(to - 1, n, folded);
  }

  @Override
  public double rateThrough(int f) {
    return (f + 0.5) / Unit.p(upper.at(f));
  }

  @Override
  public double freePoint(int f, double rate) {
    return Poisson.pmf(f, rate * Unit.p(upper.at(f)));
  }

  @Override
  public void sweep(double rate, double tolerance, Window ledger) {
    sweep(rate, tolerance, ledger.to() - 1, ledger::add);
  }

  @Override
  public void sweep(double rate, double tolerance, int last, Consumer<Window> ledger) {
    boolean early = last < upper.head.size();
    Times times = early ? upper.head : fromEnd();
    Sweep sweep = new Sweep(new CountProcess.Unconditioned(rate), tolerance, 1);
    sweep.recordFloors(ledger);
    sweep.advance(Sweep.origin(), Block.of(early ? 0 : -1, times.at(last), times, null));
  }

  @Override
  public int endOfRun(int f) {
    return upper.endOfRun(f);
  }

  @Override
  public double share(int earlier, int f) {
    double time = Unit.p(upper.at(f));
    double gap = Unit.gap(upper.at(earlier), upper.at(f));
    return Unit.fold(Unit.p(upper.at(earlier)) / time, gap / time);
  }

  @Override
  public IntToDoubleFunction ratiosBelow(int f) {
    double odds = Unit.q(upper.at(f)) / Unit.p(upper.at(f));
    return state -> state * odds / (n - state + 1.0);
  }

  @Override
  public IntToDoubleFunction freeRatiosBelow(int f, double rate) {
    double mean = rate * Unit.p(upper.at(f));
    return state -> state / mean;
  }

  /** The deadlines less 1, so that those near the end keep their digits. */
  private synchronized Times fromEnd() {
    if (fromEnd == null && upper.isInRuns()) {
      int[] ends =
          IntStream.iterate(0, f -> f < count, upper::endOfRun).map(upper::endOfRun).toArray();
      fromEnd = new TiedTimes(Arrays.stream(ends).mapToDouble(f -> lessOne(f - 1)).toArray(), ends);
    } else if (fromEnd == null) {
      fromEnd = new Times(0, IntStream.range(0, count).mapToDouble(this::lessOne).toArray());
    }
    return fromEnd;
  }

  private double lessOne(int f) {
    double distance = Unit.q(upper.at(f));
    return distance < INSTANT ? 0 : -distance;
  }
}
