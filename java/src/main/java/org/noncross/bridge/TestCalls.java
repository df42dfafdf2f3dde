package org.noncross.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.noncross.DataOptions;
import org.noncross.Distribution;
import org.noncross.Fit;
import org.noncross.GofResult;
import org.noncross.Noncross;
import org.noncross.Sets;
import org.noncross.Statistic;
import org.noncross.TestTable;
import org.noncross.TwoSample;
import org.noncross.TwoSampleResult;

/** The tests of one sample or two, alone or many at once. */
final class TestCalls {
  private TestCalls() {}

  /** A test of one sample. */
  static Reply gofTest(Request request) {
    Statistic statistic = Arguments.statistic(request);
    Distribution dist = Distributions.read(request, "dist");
    GofResult result =
        Noncross.gofTest(Arguments.sample(request, "x"), dist, statistic, Arguments.data(request));
    Reply reply =
        new Reply()
            .number("statistic", result.statistic())
            .number("pvalue", result.pvalue())
            .number("log_pvalue", result.logPvalue())
            .number("location", result.location())
            .number("n", result.n())
            .text("statistic_name", statistic.name())
            .title(statistic)
            .resolution(request)
            .text("alternative", result.alternative())
            .text("member", result.member())
            .text("null", Distributions.describe(request, dist, Distributions.DIGITS))
            .warnings(result.warnings());
    return Fits.report(request, result.fit(), reply);
  }

  /** The tests of many sets against one null. */
  static Reply gofTests(Request request) {
    Statistic statistic = Arguments.statistic(request);
    Distribution dist = Distributions.read(request, "dist");
    DataOptions options = Arguments.data(request);
    TestTable table = Noncross.gofTests(sets(request, "x"), dist, statistic, options);
    Reply reply =
        reply(request, table, statistic)
            .text("null", Distributions.describe(request, dist, Distributions.DIGITS));
    if (!request.flag("fit")) {
      return reply;
    }
    // A column, so that a table says that it is simulated wherever its rows go.
    double[] runs = new double[table.n().length];
    Arrays.fill(runs, request.number("runs", Fit.DEFAULT_RUNS));
    return reply.array("runs", runs).number("bootstrap", Fits.isBootstrap(request) ? 1 : 0);
  }

  /** A test of two samples. */
  static Reply twoSampleTest(Request request) {
    Statistic statistic = Arguments.statistic(request);
    TwoSampleResult result =
        TwoSample.test(
            Arguments.sample(request, "x"),
            Arguments.sample(request, "y"),
            statistic,
            Arguments.data(request));
    return new Reply()
        .number("statistic", result.statistic())
        .number("pvalue", result.pvalue())
        .number("log_pvalue", result.logPvalue())
        .number("location", result.location())
        .number("n", result.n())
        .number("n2", result.n2())
        .text("statistic_name", statistic.name())
        .title(statistic)
        .resolution(request)
        .text("alternative", result.alternative())
        .warnings(result.warnings());
  }

  /** The tests of many pairs of sets. */
  static Reply twoSampleTests(Request request) {
    Statistic statistic = Arguments.statistic(request);
    Sets x = sets(request, "x");
    Sets y = sets(request, "y");
    return reply(request, TwoSample.tests(x, y, statistic, Arguments.data(request)), statistic);
  }

  /**
   * Values in runs of "key.sizes", or each with its "key.group" among "key.count" groups, and the
   * list "key.names" if the sets have any.
   */
  private static Sets sets(Request request, String key) {
    double[] values = request.take(key);
    Sets sets =
        request.has(key + ".sizes")
            ? Sets.of(values, Arguments.whole(request.take(key + ".sizes")))
            : Sets.by(
                values,
                Arguments.whole(request.take(key + ".group")),
                (int) request.number(key + ".count", 0));
    return request.has(key + ".names") ? sets.named(request.texts(key + ".names")) : sets;
  }

  private static Reply reply(Request request, TestTable table, Statistic statistic) {
    Reply reply =
        new Reply()
            .array("statistic", table.statistic())
            .array("pvalue", table.pvalue())
            .array("log_pvalue", table.logPvalue())
            .array("location", table.location())
            .array("n", table.n())
            .text("statistic_name", statistic.name())
            .title(statistic)
            .resolution(request)
            .text("alternative", table.alternative())
            .warnings(table.warnings());
    if (table.n2() != null) {
      reply.array("n2", table.n2());
    }
    return table.member() == null ? reply : withMembers(reply, table.member());
  }

  /** Each name once in "members", and in "member" its place there from 1, or 0 for none. */
  private static Reply withMembers(Reply reply, String[] member) {
    List<String> names = new ArrayList<>();
    double[] places = new double[member.length];
    for (int k = 0; k < places.length; k++) {
      if (member[k] != null && !names.contains(member[k])) {
        names.add(member[k]);
      }
      places[k] = names.indexOf(member[k]) + 1;
    }
    return reply.array("member", places).texts("members", names);
  }
}
