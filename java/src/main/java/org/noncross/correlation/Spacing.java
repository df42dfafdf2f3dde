package org.noncross.correlation;

import java.util.ArrayList;
import java.util.List;

/**
 * A change of variable t(z) in which the integrand varies on a scale of a few units everywhere: a
 * straight line, plus an inverse hyperbolic sine for each narrow feature. It is analytic, so the
 * trapezoidal rule in t keeps its exponential convergence.
 */
final class Spacing {
  /** Nodes to a standard deviation of the factor. */
  private static final double DENSITY = 2;

  /** Nodes to a feature's width that are enough for it. */
  private static final double ENOUGH = 1.8;

  /** Nodes to its width that a feature is given, so that they serve its neighbours too. */
  private static final double FINE = 3;

  /** Nodes to each factor e in the distance from a feature. */
  private static final double GRADING = 5;

  private final boolean even;
  private final List<Focus> foci = new ArrayList<>();

  private record Focus(double centre, double radius) {}

  /** For an even integrand every feature has its mirror image, and t(0) = 0. */
  Spacing(boolean even) {
    this.even = even;
  }

  boolean isEven() {
    return even;
  }

  /** Whether a normal curve of this width has nodes enough. */
  boolean resolves(double centre, double width) {
    return slope(centre) * width >= ENOUGH;
  }

  /** Adds nodes about a feature, if it needs them. */
  void resolve(double centre, double width) {
    if (!resolves(centre, width)) {
      double radius = GRADING / (FINE / width - slope(centre));
      boolean mirrored = even && centre > radius / 4;
      foci.add(new Focus(even && !mirrored ? 0 : centre, radius));
      if (mirrored) {
        foci.add(new Focus(-centre, radius));
      }
    }
  }

  /** t(z). */
  double at(double z) {
    double t = DENSITY * z;
    for (Focus focus : foci) {
      double x = (z - focus.centre()) / focus.radius();
      t += GRADING * Math.copySign(Math.log(Math.abs(x) + Math.sqrt(1 + x * x)), x);
    }
    return t;
  }

  /** dt / dz. */
  double slope(double z) {
    double slope = DENSITY;
    for (Focus focus : foci) {
      double distance = z - focus.centre();
      slope += GRADING / Math.sqrt(distance * distance + focus.radius() * focus.radius());
    }
    return slope;
  }

  /** The z at which t(z) is as given, by Newton's method from a point at most one unit before. */
  double inverse(double t, double before) {
    double z = before;
    for (int steps = 0; steps < 12; steps++) {
      double miss = t - at(z);
      z += miss / slope(z);
      if (Math.abs(miss) < 1e-7) {
        break;
      }
    }
    return z;
  }
}
