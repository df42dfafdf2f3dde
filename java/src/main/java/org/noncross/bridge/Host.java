package org.noncross.bridge;

/** The R or Python side of a call. */
interface Host {
  /** Has the host evaluate one of its functions, and waits for the result. */
  double[] ask(int function, boolean lenient, double[]... arguments);
}
