package org.noncross.correlation;

/**
 * Where one bound shapes the integrand. The chance of breaking it is a step in the factor z, and
 * the slope of that step times the density of z is about exp(-z^2 / 2 - |slack|). That has one
 * peak: at the step if it is sharp, and nearer to 0 if the bound is broken by chance.
 *
 * @param depth minus the logarithm of the height
 * @param width the standard deviation of a normal curve as steep as the steeper flank
 */
record Peak(Probe probe, double centre, double depth, double width) {
  static Peak of(Probe probe) {
    Model model = probe.model();
    double ratio = model.shared() / model.own();
    double narrowest = 1 / Math.sqrt(1 + (probe.n() + 1) * ratio * ratio);
    double centre = centre(probe, narrowest / 16);
    double depth = depth(probe, centre);
    for (double distance = narrowest; depth < Double.POSITIVE_INFINITY; distance *= 2) {
      double rise = Math.max(depth(probe, centre - distance), depth(probe, centre + distance));
      if (rise - depth >= 2) {
        return new Peak(probe, centre, depth, distance / Math.sqrt(2 * Math.min(8, rise - depth)));
      }
    }
    return new Peak(probe, centre, depth, 1);
  }

  /** Bisects on the slope. Where the slack is infinite, the peak lies towards the step. */
  private static double centre(Probe probe, double accuracy) {
    double low = probe.model().twoTails() ? 0 : -Model.REACH;
    double high = Model.REACH;
    while (high - low > accuracy + 4 * Math.ulp(Model.REACH)) {
      double z = (low + high) / 2;
      double slack = probe.slack(z);
      boolean falling =
          Double.isInfinite(slack)
              ? slack > 0 != probe.upper()
              : depth(probe, z + accuracy) < z * z / 2 + Math.abs(slack);
      low = falling ? z : low;
      high = falling ? high : z;
    }
    return (low + high) / 2;
  }

  static double depth(Probe probe, double z) {
    return z * z / 2 + Math.abs(probe.slack(z));
  }

  /** The logarithm of the area under the peak, but for a constant. */
  double logArea() {
    return Math.log(width) - depth;
  }
}
