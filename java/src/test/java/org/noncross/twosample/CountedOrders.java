package org.noncross.twosample;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.noncross.statistic.Side;

/** The definitions in whole numbers, as a reference with no rounding and no floor. */
final class CountedOrders {
  private final Case test;
  private final int n;
  private final int total;
  private final int[] path;

  /** For each s and c, a fraction that rises with the term. */
  private final Ratio[][] terms;

  private final Ratio observed;

  private record Ratio(BigInteger above, BigInteger below) implements Comparable<Ratio> {
    @Override
    public int compareTo(Ratio other) {
      return above.multiply(other.below).compareTo(other.above.multiply(below));
    }

    Ratio max(Ratio other) {
      return other == null || compareTo(other) >= 0 ? this : other;
    }

    double log() {
      BigDecimal value =
          new BigDecimal(above).divide(new BigDecimal(below), MathContext.DECIMAL128);
      int exponent = value.precision() - value.scale() - 1;
      return Math.log(value.scaleByPowerOfTen(-exponent).doubleValue()) + exponent * Math.log(10);
    }
  }

  CountedOrders(Case test) {
    this.test = test;
    n = test.x().length;
    total = n + test.y().length;
    path = test.path();
    terms = new Ratio[total + 1][];
    BigInteger[] ofX = binomials(n);
    BigInteger[] ofY = binomials(total - n);
    Ratio highest = null;
    for (int s = 1; s <= total; s++) {
      if (path[s] >= 0) {
        terms[s] = test.name().equals("mn") ? tails(s, ofX, ofY) : distances(s);
        highest = terms[s][path[s]].max(highest);
      }
    }
    observed = highest;
  }

  /** The logarithm of the p-value, by counting paths. */
  double logPvalue() {
    BigInteger[] paths = new BigInteger[n + 1];
    Arrays.fill(paths, BigInteger.ZERO);
    paths[0] = BigInteger.ONE;
    for (int s = 1; s <= total; s++) {
      for (int c = Math.min(n, s); c >= Math.max(0, s - total + n); c--) {
        paths[c] = rejects(s, c) ? BigInteger.ZERO : c == 0 ? paths[0] : paths[c].add(paths[c - 1]);
      }
    }
    BigInteger all = binomials(total)[n];
    return new Ratio(all.subtract(paths[n]), all).log();
  }

  /** The p-value, by going through every relabelling. */
  double enumerated() {
    int rejected = 0;
    for (int labels = 0; labels < 1 << total; labels++) {
      for (int s = 1; s <= total && Integer.bitCount(labels) == n; s++) {
        if (rejects(s, Integer.bitCount(labels & (1 << s) - 1))) {
          rejected++;
          break;
        }
      }
    }
    return rejected / binomials(total)[n].doubleValue();
  }

  /** The smallest value at which the statistic is reached. */
  double location() {
    int s = 1;
    while (!rejects(s, path[s])) {
      s++;
    }
    return test.pooled()[s - 1];
  }

  private boolean rejects(int s, int c) {
    return path[s] >= 0 && terms[s][c].compareTo(observed) >= 0;
  }

  /** The fourth power of each term, with its sign and without constant factors. */
  private Ratio[] distances(int s) {
    boolean function = test.name().equals("function");
    int quarters = test.name().equals("hc") ? 2 : (int) (4 * test.power());
    BigInteger rest = BigInteger.valueOf(Math.max(1, total - s));
    BigInteger below = function ? rest.pow(4) : rest.multiply(BigInteger.valueOf(s)).pow(quarters);
    Ratio[] row = new Ratio[n + 1];
    for (int c = 0; c <= n; c++) {
      long d = (long) c * (total - n) - (long) (s - c) * n;
      d = test.sides().size() == 2 ? Math.abs(d) : test.sides().contains(Side.LESS) ? -d : d;
      BigInteger term = BigInteger.valueOf(function ? d * s * s : d);
      row[c] = new Ratio(term.pow(3).multiply(term.abs()), below);
    }
    return row;
  }

  /** Minus each tail. */
  private Ratio[] tails(int s, BigInteger[] ofX, BigInteger[] ofY) {
    BigInteger[] fewer = new BigInteger[n + 2];
    fewer[0] = BigInteger.ZERO;
    for (int c = 0; c <= n; c++) {
      boolean possible = c <= s && s - c < ofY.length;
      fewer[c + 1] = possible ? fewer[c].add(ofX[c].multiply(ofY[s - c])) : fewer[c];
    }
    BigInteger all = fewer[n + 1];
    Ratio[] row = new Ratio[n + 1];
    for (int c = 0; c <= n; c++) {
      BigInteger greater = test.sides().contains(Side.GREATER) ? all.subtract(fewer[c]) : all;
      BigInteger less = test.sides().contains(Side.LESS) ? fewer[c + 1] : all;
      row[c] = new Ratio(greater.min(less).negate(), all);
    }
    return row;
  }

  private static BigInteger[] binomials(int size) {
    BigInteger[] row = new BigInteger[size + 1];
    row[0] = BigInteger.ONE;
    for (int k = 1; k <= size; k++) {
      row[k] = row[k - 1].multiply(BigInteger.valueOf(size - k + 1)).divide(BigInteger.valueOf(k));
    }
    return row;
  }
}
