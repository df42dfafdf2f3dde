package org.noncross;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** The arguments of a row of the shared table of calls, as the types of the public API. */
record ConformanceArguments(JsonObject json) {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("logistic", x -> 1 / (1 + Math.exp(-x))),
          Map.entry("die", x -> Math.max(0, Math.min(3, Math.floor(x))) / 3),
          Map.entry("eighths", x -> (x < 1 ? 0 : x < 2 ? 1 : x < 3 ? 3 : x < 4 ? 6 : 8) / 8.0),
          Map.entry("geometric", x -> 1 - Math.pow(0.5, Math.max(Math.floor(x) + 1, 0))),
          Map.entry("variance_weight", t -> 1 / (t * (1 - t))),
          Map.entry("square", x -> Math.pow(Math.max(0, Math.min(1, x)), 2)),
          Map.entry("censored", x -> x < 0.3 ? 0 : x < 0.8 ? x : 1),
          Map.entry("density", x -> Math.exp(-x * x)),
          Map.entry("minus", t -> t - 0.35),
          Map.entry("plus", t -> t + 0.35),
          Map.entry("falling", t -> 1 - t));

  boolean has(String key) {
    return json.has(key);
  }

  String text(String key, String otherwise) {
    return has(key) ? json.get(key).getAsString() : otherwise;
  }

  double number(String key, double otherwise) {
    return has(key) ? numbers(key)[0] : otherwise;
  }

  double[] numbers(String key) {
    return Tables.numbers(json.get(key));
  }

  int[] wholeNumbers(String key) {
    return has(key) ? Arrays.stream(numbers(key)).mapToInt(x -> (int) x).toArray() : null;
  }

  double[][] rows(String key) {
    if (!has(key)) {
      return null;
    }
    JsonElement rows = json.get(key) instanceof JsonObject sets ? sets.get("sets") : json.get(key);
    return rows.getAsJsonArray().asList().stream().map(Tables::numbers).toArray(double[][]::new);
  }

  /** The counts of two samples are two rows. */
  Sample sample(String key) {
    if (!has("counts")) {
      return Sample.of(numbers(key));
    }
    return Sample.counted(
        numbers(key), has("y") ? rows("counts")[key.equals("x") ? 0 : 1] : numbers("counts"));
  }

  Sets sets(String key) {
    int[] by = wholeNumbers("by");
    return by == null
        ? Sets.of(rows(key))
        : Sets.by(numbers(key), by, Arrays.stream(by).max().orElseThrow() + 1);
  }

  DataOptions dataOptions() {
    DataOptions options = DataOptions.DEFAULT.omitMissing(has("omit")).neglog10(has("neglog10"));
    options = has("resolution") ? options.resolution(number("resolution", 0)) : options;
    return has("total") ? options.total((int) number("total", 0)) : options;
  }

  Statistic statistic(String otherwise) {
    Statistic base = has("statistic") ? statistic(json.get("statistic")) : Statistic.of(otherwise);
    Statistic statistic = Tables.withOptions(base, json);
    return function("weight") == null
        ? statistic.weight(number("weight", 0))
        : statistic.weight(function("weight"));
  }

  private static Statistic statistic(JsonElement given) {
    if (!(given instanceof JsonObject object)) {
      return Statistic.of(given.getAsString());
    }
    if (object.has("omnibus")) {
      return Statistic.omnibus(
          object.getAsJsonArray("omnibus").asList().stream()
              .map(ConformanceArguments::statistic)
              .toArray(Statistic[]::new));
    }
    return object.has("function")
        ? Statistic.custom((i, n, p) -> terms(object.get("function").getAsString(), i, n, p), null)
        : Tables.statistic(object);
  }

  private static double[] terms(String name, int[] i, int n, double[] p) {
    double[] terms = new double[name.equals("short_term") ? 1 : p.length];
    for (int k = 0; k < terms.length; k++) {
      double u = (double) i[k] / n;
      terms[k] =
          switch (name) {
            case "hc_term" -> Math.sqrt(n) * (u - p[k]) / Math.sqrt(p[k] * (1 - p[k]));
            case "weighted_ks" -> (u - p[k]) / Math.pow(u, 0.25);
            case "nan_term" -> Math.log(p[k] - 0.5);
            default -> Math.abs(u - p[k]);
          };
    }
    return terms;
  }

  Distribution nullDistribution() {
    if (has("correlation")) {
      return Distribution.correlated(number("correlation", 0), (int) number("tails", 2));
    }
    if (has("fit")) {
      int runs = (int) number("runs", Fit.DEFAULT_RUNS);
      return Distribution.fitted(name("dist", "family"), runs, (long) number("seed", 0));
    }
    return has("dist") ? distribution("dist") : null;
  }

  /** Without data, a resolution belongs to the distribution. */
  Distribution distribution(String key) {
    return has("resolution") && !has("x")
        ? exact(key).rounded(number("resolution", 0))
        : exact(key);
  }

  private Distribution exact(String key) {
    if (json.getAsJsonObject(key).get("r") instanceof JsonObject given) {
      Map<String, Double> parameters = new HashMap<>();
      given.asMap().forEach((name, value) -> parameters.put(name, value.getAsDouble()));
      return Distribution.named(name(key, "family"), parameters);
    }
    Distribution dist = Distribution.of(function(key));
    return switch (name(key, "function")) {
      case "logistic" ->
          dist.survival(x -> Arrays.stream(x).map(t -> 1 / (1 + Math.exp(t))).toArray());
      case "die" -> dist.lattice(0, 1, 1, 3);
      case "eighths" -> dist.discreteOn(new double[] {1, 2, 3, 4});
      default -> has("atoms") ? withAtoms(dist) : dist;
    };
  }

  private Distribution withAtoms(Distribution dist) {
    return json.get("atoms").isJsonArray() ? dist.atoms(numbers("atoms")) : dist.integerAtoms();
  }

  UnaryOperator<double[]> function(String key) {
    String name = name(key, "function");
    return name == null ? null : x -> Arrays.stream(x).map(FUNCTIONS.get(name)).toArray();
  }

  private String name(String key, String kind) {
    return json.get(key) instanceof JsonObject object ? object.get(kind).getAsString() : null;
  }
}
