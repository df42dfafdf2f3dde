package org.noncross.correlation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.noncross.correlation.BandSide.Bound;
import org.noncross.correlation.Integrand.ChernoffBounds;
import org.noncross.correlation.Quadrature.Spacing;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * Chooses where the quadrature needs more nodes. It finds the steps and peaks of the integrand
 * without the engine, from one bound in each group of indices. A feature that it misses makes the
 * quadrature halve its step, or fail.
 */
final class NodePlacement {
  /** A peak whose area is this far below the largest, as a logarithm, needs no nodes. */
  private static final double DEPTH = 25;

  /** Other bounds may hide the top of a peak but not its flank, to this many widths. */
  private static final int FLANK = 6;

  private NodePlacement() {}

  static Spacing spacing(FactorModel model, Acceptance band, List<BandSide> sides) {
    List<Peak> peaks = new ArrayList<>();
    List<Bound> bounds = new ArrayList<>();
    double largest = Double.NEGATIVE_INFINITY;
    for (BandSide side : sides) {
      for (int from = side.first(); from <= side.last(); from = side.endOfGroup(from) + 1) {
        Peak peak = likeliestBroken(side, from, side.endOfGroup(from));
        peaks.add(peak);
        bounds.add(peak.bound());
        largest = Math.max(largest, peak.logArea());
      }
    }
    double cut = model.score(Unit.fold(band.exempt()));
    if (band.exempt() > 0) {
      // Crossing ends where even the last point that is bounded becomes exempt.
      int n = band.lower().size();
      int index = n + 1 - band.last();
      peaks.add(Peak.of(new Bound(model, n, index, index, cut, true)));
    }
    peaks.sort(Comparator.comparingDouble(Peak::width));
    ChernoffBounds chernoff = new ChernoffBounds(bounds, cut);
    Spacing spacing = new Spacing(model.twoTails());
    for (Peak peak : peaks) {
      if (peak.logArea() > largest - DEPTH && !spacing.resolves(peak.centre(), peak.width())) {
        // A normal curve's error falls with the square of the number of nodes on it.
        double share = Math.min(1, 1 + (visibleLogArea(peak, chernoff) - largest) / DEPTH);
        if (share > 0) {
          spacing.resolve(peak.centre(), peak.width() / Math.sqrt(share));
        }
      }
    }
    return spacing;
  }

  /** The bounds may have corners, so a group is searched at the peak of one of its members. */
  private static Peak likeliestBroken(BandSide side, int from, int to) {
    Peak start = Peak.of(side.bound(from, from));
    Bound likeliest = start.bound();
    double least = likeliest.signedDeviance(start.centre());
    int stride = 1 + (int) (0.5 * Math.sqrt(to - from));
    for (int i = to; i > from; i -= stride) {
      Bound bound = side.bound(i, i);
      double signedDeviance = bound.signedDeviance(start.centre());
      if (signedDeviance < least) {
        least = signedDeviance;
        likeliest = bound;
      }
    }
    return likeliest == start.bound() ? start : Peak.of(likeliest);
  }

  /** A bound matters only for samples that keep the others. */
  private static double visibleLogArea(Peak peak, ChernoffBounds chernoff) {
    double most = Double.NEGATIVE_INFINITY;
    for (int k = -FLANK; k <= FLANK; k += 2) {
      double z = peak.centre() + k * peak.width();
      double staying = chernoff.staying(z, Math.exp(-2 * DEPTH));
      most = Math.max(most, Math.log(staying) - Peak.depth(peak.bound(), z));
    }
    return most + Math.log(peak.width());
  }

  /**
   * A smooth approximation of the logarithm of the crossing probability: the sum of the heights of
   * the peaks, each continued upwards once the typical sample breaks its bound.
   */
  static double roughLogCrossing(List<BandSide> sides) {
    double log = Double.NEGATIVE_INFINITY;
    for (BandSide side : sides) {
      for (int from = side.first(); from <= side.last(); from = side.endOfGroup(from) + 1) {
        Bound bound = side.bound(from, from);
        double term = -Math.copySign(Peak.of(bound).depth(), bound.signedDeviance(0));
        double larger = Math.max(log, term);
        log =
            Double.isFinite(larger) ? larger + Math.log1p(Math.exp(-Math.abs(log - term))) : larger;
      }
    }
    return log + Math.log(0.1);
  }

  /**
   * Where one bound shapes the integrand. The chance of breaking it is a step in the factor z, and
   * the slope of that step times the density of z is about exp(-z^2 / 2 - deviance). That has one
   * peak: at the step if it is sharp, and nearer to 0 if the bound is broken by chance.
   *
   * @param depth minus the logarithm of the height
   * @param width the standard deviation of a normal curve as steep as the steeper flank
   */
  private record Peak(Bound bound, double centre, double depth, double width) {
    static Peak of(Bound bound) {
      FactorModel model = bound.model();
      double ratio = model.shared() / model.own();
      double narrowest = 1 / Math.sqrt(1 + (bound.n() + 1) * ratio * ratio);
      double centre = centre(bound, narrowest / 16);
      double depth = depth(bound, centre);
      for (double distance = narrowest; depth < Double.POSITIVE_INFINITY; distance *= 2) {
        double rise = Math.max(depth(bound, centre - distance), depth(bound, centre + distance));
        if (rise - depth >= 2) {
          return new Peak(
              bound, centre, depth, distance / Math.sqrt(2 * Math.min(8, rise - depth)));
        }
      }
      return new Peak(bound, centre, depth, 1);
    }

    /** Bisects on the slope. Where the deviance is infinite, the peak lies towards the step. */
    private static double centre(Bound bound, double accuracy) {
      double low = bound.model().twoTails() ? 0 : -FactorModel.REACH;
      double high = FactorModel.REACH;
      while (high - low > accuracy + 4 * Math.ulp(FactorModel.REACH)) {
        double z = (low + high) / 2;
        double signedDeviance = bound.signedDeviance(z);
        boolean falling =
            Double.isInfinite(signedDeviance)
                ? signedDeviance > 0 != bound.upper()
                : depth(bound, z + accuracy) < z * z / 2 + Math.abs(signedDeviance);
        low = falling ? z : low;
        high = falling ? high : z;
      }
      return (low + high) / 2;
    }

    static double depth(Bound bound, double z) {
      return z * z / 2 + Math.abs(bound.signedDeviance(z));
    }

    /** The logarithm of the area under the peak, but for a constant. */
    double logArea() {
      return Math.log(width) - depth;
    }
  }
}
