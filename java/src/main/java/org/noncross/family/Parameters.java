package org.noncross.family;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Digits;

/**
 * The parameters of a member, for reports. They may have been converted from another spelling or
 * rounded from a fit, so no continuous cdf rests on them.
 *
 * @param values as {@link Family#valueNames} lists them
 * @param shift what is added to the variable, where the values cannot express it
 * @param stretch what multiplies the variable before that, where the values cannot express it
 */
record Parameters(Family family, double[] values, double shift, double stretch) {
  static Parameters of(Family family, double shift, double... values) {
    return new Parameters(family, values, shift, 1);
  }

  Map<String, Double> inR() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      String name = family.valueNames.get(i);
      boolean asRate =
          name.equals("scale") && (family == Family.EXPONENTIAL || family == Family.GAMMA);
      named.put(asRate ? "rate" : name, asRate ? 1 / values[i] : values[i]);
    }
    if (stretch != 1) {
      named.put("stretch", stretch);
    }
    if (shift != 0) {
      named.put("shift", shift);
    }
    return Collections.unmodifiableMap(named);
  }

  Map<String, Double> inScipy() {
    double first = values[0];
    double last = values[values.length - 1];
    return switch (family) {
      case NORMAL, GUMBEL, LOGISTIC -> named("loc scale", first, last);
      case LOGNORMAL -> named("s loc scale", last, shift, Math.exp(first));
      case EXPONENTIAL -> named("loc scale", shift, first);
      case UNIFORM -> named("loc scale", first, last - first);
      case GAMMA -> named("a loc scale", first, shift, last);
      case CHI_SQUARED, T -> named("df loc scale", first, shift, stretch);
      case BETA -> named("a b loc scale", first, last, shift, stretch);
      case WEIBULL -> named("c loc scale", first, shift, last);
      case PARETO -> named("b loc scale", first, shift, last);
      case POISSON -> named("mu loc", first, shift);
      case BINOMIAL -> named("n p loc", first, last, shift);
      case NEGATIVE_BINOMIAL ->
          Double.isInfinite(first)
              ? named("n p loc mu", first, 1, shift, last)
              : named("n p loc", first, first / (first + last), shift);
      case GEOMETRIC -> named("p loc", first, shift - 1);
    };
  }

  private static Map<String, Double> named(String names, double... numbers) {
    Map<String, Double> named = new LinkedHashMap<>();
    for (String name : names.split(" ")) {
      named.put(name, numbers[named.size()]);
    }
    return Collections.unmodifiableMap(named);
  }

  String description(int digits) {
    Map<String, Double> named = new LinkedHashMap<>(inR());
    // A location that is 0 but for rounding, as that of residuals, is shown as 0.
    boolean hasLocation = List.of("mean", "meanlog", "location").contains(family.valueNames.get(0));
    if (hasLocation && Math.abs(values[0]) < 1e-10 * values[1]) {
      named.put(family.valueNames.get(0), 0.0);
    }
    StringBuilder text = new StringBuilder(family.title());
    int done = 0;
    for (Map.Entry<String, Double> entry : named.entrySet()) {
      text.append(done == 0 ? " with " : done == named.size() - 1 ? " and " : ", ");
      text.append(family == Family.POISSON && done == 0 ? "mean" : entry.getKey())
          .append(' ')
          .append(BadInput.show(Digits.round(entry.getValue(), digits)));
      done++;
    }
    return text.toString();
  }
}
