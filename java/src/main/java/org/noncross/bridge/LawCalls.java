package org.noncross.bridge;

import java.util.List;
import org.noncross.Band;
import org.noncross.Distribution;
import org.noncross.Noncross;
import org.noncross.Statistic;
import org.noncross.TwoSample;
import org.noncross.family.Parametric;
import org.noncross.inference.Warning;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;

/** What follows from the law of a statistic without any data. */
final class LawCalls {
  private LawCalls() {}

  /** P-values, or their logarithms. */
  static Reply pvalue(Request request) {
    Statistic statistic = Arguments.statistic(request);
    Broadcast items = Broadcast.of(request, "value");
    double[] values = items.values();
    if (items.n2() != null) {
      return Reply.of(
          request.flag("log")
              ? TwoSample.logPvalue(values, items.n(), items.n2(), statistic)
              : TwoSample.pvalue(values, items.n(), items.n2(), statistic));
    }
    Distribution dist = Distributions.readRounded(request, "dist");
    return Reply.of(
        request.flag("log")
            ? Noncross.logPvalue(values, items.n(), statistic, dist)
            : Noncross.pvalue(values, items.n(), statistic, dist));
  }

  /** The values of a statistic that have given p-values. */
  static Reply threshold(Request request) {
    Statistic statistic = Arguments.statistic(request);
    double[] alpha = request.array("alpha");
    Shape shape = request.shape("alpha");
    // Checked before broadcasting, so that positions are those of the user's own array.
    for (int i = 0; i < alpha.length; i++) {
      Checks.level(alpha[i], alpha.length == 1 ? new int[0] : shape.position(i));
    }
    Broadcast items = Broadcast.of(request, "alpha");
    if (items.n2() != null) {
      return Reply.of(TwoSample.threshold(items.values(), items.n(), items.n2(), statistic));
    }
    Distribution dist = Distributions.readRounded(request, "dist");
    return Reply.of(Noncross.threshold(items.values(), items.n(), statistic, dist));
  }

  /** The simultaneous band of order statistics. */
  static Reply band(Request request) {
    Statistic statistic = Arguments.statistic(request, Noncross.DEFAULT_BAND_STATISTIC);
    int n = Arguments.sampleSize(request);
    double alpha = Arguments.alpha(request);
    Band band = Noncross.band(n, alpha, statistic, Distributions.readRounded(request, "dist"));
    return new Reply()
        .array("lower", band.lower())
        .array("upper", band.upper())
        .number("threshold", band.threshold())
        .number("n", n)
        .number("alpha", alpha)
        .text("statistic", statistic.name())
        .title(statistic)
        .text("alternative", band.alternative())
        .number("level", band.level())
        .warnings(band.warnings());
  }

  /** The power of a test of one sample. */
  static Reply power(Request request) {
    Reply reply =
        Reply.of(
            Noncross.gofPower(
                Arguments.sampleSizes(request, "n"),
                Distributions.readRounded(request, "truth"),
                Distributions.readRounded(request, "dist"),
                Arguments.alpha(request),
                Arguments.statistic(request)));
    if (request.has("truth.family") && !request.has("dist.family") && !request.has("dist.cdf")) {
      Parametric truth = Distributions.member(request, "truth");
      if (truth.lower() < 0 || truth.upper() > 1) {
        reply.warnings(List.of()).warn(Warning.Kind.TRUTH_WITHOUT_NULL.with());
      }
    }
    return reply;
  }

  /**
   * A vectorised argument and the sample sizes that go with it, stretched to one shape.
   *
   * @param n2 null for one sample
   */
  record Broadcast(double[] values, int[] n, int[] n2) {

    /** The sample sizes are checked first, so that positions are those of the user's own array. */
    static Broadcast of(Request request, String key) {
      int[] n = Arguments.sampleSizes(request, "n");
      int[] n2 = request.has("n2") ? Arguments.sampleSizes(request, "n2") : null;
      if (n2 != null && Distributions.readRounded(request, "dist") != null) {
        throw new BadInput(
            "n2", "is for two samples, which take no dist, correlation or resolution");
      }
      if (areVectors(request, key)) {
        return new Broadcast(request.array(key), n, n2);
      }
      Shape all = request.shape(key).broadcast(key, "n", request.shape("n"));
      if (n2 != null) {
        all = all.broadcast(key + ", n", "n2", request.shape("n2"));
      }
      return new Broadcast(
          stretched(request, key, all),
          Arguments.whole(stretched(request, "n", all)),
          n2 == null ? null : Arguments.whole(stretched(request, "n2", all)));
    }

    /** The cost of one p-value for each item. */
    static double cost(Request request, String key) {
      double points =
          Handler.POINTS_PER_ITEM + largest(request.array("n")) + largest(request.array("n2"));
      double values = request.size(key);
      double n = request.size("n");
      double n2 = Math.max(1, request.size("n2"));
      double items = areVectors(request, key) ? Math.max(values, Math.max(n, n2)) : values * n * n2;
      return items * points * Handler.effort(request);
    }

    private static boolean areVectors(Request request, String key) {
      return request.rank(key) == 1 && request.rank("n") == 1 && request.rank("n2") == 1;
    }

    private static double[] stretched(Request request, String key, Shape target) {
      return request.shape(key).stretch(request.array(key), target);
    }

    private static double largest(double[] sizes) {
      double largest = 0;
      for (int i = 0; sizes != null && i < sizes.length; i++) {
        largest = Math.max(largest, sizes[i]);
      }
      return largest;
    }
  }
}
