package org.noncross.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.noncross.runtime.BadInput;

/** Reads the named parameters of one call, checks them, and builds the member. */
final class ParameterReader {
  /** The default of a parameter that must be given. */
  private static final double REQUIRED = Double.NaN;

  /**
   * At 1e-300 a tail magnifies the rounding of its argument by 37 times the square root of a shape,
   * which up to here stays below 1e-10.
   */
  private static final double LARGEST_SHAPE = 1e7;

  /** The smallest shape that the tails have been checked for. */
  private static final double SMALLEST_SHAPE = 1e-8;

  /** The largest size or mean of a count, which enters its tails without rounding. */
  private static final double LARGEST_COUNT = 1e10;

  private final Family family;
  private final Spelling spelling;
  private final boolean inR;
  private final Map<String, Double> given;
  private boolean served = true;

  ParameterReader(Family family, Spelling spelling, Map<String, Double> given) {
    this.family = family;
    this.spelling = spelling;
    this.given = given;
    inR = spelling == Spelling.R;
  }

  Optional<Parametric> member() {
    List<String> known = names();
    for (String name : given.keySet()) {
      if (!known.contains(name)) {
        throw new BadInput(
                name,
                "is not a parameter of " + subject() + ", which has " + String.join(", ", known))
            .because(BadInput.UNSERVED);
      }
    }
    serveIf(!given.containsKey("ncp"));
    Parametric member = family.isDiscrete() ? discrete() : continuous();
    return served ? Optional.of(member) : Optional.empty();
  }

  /** In the order in which the host takes them by position. */
  List<String> names() {
    List<String> names = new ArrayList<>(inR ? family.valueNames : List.of());
    if (!inR) {
      names.addAll(Parameters.of(family, 0, 1).inScipy().keySet());
    } else if (family == Family.EXPONENTIAL) {
      names.set(0, "rate");
    } else if (family == Family.GAMMA) {
      names.add(1, "rate");
    } else if (family == Family.NEGATIVE_BINOMIAL) {
      names.add(1, "prob");
    } else if (family == Family.CHI_SQUARED || family == Family.T || family == Family.BETA) {
      names.add("ncp");
    }
    return names;
  }

  private Parametric continuous() {
    boolean normalInR = inR && family == Family.NORMAL;
    double loc = number(normalInR ? "mean" : name("location", "loc"), 0);
    double scale = given.containsKey("rate") ? scaleFromRate() : positive(scaleName(), 1);
    Axis linear = Axis.linear(loc, scale);
    return switch (family) {
      case NORMAL ->
          new ContinuousMember(Parameters.of(family, 0, loc, scale), linear, Standard.NORMAL);
      case GUMBEL ->
          new ContinuousMember(Parameters.of(family, 0, loc, scale), linear, Standard.GUMBEL);
      case LOGISTIC ->
          new ContinuousMember(Parameters.of(family, 0, loc, scale), linear, Standard.LOGISTIC);
      case EXPONENTIAL ->
          new ContinuousMember(Parameters.of(family, loc, scale), linear, Standard.EXPONENTIAL);
      case UNIFORM -> inR ? uniformInR() : new UniformMember(loc, 0, scale);
      case LOGNORMAL -> lognormal(loc, scale);
      case WEIBULL -> power(name("shape", "c"), loc, scale, Standard.GUMBEL_OF_MINIMA);
      case PARETO -> power(name("shape", "b"), loc, scale, Standard.EXPONENTIAL);
      case GAMMA -> {
        double a = shape(name("shape", "a"));
        yield new ContinuousMember(
            Parameters.of(family, loc, a, scale), linear, new ScoreDistribution.Gamma(a));
      }
      case CHI_SQUARED -> {
        double df = shape("df");
        serveIf(2 * scale < Double.POSITIVE_INFINITY);
        yield stretched(
            loc, scale, Axis.linear(loc, 2 * scale), new ScoreDistribution.Gamma(df / 2), df);
      }
      case T -> {
        double df = shape("df");
        yield stretched(loc, scale, linear, new ScoreDistribution.StudentT(df), df);
      }
      default -> {
        double a = shape(name("shape1", "a"));
        double b = shape(name("shape2", "b"));
        yield stretched(loc, scale, linear, new ScoreDistribution.Beta(a, b), a, b);
      }
    };
  }

  private String scaleName() {
    return family == Family.NORMAL
        ? name("sd", "scale")
        : family == Family.PARETO ? name("min", "scale") : "scale";
  }

  /** R itself divides by the reciprocal of a rate. */
  private double scaleFromRate() {
    double scale = 1 / positive("rate", REQUIRED);
    if (given.containsKey("scale") && !(Math.abs(positive("scale", 1) / scale - 1) < 1e-15)) {
      throw new BadInput("rate", "contradicts scale; give only one of them");
    }
    return given.containsKey("scale") ? given.get("scale") : scale;
  }

