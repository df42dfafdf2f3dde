package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Runs the shared table of calls through the public API, and saves the results for comparison. */
class ConformanceTest {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "logistic", x -> 1 / (1 + Math.exp(-x)),
          "die", x -> Math.max(0, Math.min(3, Math.floor(x))) / 3,
          "square", x -> Math.pow(Math.max(0, Math.min(1, x)), 2),
          "censored", x -> x < 0.3 ? 0 : x < 0.8 ? x : 1,
          "density", x -> Math.exp(-x * x),
          "minus", t -> t - 0.35,
          "plus", t -> t + 0.35,
          "falling", t -> 1 - t);

  private JsonObject args;
  private List<String> warnings;

  @Test
  void validCallsSucceedAndInvalidOnesGiveTheirText() throws IOException {
    List<Map<String, Object>> results = new ArrayList<>();
    for (JsonObject row : Tables.rows("conformance/calls.json")) {
      Map<String, Object> result = row.has("hosts_only") ? Map.of() : run(row);
      if (!row.has("hosts_only")) {
        assertEquals(row.has("error") ? row.get("error").getAsString() : null, result.get("error"));
      }
      results.add(result);
    }
    Files.writeString(Path.of("target", "conformance.json"), new Gson().toJson(results));
  }

  private Map<String, Object> run(JsonObject row) {
    args = row.getAsJsonObject("args");
    warnings = List.of();
    try {
      double[] numbers = call(row.get("call").getAsString());
      return Map.of(
          "numbers",
          Arrays.stream(numbers).mapToObj(Double::toString).toList(),
          "warnings",
          warnings);
    } catch (IllegalArgumentException e) {
      return Map.of("error", e.getMessage());
    }
  }

  private double[] call(String name) {
    Quantity quantity = Quantity.of(args.has("crossing"), args.has("log"));
    double alpha = args.has("alpha") ? numbers("alpha")[0] : Noncross.DEFAULT_ALPHA;
    int[] n = args.has("n") ? Arrays.stream(numbers("n")).mapToInt(x -> (int) x).toArray() : null;
    switch (name) {
      case "ncprob":
        Method method = Method.of(args.has("method") ? args.get("method").getAsString() : "auto");
        return args.toString().contains("[[")
            ? Noncross.ncprobRows(rows("lower"), rows("upper"), quantity, method)
            : new double[] {Noncross.ncprob(numbers("lower"), numbers("upper"), quantity, method)};
      case "pvalue":
        return args.has("log")
            ? Noncross.logPvalue(numbers("value"), n, statistic("ks"))
            : Noncross.pvalue(numbers("value"), n, statistic("ks"));
      case "threshold":
        return Noncross.threshold(numbers("alpha"), n, statistic("ks"));
      case "band":
        Band band = Noncross.band(n[0], alpha, statistic("mn"), distribution("dist"));
        return joined(band.lower(), band.upper(), new double[] {band.threshold()});
      case "gof_test":
        GofResult test =
            Noncross.gofTest(numbers("x"), distribution("dist"), statistic("ks"), args.has("omit"));
        warnings = test.warnings();
        return new double[] {test.statistic(), test.pvalue(), test.location()};
      case "gof_power":
        return Noncross.gofPower(
            n, distribution("truth"), distribution("dist"), alpha, statistic("ks"));
      case "bounds_from_curves":
        OrderBounds bounds = Noncross.boundsFromCurves(n[0], function("below"), function("above"));
        return joined(bounds.lower(), bounds.upper());
      case "ecdf_band":
        EcdfBand cdf = Noncross.ecdfBand(numbers("x"), alpha, statistic("mn"));
        return joined(
            cdf.x(), cdf.ecdf(), cdf.lower(), cdf.upper(), new double[] {cdf.upperStart()});
      default:
        return new double[] {poisson(quantity)};
    }
  }

  private double poisson(Quantity quantity) {
    double horizon = args.has("horizon") ? numbers("horizon")[0] : 1;
    if (functionName("intensity") != null) {
      return Noncross.poissonNcprob(
          numbers("lower"), numbers("upper"), function("intensity"), horizon, quantity);
    }
    double rate = args.has("intensity") ? numbers("intensity")[0] : 1;
    return Noncross.poissonNcprob(numbers("lower"), numbers("upper"), rate, horizon, quantity);
  }

  private Statistic statistic(String otherwise) {
    String term = functionName("statistic");
    Statistic statistic =
        term != null
            ? Statistic.custom((i, n, p) -> terms(term, i, n, p), null)
            : Statistic.of(args.has("statistic") ? args.get("statistic").getAsString() : otherwise);
    return Tables.withOptions(statistic, args);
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

  private Distribution distribution(String key) {
    if (!args.has(key)) {
      return null;
    }
    Distribution dist = Distribution.of(function(key));
    return switch (functionName(key)) {
      case "logistic" ->
          dist.survival(x -> Arrays.stream(x).map(t -> 1 / (1 + Math.exp(t))).toArray());
      case "die" -> dist.discrete();
      default -> args.has("atoms") ? dist.atoms(numbers("atoms")) : dist;
    };
  }

  private String functionName(String key) {
    return args.get(key) instanceof JsonObject object ? object.get("function").getAsString() : null;
  }

  private UnaryOperator<double[]> function(String key) {
    String name = functionName(key);
    return name == null ? null : x -> Arrays.stream(x).map(FUNCTIONS.get(name)).toArray();
  }

  private double[] numbers(String key) {
    return Tables.numbers(args.get(key));
  }

  private double[][] rows(String key) {
    List<JsonElement> rows = args.has(key) ? args.getAsJsonArray(key).asList() : null;
    return rows == null ? null : rows.stream().map(Tables::numbers).toArray(double[][]::new);
  }

  private static double[] joined(double[]... arrays) {
    return Arrays.stream(arrays).flatMapToDouble(Arrays::stream).toArray();
  }
}
