package org.noncross.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.noncross.Sets;
import org.noncross.Statistic;
import org.noncross.TestTable;

/** What the functions of many tests share: sets in, and columns out. */
final class Tables {
  /** The fixed cost of each set, in points. */
  private static final int POINTS_PER_SET = 20;

  private Tables() {}

  /** Values in runs of "key.sizes", or each with its "key.group" among "key.count" groups. */
  static Sets sets(Request request, String key) {
    double[] values = request.take(key);
    if (request.has(key + ".sizes")) {
      return Sets.of(values, Options.whole(request.take(key + ".sizes")));
    }
    return Sets.by(values, Options.whole(request.take(key + ".group")), (int) count(request, key));
  }

  static double count(Request request, String key) {
    return request.number(key + ".count", request.size(key + ".sizes"));
  }

  static double cost(Request request, String key) {
    return request.size(key) + POINTS_PER_SET * count(request, key);
  }

  static Reply reply(TestTable table, Statistic statistic) {
    Reply reply =
        new Reply()
            .array("statistic", table.statistic())
            .array("pvalue", table.pvalue())
            .array("log_pvalue", table.logPvalue())
            .array("location", table.location())
            .array("n", doubles(table.n()))
            .text("statistic_name", statistic.name())
            .text("alternative", table.alternative())
            .warnings(table.warnings());
    if (table.n2() != null) {
      reply.array("n2", doubles(table.n2()));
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

  private static double[] doubles(int[] values) {
    return Arrays.stream(values).asDoubleStream().toArray();
  }
}