  private Parametric stretched(
      double loc, double scale, Axis axis, ScoreDistribution shape, double... values) {
    return new ContinuousMember(new Parameters(family, values, loc, scale), axis, shape);
  }

  private Parametric uniformInR() {
    double min = number("min", 0);
    double max = number("max", 1);
    require(max >= min, "max", "at least min", max);
    serveIf(max > min && max - min < Double.POSITIVE_INFINITY);
    return new UniformMember(0, min, max);
  }

  private Parametric lognormal(double loc, double scale) {
    double meanlog = number("meanlog", 0);
    double sdlog = inR ? positive("sdlog", 1) : positive("s", REQUIRED);
    // The rounding of ln x, in units of sdlog, is magnified up to 37 times.
    serveIf(Math.abs(meanlog) <= 1e4 * sdlog);
    return new ContinuousMember(
        Parameters.of(family, loc, meanlog + Math.log(scale), sdlog),
        Axis.logarithmic(loc, scale).with(meanlog, sdlog),
        Standard.NORMAL);
  }

  /** A family whose score is its shape times ln((x - loc) / scale). */
  private Parametric power(String shapeName, double loc, double scale, Standard standard) {
    double shape = positive(shapeName, REQUIRED);
    Axis axis = Axis.logarithmic(loc, scale).with(0, 1 / shape);
    return new ContinuousMember(Parameters.of(family, loc, shape, scale), axis, standard);
  }

  private Parametric discrete() {
    double loc = number("loc", 0);
    serveIf(Math.abs(loc) <= LARGEST_COUNT);
    return switch (family) {
      case POISSON -> CountMember.poisson(loc, count(name("lambda", "mu")));
      case BINOMIAL -> {
        double size = count(name("size", "n"));
        // R takes a size within 1e-7 of a whole number for that number.
        boolean nearlyWhole = !(Math.abs(size - Math.rint(size)) > 1e-7 * Math.max(1, size));
        require(nearlyWhole, name("size", "n"), "a whole number", size);
        serveIf(size == Math.rint(size));
        double p = probability(true);
        yield CountMember.binomial(loc, size, p, 1 - p);
      }
      case GEOMETRIC -> {
        double p = probability(false);
        yield CountMember.geometric(inR ? 0 : loc + 1, p, 1 - p);
      }
      default -> negativeBinomial(loc);
    };
  }

  private Parametric negativeBinomial(double loc) {
    if (inR && given.containsKey("prob") == given.containsKey("mu")) {
      throw new BadInput("prob", "or mu must be given for " + subject() + ", but not both");
    }
    if (!given.containsKey("mu")) {
      double size = shape(name("size", "n"));
      double p = probability(false);
      return CountMember.negativeBinomial(loc, size, size * (1 - p) / p, p, 1 - p);
    }
    Double size = given.get("size");
    boolean poissonLimit = size != null && size == Double.POSITIVE_INFINITY;
    return CountMember.negativeBinomial(loc, poissonLimit ? size : shape("size"), count("mu"));
  }

  private double probability(boolean mayBeZero) {
    String name = name("prob", "p");
    double p = number(name, REQUIRED);
    String range = mayBeZero ? "from 0 to 1" : "above 0 and at most 1";
    require(p <= 1 && (p > 0 || mayBeZero && p == 0), name, range, p);
    serveIf(p == 0 || p > 1e-100);
    return p;
  }

  private double count(String name) {
    double value = number(name, REQUIRED);
    require(value >= 0, name, "0 or more", value);
    serveIf(value == 0 || value > 1e-100 && value <= LARGEST_COUNT);
    return value;
  }

  private double shape(String name) {
    double value = positive(name, REQUIRED);
    serveIf(value >= SMALLEST_SHAPE && value <= LARGEST_SHAPE);
    return value;
  }

  /** R reads a 0 here as a point mass, which is left to it. */
  private double positive(String name, double fallback) {
    double value = number(name, fallback);
    require(value > 0 || inR && value == 0, name, "positive", value);
    serveIf(value >= Double.MIN_NORMAL && 1 / value >= Double.MIN_NORMAL);
    return value;
  }

  private double number(String name, double fallback) {
    Double value = given.get(name);
    if (value == null && Double.isNaN(fallback)) {
      throw new BadInput(name, "must be given for " + subject()).because(BadInput.UNSERVED);
    }
    double number = value == null ? fallback : value;
    require(!Double.isNaN(number), name, "a number", number);
    serveIf(Double.isFinite(number));
    return number;
  }

  private void require(boolean valid, String name, String need, double value) {
    if (!valid) {
      throw new BadInput(
          name, "must be " + need + " for " + subject() + ", but it is " + BadInput.show(value));
    }
  }

  private void serveIf(boolean condition) {
    served &= condition;
  }

  private String name(String r, String scipy) {
    return spelling == Spelling.R ? r : scipy;
  }

  private String subject() {
    return "the " + family.title() + " family";
  }
}
