package org.noncross;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;

/** A statistic written down from its definition, turned so that large is extreme. */
record PlainTerms(String name, double option, Alternative side, int k0, int k1, int n) {
  /** Each statistic that takes atoms, on each of its sides, with all indices and with some. */
  static List<PlainTerms> all(int n) {
    List<PlainTerms> all = new ArrayList<>();
    String[] names = {"ks", "hc", "bj", "mn", "phi", "phi", "phi", "renyi", "renyi", "custom"};
    double[] options = {0, 0, 0, 0, -1, 0.5, 3, 0, 0.25, 0};
    for (int k = 0; k < names.length; k++) {
      for (Alternative side : Alternative.values()) {
        if (side != Alternative.TWO_SIDED || !names[k].equals("custom")) {
          all.add(new PlainTerms(names[k], options[k], side, 1, n, n));
          all.add(
              new PlainTerms(names[k], options[k], side, Math.min(2, n), Math.max(1, n - 1), n));
        }
      }
    }
    all.removeIf(terms -> terms.k0 > terms.k1);
    return all;
  }

  Statistic statistic() {
    Statistic.Term weighted =
        (i, size, p) -> {
          double[] terms = new double[i.length];
          Arrays.setAll(terms, k -> term(side == Alternative.GREATER, i[k], p[k]));
          return terms;
        };
    Statistic base = name.equals("custom") ? Statistic.custom(weighted, null) : Statistic.of(name);
    base = name.equals("phi") ? base.s(option) : name.equals("renyi") ? base.tmin(option) : base;
    return base.alternative(side).k0(k0).k1(k1);
  }

  /** Turns a value of the statistic, or turns it back. */
  double turned(double value) {
    return name.equals("mn") ? -value : value;
  }

  /** From the cdf at each point of a sorted sample, and just before it. */
  double value(double[] at, double[] before) {
    double value = Double.NEGATIVE_INFINITY;
    for (int i = k0; i <= k1; i++) {
      value = side == Alternative.LESS ? value : Math.max(value, term(true, i, at[i - 1]));
      value = side == Alternative.GREATER ? value : Math.max(value, term(false, i, before[i - 1]));
    }
    return value;
  }

  double term(boolean greater, int i, double p) {
    double u = (double) (greater ? i : i - 1) / n;
    double d = greater ? u - p : p - u;
    if (name.equals("phi") && option <= 0 && (u == 0 || u == 1)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (u == p && (p == 0 || p == 1)) {
      return name.equals("mn") ? -1 : 0;
    }
    return switch (name) {
      case "ks" -> d;
      case "custom" -> d * (1 + u);
      case "hc" -> Math.sqrt(n) * d / Math.sqrt(p * (1 - p));
      case "bj" -> d > 0 ? n * (entropy(u, p) + entropy(1 - u, 1 - p)) : 0;
      case "mn" ->
          -(greater
              ? Beta.regularizedBeta(p, i, n - i + 1)
              : Beta.regularizedBeta(1 - p, n - i + 1, i));
      case "phi" ->
          Math.signum(d) * Math.sqrt(2 * n * (divergence(u, p) + divergence(1 - u, 1 - p)));
      default -> greater ? u / Math.max(p, option) - 1 : p > option ? 1 - u / p : 0;
    };
  }

  private static double entropy(double a, double b) {
    return a == 0 ? 0 : a * Math.log(a / b);
  }

  /** One of the two parts of K_s, in forms that do not cancel, for s = -1, 1/2 and 3. */
  private double divergence(double a, double b) {
    double square = (a - b) * (a - b);
    if (option == 0.5) {
      return 2 * square / Math.pow(Math.sqrt(a) + Math.sqrt(b), 2);
    }
    return option < 0 ? square / (2 * a) : square * (a + 2 * b) / (6 * b * b);
  }

  /** Whether a value is at least another, but for rounding. */
  static boolean reaches(double value, double other) {
    return value >= other || value >= other - 1e-10 * Math.max(1e-4, Math.abs(other));
  }
}
