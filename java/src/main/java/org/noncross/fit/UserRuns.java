package org.noncross.fit;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.noncross.distribution.Marginal;
import org.noncross.distribution.Placement;
import org.noncross.family.Standard;
import org.noncross.runtime.Task;
import org.noncross.runtime.Tentative;
import org.noncross.statistic.LazySample;

/** Runs that a user's estimator fits. Any failure of it, or of the cdf it gives, fails the run. */
public final class UserRuns extends Runs {
  private final Marginal fitted;
  private final Function<double[], Placement> refit;

  /**
   * For data that were fitted by this distribution, rounded if they were.
   *
   * @param refit places a sorted sample under its own fit
   */
  public UserRuns(Marginal fitted, Function<double[], Placement> refit, Plan plan) {
    super(plan);
    this.fitted = fitted;
    this.refit = refit;
  }

  /** The runs of a batch are drawn together, since the cdf may have to be inverted. */
  @Override
  IntFunction<LazySample> batch(int from, int to) {
    int n = plan.n();
    double[] uniforms = new double[(to - from) * n];
    double[] exponentials = new double[n];
    for (int run = from; run < to; run++) {
      Standard.EXPONENTIAL.drawSorted(plan.stream(run), exponentials);
      for (int i = 0; i < n; i++) {
        uniforms[(run - from) * n + i] = Standard.EXPONENTIAL.cdf(exponentials[i]);
      }
    }
    double[] values = fitted.upperLimits(uniforms);
    return run -> {
      Task.current().reach((double) (run - from) / (to - from));
      Task.current().check();
      double[] x = Arrays.copyOfRange(values, (run - from) * n, (run - from + 1) * n);
      // A user's quantile function may fall by rounding.
      Arrays.sort(x);
      Placement placed = Tentative.get(() -> refit.apply(x));
      return placed == null ? null : LazySample.of(placed.at(), placed.before());
    };
  }

  /** Inverting a cdf takes several arrays as long as the batch. */
  @Override
  long memory() {
    return 4 * super.memory();
  }

  @Override
  boolean callsUser() {
    return true;
  }

  @Override
  boolean hasAtoms() {
    return fitted.atoms() != null;
  }
}
