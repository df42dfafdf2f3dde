package org.noncross.correlation;

import org.noncross.engine.Boundary;
import org.noncross.numeric.Normal;
import org.noncross.numeric.Unit;
import org.noncross.statistic.Acceptance;

/**
 * The integral over the common factor on evenly spaced nodes, with no survey, limits or series.
 *
 * <p>The mean of the scores is sufficient for the factor, so the integrand is a positive function
 * smoothed by a normal curve of known width. Nodes at 0.8 of that width err by 1e-13 relative.
 */
record PlainIntegral(double correlation, int tails) {
  double crossing(Acceptance band) {
    int n = band.lower().size();
    double step = 0.8 / Math.sqrt(1 + n * correlation / (1 - correlation));
    double sum = Normal.density(0) * given(band, 0);
    for (int k = 1; Normal.density(k * step) > 1e-13 * sum * step; k++) {
      double z = k * step;
      double up = given(band, z);
      sum += Normal.density(z) * (up + (tails == 2 ? up : given(band, -z)));
    }
    return sum * step;
  }

  private double given(Acceptance band, double z) {
    int n = band.lower().size();
    double[] lower = band.lower().toFolded();
    double[] upper = band.upper().toFolded();
    for (int i = 0; i < n; i++) {
      lower[i] = moved(lower[i], z);
      upper[i] = moved(upper[i], z);
    }
    double exempt = Unit.p(moved(Unit.fold(band.exempt()), z));
    return new Acceptance(
            Boundary.lower(n, 0, lower), Boundary.upper(n, 0, upper), exempt, band.last())
        .problem()
        .outcome(true)
        .crossing();
  }

  private double moved(double folded, double z) {
    if (folded == 0) {
      return folded;
    }
    double centre = Math.sqrt(correlation) * z;
    double own = Math.sqrt(1 - correlation);
    if (tails == 1) {
      return Normal.cdf((Normal.quantile(folded) + centre) / own);
    }
    if (Unit.q(folded) < 1e-6) {
      // So narrow a gap between the tails is its width times the density.
      return Unit.reflect(Unit.q(folded) * Math.exp(-centre * centre / own / own / 2) / own);
    }
    double score = Normal.quantile(Unit.p(folded) / 2);
    double near = Normal.cdf((score + Math.abs(centre)) / own);
    double far = Normal.cdf((score - Math.abs(centre)) / own);
    return Unit.fold(Unit.p(near) + far, Unit.q(near) - far);
  }
}
