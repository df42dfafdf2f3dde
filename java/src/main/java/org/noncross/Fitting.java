package org.noncross;

import org.noncross.fit.Family;
import org.noncross.fit.Fitted;
import org.noncross.fit.Ranking;
import org.noncross.fit.SimulatedLaw;
import org.noncross.law.Law;

/** A family to fit, and how to simulate the law of a statistic under the fit. */
record Fitting(Family family, int runs, long seed) {
  /** The law under the fit, given the statistic's law without one. Its values are turned. */
  SimulatedLaw simulate(Definition definition, Law law, int n) {
    int direction = law.range().direction();
    Ranking ranking =
        new Ranking(
            n,
            folded -> direction * law.observe(folded, folded).value(),
            definition.hasBand() ? value -> law.tail(direction * value).acceptance() : null,
            !definition.callsUser());
    return new SimulatedLaw(family, ranking, runs, seed);
  }

  Fit describe(Fitted fitted, double standardError) {
    return new Fit(family.parameters(), fitted.estimates(), runs, standardError);
  }
}
