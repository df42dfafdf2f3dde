package org.noncross.twosample;

import org.noncross.law.NullLaw;
import org.noncross.twosample.Contrast.Finding;

/** The law of a statistic over all relabellings of two samples, given their ties. */
public abstract sealed class PermutationLaw implements NullLaw permits TermLaw, KuiperLaw {
  PermutationLaw() {}

  /** Tests the samples whose ties this law is conditional on. */
  abstract Finding observe(Pooled pooled);
}
