package org.noncross.bridge;

/** One function of the hosts: it calls the public API, and names the results. */
interface Handler {
  /** About what a search for a threshold costs, in p-values. */
  int SEARCH = 8;

  /**
   * The work in a request, roughly, as a number of bounds for the engine. It must not throw, though
   * the request need not be valid.
   */
  double cost(Request request);

  Reply run(Request request);
}
