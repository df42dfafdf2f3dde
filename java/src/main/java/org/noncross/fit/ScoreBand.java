package org.noncross.fit;

import org.noncross.engine.Boundary;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/** A band on the scale of scores, where a run is tested without its cdf or its statistic. */
final class ScoreBand {
  private final double[] lower;
  private final double[] upper;

  ScoreBand(Acceptance band, Standard standard) {
    lower = scores(band.lower(), standard);
    upper = scores(band.upper(), standard);
  }

  private static double[] scores(Boundary boundary, Standard standard) {
    double[] bounds = boundary.toFolded();
    for (int i = 0; i < bounds.length; i++) {
      boolean zero = !Unit.less(Unit.ZERO, bounds[i]);
      bounds[i] = zero ? Double.NEGATIVE_INFINITY : standard.quantile(bounds[i]);
    }
    return bounds;
  }

  /** For each order statistic, a multiple of the inverse of its standard deviation, roughly. */
  static double[] precisions(Standard standard, int n) {
    double[] precisions = new double[n];
    double before = standard.quantile(1.0 / (n + 2));
    for (int i = 0; i < n; i++) {
      double after = standard.quantile(Unit.fold((i + 2.0) / (n + 2)));
      precisions[i] = 1 / ((after - before) * Math.sqrt((i + 1.0) * (n - i)));
      before = after;
    }
    return precisions;
  }

  /** Whether the sorted scores leave the band. */
  boolean isLeftBy(double[] scores) {
    for (int i = 0; i < scores.length; i++) {
      if (scores[i] < lower[i] || scores[i] > upper[i]) {
        return true;
      }
    }
    return false;
  }

  /** How far the scores reach past the band: positive exactly if they leave it. */
  double excess(double[] scores, double[] precisions) {
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < scores.length; i++) {
      double below = (lower[i] - scores[i]) * precisions[i];
      double above = (scores[i] - upper[i]) * precisions[i];
      if (below > most || above > most) {
        most = Math.max(below, above);
      }
    }
    return most;
  }
}
