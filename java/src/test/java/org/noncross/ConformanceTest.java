package org.noncross;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Runs the shared table of calls through the public API, and saves the results for comparison. */
class ConformanceTest {
  private ConformanceArguments args;
  private Map<String, List<String>> fields;
  private List<String> warnings;

  @Test
  void validCallsSucceedAndInvalidOnesGiveTheirText() throws IOException {
    List<JsonObject> rows = Tables.rows("conformance/calls.json");
    List<Map<String, Object>> results = new ArrayList<>();
    for (JsonObject row : rows) {
      results.add(row.has("hosts_only") ? Map.of() : run(row));
    }
    Files.writeString(Path.of("target", "conformance.json"), new Gson().toJson(results));
    for (int k = 0; k < rows.size(); k++) {
      JsonObject row = rows.get(k);
      boolean fails = row.has("error") && !row.has("hosts_only");
      // The texts are compared where each language's own phrases are known: test_conformance.py.
      assertEquals(fails, results.get(k).containsKey("error"), row.toString());
    }
  }

  private Map<String, Object> run(JsonObject row) {
    args = new ConformanceArguments(row.getAsJsonObject("args"));
    fields = new HashMap<>();
    warnings = List.of();
    try {
      call(row.get("call").getAsString());
      return Map.of("fields", fields, "warnings", warnings);
    } catch (IllegalArgumentException e) {
      return Map.of("error", e.getMessage());
    }
  }

  private void call(String name) {
    double alpha = args.number("alpha", Noncross.DEFAULT_ALPHA);
    int[] n = args.wholeNumbers("n");
    Statistic statistic = args.statistic(name.endsWith("band") ? "mn" : "ks");
    Distribution dist = args.nullDistribution();
    DataOptions options = args.dataOptions();
    switch (name) {
      case "ncprob" -> put("value", ncprob());
      case "poisson_ncprob" -> put("value", poisson());
      case "pvalue" -> put("value", pvalue(n, statistic, dist));
      case "threshold" -> put("value", threshold(n, statistic, dist));
      case "gof_power" ->
          put("value", Noncross.gofPower(n, args.distribution("truth"), dist, alpha, statistic));
      case "band" -> put(Noncross.band(n[0], alpha, statistic, dist));
      case "ecdf_band" -> put(Noncross.ecdfBand(args.sample("x"), alpha, statistic, options));
      case "gof_test" -> put(Noncross.gofTest(args.sample("x"), dist, statistic, options));
      case "gof_tests" -> put(Noncross.gofTests(args.sets("x"), dist, statistic, options));
      case "two_sample_test" ->
          put(TwoSample.test(args.sample("x"), args.sample("y"), statistic, options));
      case "two_sample_tests" ->
          put(TwoSample.tests(args.sets("x"), args.sets("y"), statistic, options));
      default -> {
        OrderBounds bounds =
            Noncross.boundsFromCurves(n[0], args.function("below"), args.function("above"));
        put("lower", bounds.lower()).put("upper", bounds.upper());
      }
    }
  }

  private Quantity quantity() {
    return Quantity.of(args.has("crossing"), args.has("log"));
  }

  private double[] ncprob() {
    Method method = Method.of(args.text("method", "auto"));
    if (args.json().toString().contains("[[")) {
      return Noncross.ncprobRows(args.rows("lower"), args.rows("upper"), quantity(), method);
    }
    return new double[] {
      Noncross.ncprob(args.numbers("lower"), args.numbers("upper"), quantity(), method)
    };
  }

  private double poisson() {
    double[] lower = args.numbers("lower");
    double[] upper = args.numbers("upper");
    double horizon = args.number("horizon", 1);
    return args.function("intensity") == null
        ? Noncross.poissonNcprob(lower, upper, args.number("intensity", 1), horizon, quantity())
        : Noncross.poissonNcprob(lower, upper, args.function("intensity"), horizon, quantity());
  }

  private double[] pvalue(int[] n, Statistic statistic, Distribution dist) {
    double[] value = args.numbers("value");
    int[] n2 = args.wholeNumbers("n2");
    if (args.has("log")) {
      return n2 == null
          ? Noncross.logPvalue(value, n, statistic, dist)
          : TwoSample.logPvalue(value, n, n2, statistic);
    }
    return n2 == null
        ? Noncross.pvalue(value, n, statistic, dist)
        : TwoSample.pvalue(value, n, n2, statistic);
  }

  private double[] threshold(int[] n, Statistic statistic, Distribution dist) {
    return args.has("n2")
        ? TwoSample.threshold(args.numbers("alpha"), n, args.wholeNumbers("n2"), statistic)
        : Noncross.threshold(args.numbers("alpha"), n, statistic, dist);
  }

  private void put(Band band) {
    put("lower", band.lower()).put("upper", band.upper());
    put("threshold", band.threshold()).put("level", band.level());
  }

  private void put(EcdfBand band) {
    put("x", band.x()).put("ecdf", band.ecdf()).put("n", band.n());
    put("lower", band.lower()).put("upper", band.upper()).put("upper_start", band.upperStart());
  }

  private void put(GofResult test) {
    put("statistic", test.statistic()).put("location", test.location()).put("n", test.n());
    put("pvalue", test.pvalue()).put("log_pvalue", test.logPvalue());
    if (test.member() != null) {
      fields.put("member", List.of(test.member()));
    }
    if (test.fit() != null) {
      put("estimates", test.fit().estimates()).put("runs", test.fit().runs());
      put("standard_error", test.fit().standardError());
    }
    warnings = test.warnings();
  }

  private void put(TwoSampleResult test) {
    put("statistic", test.statistic()).put("location", test.location());
    put("pvalue", test.pvalue()).put("log_pvalue", test.logPvalue());
    put("n", test.n()).put("n2", test.n2());
  }

  private void put(TestTable table) {
    put("statistic", table.statistic()).put("location", table.location());
    put("pvalue", table.pvalue()).put("log_pvalue", table.logPvalue());
    put("n", Arrays.stream(table.n()).asDoubleStream().toArray());
    if (table.n2() != null) {
      put("n2", Arrays.stream(table.n2()).asDoubleStream().toArray());
    }
    if (table.member() != null) {
      fields.put("member", List.of(table.member()));
    }
    warnings = table.warnings();
  }

  private ConformanceTest put(String field, double... values) {
    fields.put(field, Arrays.stream(values).mapToObj(Double::toString).toList());
    return this;
  }
}
