package org.noncross.statistic;

import java.util.Arrays;
import java.util.List;
import org.noncross.numeric.Brackets;
import org.noncross.numeric.Unit;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Heap;

/** The maximum of a user's vectorised term. Its direction in p sets its one side. */
public final class Custom extends TermStatistic {
  /** A term at the points x, or its inverse at the values x. */
  public interface Function {
    /** One result for each pair of an index and a number. */
    double[] apply(int[] i, int n, double[] x);
  }

  private final UserTerm term;
  private final boolean onAtoms;

  /** The inverse may be null. */
  public Custom(Function term, Function inverse) {
    this(new UserTerm(term, inverse), false);
  }

  private Custom(UserTerm term, boolean onAtoms) {
    this.term = term;
    this.onAtoms = onAtoms;
  }

  @Override
  public String name() {
    return "custom";
  }

  /** A given inverse may be too rough to tell on which side of a root an atom lies. */
  @Override
  public TermStatistic onAtoms() {
    return new Custom(new UserTerm(term.term(), null), true);
  }

  @Override
  public boolean callsUser() {
    return true;
  }

  @Override
  public List<Side> sides(List<Side> asked, int n, int first, int last) {
    Side side = term.side(n, first, last);
    if (asked != null && !asked.equals(List.of(side))) {
      String right =
          side == Side.GREATER
              ? "\"greater\" for a term that falls"
              : "\"less\" for a term that rises";
      throw new BadInput("alternative", "must be " + right + " with p");
    }
    return List.of(side);
  }

  @Override
  Extreme extreme(Side side, Scope scope, double[] folded) {
    double[] points = Arrays.copyOfRange(folded, scope.first() - 1, scope.last());
    double[] terms = terms(side, scope.n(), Indices.all(scope), points);
    Extreme best = new Extreme(Double.NEGATIVE_INFINITY, 0, side, Double.NaN);
    for (int k = 0; k < terms.length; k++) {
      if (terms[k] > best.value()) {
        best = new Extreme(terms[k], scope.first() + k, side, points[k]);
      }
    }
    return best;
  }

  /**
   * Under a null with atoms the eCDF may meet the cdf at 0 or at 1, and the term there is 0. One
   * that is already below 0 on the way there keeps its limit, and so stays monotone.
   */
  @Override
  public double[] terms(Side side, int n, int[] indices, double[] folded) {
    double[] terms = term.atFolded(indices, n, folded);
    boolean greater = side == Side.GREATER;
    for (int k = 0; onAtoms && k < terms.length; k++) {
      if (indices[k] == (greater ? n : 1) && folded[k] == 0 && Unit.nearOne(folded[k]) == greater) {
        terms[k] = Math.min(terms[k], 0);
      }
    }
    return terms;
  }

  @Override
  public double[] bounds(Side side, double value, Scope scope) {
    Heap.require((Brackets.DOUBLES_PER_ITEM + 3L) * scope.count());
    return term.roots(side, value, scope.n(), Indices.all(scope));
  }

  /** A term can overflow, so an infinite value may well have been reached. */
  @Override
  public Acceptance acceptance(double value, Scope scope) {
    return super.acceptance(Math.min(value, Double.MAX_VALUE), scope);
  }

  @Override
  double[] deviances(Side side, double value, int n, int[] indices) {
    double[] roots = term.roots(side, value, n, indices);
    for (int k = 0; k < roots.length; k++) {
      roots[k] =
          side == Side.GREATER
              ? deviance(indices[k], n, roots[k])
              : deviance(n + 1 - indices[k], n, Unit.reflect(roots[k]));
    }
    return roots;
  }
}
