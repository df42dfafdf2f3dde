package org.noncross.engine;

/**
 * The orders of magnitude of the two answers, from Chernoff's bound at single checkpoints. A poor
 * guess costs time, never accuracy.
 */
final class Guess {
  /** All checkpoints together are seldom crossed less often than the groups' bounds over this. */
  private static final double CROSSING_SLACK = 4;

  /** Every further checkpoint makes staying rarer. */
  private static final double STAYING_SLACK = 100;

  private final CountProcess process;
  private double crossing;
  private double hardestStay;

  Guess(CountProcess process) {
    this.process = process;
  }

  /** Looks at the most exposed checkpoint in each of a few groups of growing size. */
  Guess include(Times times, boolean floors) {
    int first = times.countUpTo(0);
    int end = times.size();
    double sign = floors ? 1 : -1;
    for (int from = first, to; from < end; from = to) {
      to = (int) Math.min(end, first + 4L * (from - first) + 1);
      int exposed = from;
      double worst = Double.NEGATIVE_INFINITY;
      // Near neighbours are about equally exposed; the last of a run of tied floors is the most.
      int stride = 1 + (int) (0.25 * Math.sqrt(to - from));
      for (int k = 0; k < to - from; k += stride) {
        int i = floors ? to - 1 - k : from + k;
        double mean = process.rate() * times.at(i);
        double score = sign * (i + 0.5 - mean) / Math.sqrt(i + 0.5 + mean);
        if (score > worst) {
          worst = score;
          exposed = i;
        }
      }
      include(times.at(exposed), floors ? exposed : exposed + 1, floors ? 1 : -1);
    }
    return this;
  }

  /** A checkpoint that the state just breaks, and that state + inward satisfies. */
  private void include(double time, int state, int inward) {
    double mean = process.rate() * time;
    boolean meanBreaks = (mean - state) * inward <= 0;
    crossing += meanBreaks ? 1 : Math.exp(-process.deviance(time, state));
    if (meanBreaks) {
      hardestStay = Math.max(hardestStay, process.deviance(time, state + inward));
    }
  }

  Outcome outcome() {
    return new Outcome(
        Math.exp(-hardestStay) / STAYING_SLACK, Math.min(1, crossing) / CROSSING_SLACK);
  }
}
