package org.noncross.published;

import org.noncross.engine.Problem;
import org.noncross.engine.SampleProblem;
import org.noncross.numeric.Elementary;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Task;

/**
 * Runs a published method by name, and refuses an answer that it gets wrong.
 *
 * <p>These methods find only the probability P of staying, most with an absolute error, so a small
 * P or 1 - P can be noise. Each answer is therefore held against the default engine, which costs
 * next to nothing beside them. What is returned is always the method's own.
 */
public final class Published {
  private static final double AGREEMENT = 1e-10;

  /** 1 - P has lost the promised digits below this, however good P is. */
  private static final double SMALLEST_COMPLEMENT = 1e-6;

  private Published() {}

  /** The probability of crossing or of staying, or its logarithm. */
  public static double probability(
      String method, SampleProblem bounds, boolean crossing, boolean log) {
    boolean hasLower = !bounds.lower().isZero();
    boolean hasUpper = !bounds.upper().reflected().isZero();
    if (hasLower && hasUpper && (method.equals("m2023") || method.equals("mns2016"))) {
      throw refusal(method, "is one-sided: give lower or upper, not both");
    }
    if (bounds.isTrivial()) {
      return bounds.probability(crossing, log);
    }
    Heap.require(24L * bounds.lower().size());
    Task task = Task.current();
    double expected = task.part(0).run(() -> bounds.probability(crossing, log));
    if (crossing || log) {
      double complement = task.part(0).run(() -> bounds.outcome(true)).crossing();
      if (complement < SMALLEST_COMPLEMENT) {
        throw refusal(
            method,
            "has only 1 - P for the crossing probability, which is "
                + BadInput.showRoughly(complement)
                + " here; use method \"auto\"");
      }
    }
    double staying = staying(method, bounds, hasUpper);
    double plain = Math.max(0, Math.min(1, crossing ? 1 - staying : staying));
    double found = !log ? plain : crossing ? Elementary.log1p(-staying) : Math.log(plain);
    double allowed = AGREEMENT * Math.max(Math.abs(expected), Problem.SMALLEST);
    if (!(Math.abs(found - expected) <= allowed)) {
      throw refusal(
          method,
          "loses its accuracy on these bounds, where the answer is "
              + BadInput.showRoughly(expected)
              + "; use method \"auto\"");
    }
    return found;
  }

  /** The method's own probability of staying, unchecked. One-sided methods reflect as they need. */
  static double staying(String method, SampleProblem bounds, boolean hasUpper) {
    return switch (method) {
      case "binomial" -> StepwiseBinomial.staying(bounds);
      case "ks2001" -> StepwisePoisson.staying(bounds, PoissonConvolution.direct());
      case "mn2017" -> StepwisePoisson.staying(bounds, PoissonConvolution.byFft());
      case "m2023" ->
          LongJumps.staying((hasUpper ? bounds.upper() : bounds.lower().reflected()).toFolded());
      case "mns2016" ->
          NestedIntegral.staying(
              (hasUpper ? bounds.upper().reflected() : bounds.lower()).toFolded());
      default -> throw new IllegalArgumentException(method);
    };
  }

  private static BadInput refusal(String method, String reason) {
    return new BadInput("method", "\"" + method + "\" " + reason);
  }
}
