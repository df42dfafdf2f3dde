package org.noncross.numeric;

/** The loops over points in plain Java: one point at a time, with four independent chains. */
final class PlainPowers implements Powers {
  @Override
  public void visit(
      double[] terms, int size, double[] states, int at, double[] time, double[] sums, int i) {
    for (int k = 0; k < GROUP; k++) {
      sums[i + k] = polynomial(terms, size, states, at + k, time[i + k]);
    }
  }

  /** Horner's rule in x^4. */
  private static double polynomial(double[] terms, int size, double[] states, int at, double x) {
    double square = x * x;
    double z = square * square;
    double a0 = 0, a1 = 0, a2 = 0, a3 = 0;
    for (int m = size - 1 & -4; m > -4; m -= 4) {
      a0 = a0 * z + states[at - m] * terms[AT + m];
      a3 = a3 * z + states[at - m - 3] * terms[AT + m + 3];
      a1 = a1 * z + states[at - m - 1] * terms[AT + m + 1];
      a2 = a2 * z + states[at - m - 2] * terms[AT + m + 2];
    }
    return (a0 + a1 * x) + (a2 + a3 * x) * square;
  }

  @Override
  public void transfer(
      double[] terms,
      int from,
      int to,
      double[] source,
      double[] weight,
      int j,
      double[] time,
      int i,
      double[] sums,
      double[] near) {
    for (int k = 0; k < GROUP; k++) {
      // Further terms would come from before the first point.
      int end = Math.min(to, j + k + 1 - PADDING);
      sums[k] -=
          transferTo(time[i + k], source != time, terms, from, end, source, weight, j + k, near, k);
    }
  }

  /** The sum for point k of the group, at time t; m arrivals lead to it from point j - m. */
  private static double transferTo(
      double t,
      boolean clamp,
      double[] terms,
      int from,
      int to,
      double[] source,
      double[] weight,
      int j,
      double[] near,
      int k) {
    double sum = 0;
    for (int m = from; m < to; m += 4) {
      int s = j - m;
      double d0 = t - source[s], d3 = t - source[s - 3];
      double d1 = t - source[s - 1], d2 = t - source[s - 2];
      if (clamp) {
        d0 = d0 > 0 ? d0 : 0;
        d1 = d1 > 0 ? d1 : 0;
        d2 = d2 > 0 ? d2 : 0;
        d3 = d3 > 0 ? d3 : 0;
      }
      double p0 = d0 * d0, p1 = d1 * d1, p2 = d2 * d2, p3 = d3 * d3;
      for (int bit = Integer.highestOneBit(m) >> 1; bit > 2; bit >>= 1) {
        if ((m & bit) != 0) {
          p0 *= d0;
          p1 *= d1;
          p2 *= d2;
          p3 *= d3;
        }
        p0 *= p0;
        p1 *= p1;
        p2 *= p2;
        p3 *= p3;
      }
      if (m == 0) {
        p0 = p1 = p2 = p3 = 1;
      }
      p2 *= d2;
      p3 *= d3;
      p0 = p0 * p0 * terms[AT + m];
      p3 = p3 * p3 * (d3 * terms[AT + m + 3]);
      p1 = p1 * p1 * (d1 * terms[AT + m + 1]);
      p2 = p2 * p2 * terms[AT + m + 2];
      if (m < GROUP) {
        int row = (m & 4) * GROUP + k;
        near[row] = p0;
        near[row + GROUP] = p1;
        near[row + 2 * GROUP] = p2;
        near[row + 3 * GROUP] = p3;
      }
      sum += (p0 * weight[s] + p3 * weight[s - 3]) + (p1 * weight[s - 1] + p2 * weight[s - 2]);
    }
    return sum;
  }

  @Override
  public void carry(
      double[] terms, int size, double[] rest, double[] weight, int i, double[] out, int at) {
    for (int r = 0; r < GROUP; r += 4) {
      for (int k = 0; k < GROUP; k++) {
        carryFour(terms, size, r, rest, weight, i + k - r, out, at + k);
      }
    }
  }

  /** Point s and the three before it, which reach out[at] with r to r + 3 arrivals. */
  private static void carryFour(
      double[] terms,
      int size,
      int r,
      double[] rest,
      double[] weight,
      int s,
      double[] out,
      int at) {
    double y0 = rest[s], y3 = rest[s - 3], y1 = rest[s - 1], y2 = rest[s - 2];
    double z0 = y0 * y0, z1 = y1 * y1, z2 = y2 * y2, z3 = y3 * y3;
    double p0 = weight[s];
    double p3 = z3 * y3 * weight[s - 3];
    double p1 = y1 * weight[s - 1];
    double p2 = z2 * weight[s - 2];
    z0 *= z0;
    z1 *= z1;
    z2 *= z2;
    z3 *= z3;
    if (r > 0) {
      p0 *= z0;
      p1 *= z1;
      p2 *= z2;
      p3 *= z3;
    }
    z0 *= z0;
    z1 *= z1;
    z2 *= z2;
    z3 *= z3;
    for (int m = 0; m < size; m += GROUP) {
      int u = AT + r + m;
      out[at + m] += (p0 * terms[u] + p3 * terms[u + 3]) + (p1 * terms[u + 1] + p2 * terms[u + 2]);
      p0 *= z0;
      p1 *= z1;
      p2 *= z2;
      p3 *= z3;
    }
  }
}
