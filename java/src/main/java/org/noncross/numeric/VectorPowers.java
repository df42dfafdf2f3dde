package org.noncross.numeric;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.noncross.numeric.VectorSpread.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** The loops over points on the Vector API: each lane does what {@link PlainPowers} does. */
final class VectorPowers implements Powers {
  private static final int LANES = SPECIES.length();

  @Override
  public void visit(
      double[] terms, int size, double[] states, int at, double[] time, double[] sums, int i) {
    for (int k = 0; size > 0 && k < GROUP; k += LANES) {
      DoubleVector x = fromArray(SPECIES, time, i + k);
      DoubleVector square = x.mul(x);
      DoubleVector z = square.mul(square);
      DoubleVector a0 = DoubleVector.zero(SPECIES), a1 = a0, a2 = a0, a3 = a0;
      for (int m = size - 1 & -4; m > -4; m -= 4) {
        int s = at + k - m;
        a0 = a0.mul(z).add(fromArray(SPECIES, states, s).mul(terms[AT + m]));
        a3 = a3.mul(z).add(fromArray(SPECIES, states, s - 3).mul(terms[AT + m + 3]));
        a1 = a1.mul(z).add(fromArray(SPECIES, states, s - 1).mul(terms[AT + m + 1]));
        a2 = a2.mul(z).add(fromArray(SPECIES, states, s - 2).mul(terms[AT + m + 2]));
      }
      a0.add(a1.mul(x)).add(a2.add(a3.mul(x)).mul(square)).intoArray(sums, i + k);
    }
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
    for (int k = 0; from < to && k < GROUP; k += LANES) {
      DoubleVector t = fromArray(SPECIES, time, i + k);
      DoubleVector zero = DoubleVector.zero(SPECIES), one = DoubleVector.broadcast(SPECIES, 1);
      DoubleVector sum = zero;
      for (int m = from; m < to; m += 4) {
        int s = j + k - m;
        DoubleVector d0 = t.sub(fromArray(SPECIES, source, s));
        DoubleVector d3 = t.sub(fromArray(SPECIES, source, s - 3));
        DoubleVector d1 = t.sub(fromArray(SPECIES, source, s - 1));
        DoubleVector d2 = t.sub(fromArray(SPECIES, source, s - 2));
        // The positive parts. A maximum takes twice the instructions, for the sake of NaN and -0.
        d0 = d0.add(d0.abs()).mul(0.5);
        d1 = d1.add(d1.abs()).mul(0.5);
        d2 = d2.add(d2.abs()).mul(0.5);
        d3 = d3.add(d3.abs()).mul(0.5);
        DoubleVector p0 = one, p1 = one, p2 = one, p3 = one;
        for (int bit = Integer.highestOneBit(m); bit > 2; bit >>= 1) {
          if ((m & bit) != 0) {
            p0 = p0.mul(d0);
            p1 = p1.mul(d1);
            p2 = p2.mul(d2);
            p3 = p3.mul(d3);
          }
          // Java 17 would box a vector that a branch hands straight to the next turn of a loop.
          p0 = p0.mul(p0);
          p1 = p1.mul(p1);
          p2 = p2.mul(p2);
          p3 = p3.mul(p3);
        }
        p2 = p2.mul(d2);
        p3 = p3.mul(d3);
        p0 = p0.mul(p0).mul(terms[AT + m]);
        p3 = p3.mul(p3).mul(d3.mul(terms[AT + m + 3]));
        p1 = p1.mul(p1).mul(d1.mul(terms[AT + m + 1]));
        p2 = p2.mul(p2).mul(terms[AT + m + 2]);
        if (m < GROUP) {
          // With a plain m, the JIT would check the index for every m, fail, and compile again.
          int row = (m & 4) * GROUP + k;
          p0.intoArray(near, row);
          p1.intoArray(near, row + GROUP);
          p2.intoArray(near, row + 2 * GROUP);
          p3.intoArray(near, row + 3 * GROUP);
        }
        DoubleVector outer =
            p0.mul(fromArray(SPECIES, weight, s)).add(p3.mul(fromArray(SPECIES, weight, s - 3)));
        DoubleVector inner =
            p1.mul(fromArray(SPECIES, weight, s - 1))
                .add(p2.mul(fromArray(SPECIES, weight, s - 2)));
        sum = sum.add(outer.add(inner));
      }
      fromArray(SPECIES, sums, k).sub(sum).intoArray(sums, k);
    }
  }

  @Override
  public void carry(
      double[] terms, int size, double[] rest, double[] weight, int i, double[] out, int at) {
    for (int r = 0; size > 0 && r < GROUP; r += 4) {
      for (int k = 0; k < GROUP; k += LANES) {
        int s = i + k - r;
        DoubleVector y0 = fromArray(SPECIES, rest, s), y3 = fromArray(SPECIES, rest, s - 3);
        DoubleVector y1 = fromArray(SPECIES, rest, s - 1), y2 = fromArray(SPECIES, rest, s - 2);
        DoubleVector z0 = y0.mul(y0), z1 = y1.mul(y1), z2 = y2.mul(y2), z3 = y3.mul(y3);
        DoubleVector p0 = fromArray(SPECIES, weight, s);
        DoubleVector p3 = z3.mul(y3).mul(fromArray(SPECIES, weight, s - 3));
        DoubleVector p1 = y1.mul(fromArray(SPECIES, weight, s - 1));
        DoubleVector p2 = z2.mul(fromArray(SPECIES, weight, s - 2));
        z0 = z0.mul(z0);
        z1 = z1.mul(z1);
        z2 = z2.mul(z2);
        z3 = z3.mul(z3);
        if (r > 0) {
          p0 = p0.mul(z0);
          p1 = p1.mul(z1);
          p2 = p2.mul(z2);
          p3 = p3.mul(z3);
        }
        z0 = z0.mul(z0);
        z1 = z1.mul(z1);
        z2 = z2.mul(z2);
        z3 = z3.mul(z3);
        for (int m = 0; m < size; m += GROUP) {
          int u = AT + r + m;
          DoubleVector outer = p0.mul(terms[u]).add(p3.mul(terms[u + 3]));
          DoubleVector inner = p1.mul(terms[u + 1]).add(p2.mul(terms[u + 2]));
          fromArray(SPECIES, out, at + k + m).add(outer.add(inner)).intoArray(out, at + k + m);
          p0 = p0.mul(z0);
          p1 = p1.mul(z1);
          p2 = p2.mul(z2);
          p3 = p3.mul(z3);
        }
      }
    }
  }
}
