package org.noncross;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** A seeded choice of sample size, statistic, options and null, weighted toward the extremes. */
final class RandomCall {
  enum Null {
    CONTINUOUS,
    DISCRETE,
    MIXED,
    CORRELATED
  }

  private static final String[] NAMES = {
    "mn", "mn", "ks", "hc", "bj", "phi", "phi", "renyi", "renyi", "hc-plus", "kuiper"
  };

  /** How many of the names have a band. */
  private static final int WITH_BAND = 9;

  final SplittableRandom random;
  final Null kind;
  final int n;
  final Statistic statistic;
  final Distribution dist;

  /** Empty unless the statistic is an omnibus. */
  final Statistic[] members;

  /** The one index and side of the statistic; 0 and null if it has more. */
  int index;

  Alternative side;
  double s = Double.NaN;
  double tmin;

  /** The ratio of a geometric null, or the place and mass of a mixed null's atom. */
  private double ratio;

  private double atom;
  private double mass;
  private final StringBuilder text = new StringBuilder();

  RandomCall(long seed, boolean oneIndex) {
    random = new SplittableRandom(seed);
    int draw = random.nextInt(oneIndex ? 9 : 10);
    kind = draw < 5 ? Null.CONTINUOUS : draw < 7 ? Null.DISCRETE : Null.values()[draw < 9 ? 2 : 3];
    int count = !oneIndex && random.nextInt(kind == Null.CORRELATED ? 25 : 8) == 0 ? 2 : 0;
    boolean costly = count > 0 || kind == Null.CORRELATED;
    n = (int) logUniform(1, costly ? (count > 0 && draw == 9 ? 8 : 120) : 1500);
    text.append("seed " + seed + ": n=" + n);
    dist = distribution();
    members = new Statistic[count];
    Arrays.setAll(members, j -> single(WITH_BAND, false));
    int names = hasAtoms() || oneIndex ? WITH_BAND : NAMES.length - (draw == 9 ? 1 : 0);
    statistic = count > 0 ? Statistic.omnibus(members) : single(names, oneIndex);
  }

  private Statistic single(int names, boolean oneIndex) {
    String name = NAMES[random.nextInt(names)];
    Statistic chosen = Statistic.of(name);
    text.append(" " + name);
    if (name.equals("kuiper")) {
      return chosen;
    }
    side = random.nextBoolean() || name.equals("hc-plus") ? Alternative.GREATER : Alternative.LESS;
    if (!oneIndex && !name.equals("hc-plus") && random.nextInt(3) == 0) {
      side = Alternative.TWO_SIDED;
    }
    boolean whole = !oneIndex && random.nextBoolean();
    int k0 = whole ? 1 : randomIndex();
    int k1 = whole ? n : oneIndex ? k0 : randomIndex();
    index = oneIndex ? k0 : 0;
    chosen = chosen.alternative(side).k0(Math.min(k0, k1)).k1(Math.max(k0, k1));
    text.append(" " + side + " k=" + Math.min(k0, k1) + ".." + Math.max(k0, k1));
    if (name.equals("phi")) {
      s =
          random.nextBoolean()
              ? pick(-1, 0, 0.5, 0.999, 1, 1.001, 2, 30)
              : random.nextDouble(-3, 5);
      text.append(" s=" + s);
      return chosen.s(s);
    }
    if (name.equals("renyi")) {
      tmin = pick(0, random.nextDouble(), random.nextDouble(), logUniform(1e-320, 1));
      text.append(" tmin=" + tmin);
      return chosen.tmin(tmin);
    }
    return chosen;
  }

  private int randomIndex() {
    int fromEnd = (int) logUniform(1, n + 1);
    return random.nextBoolean() ? fromEnd : n + 1 - fromEnd;
  }

  /**
   * The continuous null is the standard exponential, whose two tails reach the smallest double. The
   * mixed one has an atom besides, and the discrete one is geometric on 1, 2, ...
   */
  private Distribution distribution() {
    if (kind == Null.CORRELATED) {
      double correlation = pick(random.nextDouble(), 1 - logUniform(1e-6, 1), logUniform(1e-6, 1));
      int tails = 1 + random.nextInt(2);
      text.append(" correlation=" + correlation + " tails=" + tails);
      return Distribution.correlated(correlation, tails);
    }
    Distribution plain = Distribution.of(each(this::cdf)).survival(each(this::survival));
    if (kind == Null.DISCRETE) {
      ratio = pick(0.5, random.nextDouble(), 1 - logUniform(1e-4, 1), logUniform(1e-30, 1));
      text.append(" geometric ratio=" + ratio);
      return plain.lattice(0, 1, 1, Double.POSITIVE_INFINITY);
    }
    if (kind == Null.MIXED) {
      atom = pick(0, random.nextDouble(3));
      mass = random.nextDouble(0.01, 0.9);
      text.append(" atom=" + atom + " mass=" + mass);
      return plain.atoms(atom);
    }
    return plain;
  }

  double cdf(double x) {
    return kind == Null.DISCRETE
        ? -Math.expm1(Math.max(0, x) * Math.log(ratio))
        : -(1 - mass) * Math.expm1(-Math.max(0, x)) + (x >= atom ? mass : 0);
  }

  double survival(double x) {
    return kind == Null.DISCRETE
        ? Math.pow(ratio, Math.max(0, x))
        : (1 - mass) * Math.exp(-Math.max(0, x)) + (x >= atom ? 0 : mass);
  }

  /** The last point before a datum at which the cdf may be evaluated. */
  double before(double x) {
    return kind == Null.DISCRETE ? x - 1 : kind == Null.MIXED && x == atom ? Math.nextDown(x) : x;
  }

  /** Sorted data, of which a share lies in one tail, as far out as the smallest double. */
  double[] data() {
    double depth = pick(0, logUniform(1, 744), random.nextDouble(744), random.nextDouble(640, 744));
    double spread = pick(0, 1, 30);
    boolean low = kind == Null.CORRELATED || random.nextInt(4) > 0 == (side != Alternative.LESS);
    int far = random.nextBoolean() ? n : randomIndex();
    double[] x = new double[n];
    for (int i = 0; i < n; i++) {
      double log = Math.min(744, depth + 0.01 + spread * random.nextDouble());
      double p = i >= far ? random.nextDouble() : Math.exp(-log);
      x[i] = kind == Null.CORRELATED ? p : i < far && !low ? log : -Math.log1p(-p);
      if (kind == Null.DISCRETE) {
        x[i] = Math.max(1, Math.ceil(x[i] / -Math.log(ratio)));
      } else if (kind == Null.MIXED && i >= far && random.nextDouble() < mass) {
        x[i] = atom;
      }
    }
    Arrays.sort(x);
    return x;
  }

  double alpha() {
    double nearOne = 1 - logUniform(kind == Null.CORRELATED ? 1e-3 : 1e-9, 0.9);
    return pick(logUniform(1e-3, 1), logUniform(1e-12, 1), logUniform(1e-300, 1), 1e-300, nearOne);
  }

  boolean hasAtoms() {
    return kind == Null.DISCRETE || kind == Null.MIXED;
  }

  double logUniform(double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static UnaryOperator<double[]> each(DoubleUnaryOperator function) {
    return x -> Arrays.stream(x).map(function).toArray();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
