package org.noncross.bridge;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.noncross.Distribution;
import org.noncross.Statistic;

/** The host's functions in a request, as Java functions. Each is null if it was left out. */
record HostFunctions(Request request, Job job) {
  UnaryOperator<double[]> function(String key) {
    if (!request.has("@" + key)) {
      return null;
    }
    // Only the probe of a cdf's limits starts at -Inf.
    return x -> ask(key, x[0] == Double.NEGATIVE_INFINITY, x);
  }

  Statistic.Term term(String key) {
    if (!request.has("@" + key)) {
      return null;
    }
    return (i, n, x) ->
        ask(key, false, Arrays.stream(i).asDoubleStream().toArray(), new double[] {n}, x);
  }

  Distribution distribution(String key) {
    if (!request.has("@" + key + ".cdf")) {
      return null;
    }
    Distribution distribution =
        Distribution.of(function(key + ".cdf"))
            .survival(function(key + ".sf"))
            .quantiles(function(key + ".ppf"), function(key + ".isf"));
    return request.flag(key + ".discrete") ? distribution.discrete() : distribution;
  }

  private double[] ask(String key, boolean lenient, double[]... arguments) {
    return job.ask((int) request.number("@" + key, 0), lenient, arguments);
  }
}
