package org.noncross;

/**
 * How a plot is laid out.
 *
 * @param alpha the level of its band
 * @param log10 whether probabilities are shown as -log10 p
 * @param detrend whether the expected value is subtracted, which lays the band flat
 */
public record PlotOptions(double alpha, boolean log10, boolean detrend) {
  /** A plain plot with a 95% band. */
  public static final PlotOptions DEFAULT = new PlotOptions(Noncross.DEFAULT_ALPHA, false, false);

  /** With another level. */
  public PlotOptions alpha(double level) {
    return new PlotOptions(level, log10, detrend);
  }

  /** On the scale of -log10 p, or not. */
  public PlotOptions log10(boolean wanted) {
    return new PlotOptions(alpha, wanted, detrend);
  }

  /** With the expected value subtracted, or not. */
  public PlotOptions detrend(boolean wanted) {
    return new PlotOptions(alpha, log10, wanted);
  }
}
