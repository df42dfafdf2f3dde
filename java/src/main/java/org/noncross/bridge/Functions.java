package org.noncross.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.noncross.Band;
import org.noncross.Distribution;
import org.noncross.EcdfBand;
import org.noncross.GofResult;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.OrderBounds;
import org.noncross.Statistic;
import org.noncross.numeric.ConvolutionPath;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;

/**
 * Turns each kind of {@link Request} into a call of the public API, and its result into a reply.
 */
final class Functions {
  private final Request request;
  private final HostFunctions host;
  private final Options options;

  private Functions(Request request, HostFunctions host) {
    this.request = request;
    this.host = host;
    options = new Options(request, host);
  }

  static Reply call(Request request, HostFunctions host) {
    Functions functions = new Functions(request, host);
    return switch (request.function()) {
      case "ncprob" -> functions.ncprob();
      case "pvalue" -> functions.vectorised("value");
      case "threshold" -> functions.vectorised("alpha");
      case "band" -> functions.band();
      case "gof_test" -> functions.gofTest();
      case "gof_power" -> functions.gofPower();
      case "ecdf_band" -> functions.ecdfBand();
      case "bounds_from_curves" -> functions.boundsFromCurves();
      case "poisson_ncprob" -> functions.poissonNcprob();
      case "plot_points" -> functions.plotPoints();
      case "reserve" -> functions.reserve();
      case "set_threads" -> functions.setThreads();
      case "info" -> info();
      default -> throw new IllegalArgumentException(request.function());
    };
  }

  private Reply ncprob() {
    Method method =
        request.text("method") == null ? Method.AUTO : Method.of(request.text("method"));
    Shape lower = request.shapeOfA();
    Shape upper = request.shapeOfB();
    if (lower.rank() == 1 && upper.rank() == 1) {
      return Reply.done(one(Noncross.ncprob(request.a(), request.b(), options.quantity(), method)));
    }
    int count = (lower.rank() > 1 ? lower : upper).dimensions()[0];
    return Reply.done(
        Noncross.ncprobRows(
            rows("lower", request.a(), lower, count),
            rows("upper", request.b(), upper, count),
            options.quantity(),
            method));
  }

  /** A matrix by rows; a vector serves for every row. */
  private static double[][] rows(String argument, double[] values, Shape shape, int count) {
    if (values == null) {
      return null;
    }
    if (shape.rank() > 2) {
      throw new BadInput(argument, "must be a vector or a matrix");
    }
    double[][] rows = new double[shape.rank() == 1 ? count : shape.dimensions()[0]][];
    if (shape.rank() == 1) {
      Arrays.fill(rows, Checks.numbers(argument, values));
    } else {
      int n = shape.dimensions()[1];
      Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * n, (row + 1) * n));
    }
    return rows;
  }

  private Reply vectorised(String argument) {
    Statistic statistic = options.statistic();
    boolean threshold = argument.equals("alpha");
    double[] first = request.a();
    double[] sizes = request.b();
    Shape shape = request.shapeOfA();
    Shape shapeOfN = request.shapeOfB();
    if (shape.rank() > 1 || shapeOfN.rank() > 1) {
      // Checked before broadcasting, so that positions are those of the user's own arrays.
      for (int i = 0; threshold && i < first.length; i++) {
        Checks.level(first[i], shape.position(i));
      }
      Options.sampleSizes(sizes, shapeOfN);
      Shape both = shape.broadcast(argument, shapeOfN);
      first = shape.stretch(first, both);
      sizes = shapeOfN.stretch(sizes, both);
      shapeOfN = both;
    }
    int[] n = Options.sampleSizes(sizes, shapeOfN);
    if (threshold) {
      return Reply.done(Noncross.threshold(first, n, statistic));
    }
    return Reply.done(
        request.flag("log")
            ? Noncross.logPvalue(first, n, statistic)
            : Noncross.pvalue(first, n, statistic));
  }

  private Reply band() {
    Statistic statistic = options.statistic();
    Band band =
        Noncross.band(options.sampleSize(), options.alpha(), statistic, host.distribution("dist"));
    return Reply.done(band.lower(), band.upper(), one(band.threshold()))
        .withTexts(statistic.name(), band.alternative().toString());
  }

  private Reply gofTest() {
    Statistic statistic = options.statistic();
    Distribution dist = host.distribution("dist");
    if (request.b() != null) {
      if (dist == null) {
        throw new BadInput("atoms", "needs a dist");
      }
      dist = dist.atoms(request.b());
    }
    GofResult result = Noncross.gofTest(request.a(), dist, statistic, request.flag("omit"));
    List<String> texts =
        new ArrayList<>(List.of(statistic.name(), result.alternative().toString()));
    texts.addAll(result.warnings());
    return Reply.done(
            new double[] {result.statistic(), result.pvalue(), result.location(), result.n()})
        .withTexts(texts.toArray(new String[0]));
  }

  private Reply gofPower() {
    return Reply.done(
        Noncross.gofPower(
            Options.sampleSizes(request.a(), request.shapeOfA()),
            host.distribution("truth"),
            host.distribution("dist"),
            options.alpha(),
            options.statistic()));
  }

  private Reply ecdfBand() {
    Statistic statistic = options.statistic();
    EcdfBand band = Noncross.ecdfBand(request.a(), options.alpha(), statistic);
    double[] scalars = {band.upperStart(), band.threshold()};
    return Reply.done(band.x(), band.ecdf(), band.lower(), band.upper(), scalars)
        .withTexts(statistic.name(), band.alternative().toString());
  }

  private Reply boundsFromCurves() {
    OrderBounds bounds =
        Noncross.boundsFromCurves(
            options.sampleSize(), host.function("below"), host.function("above"));
    return Reply.done(bounds.lower(), bounds.upper());
  }

  private Reply poissonNcprob() {
    UnaryOperator<double[]> cumulative = host.function("intensity");
    double rate = request.number("intensity", 1);
    double horizon = request.number("horizon", 1);
    return Reply.done(
        one(
            cumulative == null
                ? Noncross.poissonNcprob(
                    request.a(), request.b(), rate, horizon, options.quantity())
                : Noncross.poissonNcprob(
                    request.a(), request.b(), cumulative, horizon, options.quantity())));
  }

  private Reply plotPoints() {
    return new PlotPoints(request, host).compute(options.alpha(), options.statistic());
  }

  /** Asked before a host copies large arrays into the heap. */
  private Reply reserve() {
    Checks.sampleSize(request.text("argument"), request.number("n", 1));
    Heap.require(2 * (long) request.number("doubles", 0));
    return Reply.done();
  }

  private Reply setThreads() {
    int before = Noncross.threads();
    Noncross.setThreads(Checks.positiveWhole("threads", request.number("threads", 0)));
    return Reply.done(one(before));
  }

  private static Reply info() {
    return Reply.done(new double[] {Noncross.threads(), Heap.limit() >> 20})
        .withTexts(
            Noncross.version(),
            System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
            System.getProperty("java.home"),
            ConvolutionPath.name());
  }

  private static double[] one(double value) {
    return new double[] {value};
  }
}
