package org.noncross.numeric;

/**
 * The inner loops of sums over points in time, where m arrivals within a time d have the weight
 * terms[AT + m] d^m. The points lie at consecutive counts, and each call serves a {@link #GROUP} of
 * them. As with {@link Spread}, all implementations agree to the last bit.
 *
 * <p>The loops run on in fours and eights, so terms must be followed by {@link #PADDING} zeros, and
 * the arrays of points and states need as many finite entries on each side.
 */
public interface Powers {
  /** The points that one call serves. */
  int GROUP = 8;

  /** The room around the points. */
  int PADDING = 16;

  /** Where the terms begin, as in a {@link Kernel}. */
  int AT = Kernel.AT;

  /**
   * From states at time 0 to points: sets sums[i + k] to the sum over m < size of states[at + k -
   * m] terms(m) time[i + k]^m. The size must be positive.
   */
  void visit(
      double[] terms, int size, double[] states, int at, double[] time, double[] sums, int i);

  /**
   * From points to points: subtracts from sums[k] the sum over from <= m < to of weight[j + k - m]
   * T(m, k), where T(m, k) is terms(m) max(0, time[i + k] - source[j + k - m])^m and from is a
   * multiple of 4. It also writes T(m, k) to near[m GROUP + k] for m < GROUP and m <= k.
   *
   * <p>The weights before index {@link #PADDING} must be 0. If source and time are one array, its
   * times must ascend wherever a result is wanted, for then the maximum may be left out.
   */
  void transfer(
      double[] terms,
      int from,
      int to,
      double[] source,
      double[] weight,
      int j,
      double[] time,
      int i,
      double[] sums,
      double[] near);

  /**
   * From points to states at the end: adds weight[i + k - r] terms(m) rest[i + k - r]^m to out[at +
   * k - r + m], for 0 <= r < GROUP and m = r, r + GROUP, ... while m - r < size. Calls for
   * successive groups, and one more, add every term of every point once.
   */
  void carry(double[] terms, int size, double[] rest, double[] weight, int i, double[] out, int at);
}
