package org.noncross.numeric;

import org.noncross.runtime.Parallel;

/**
 * Chooses between the Vector API and plain Java. Vector code is far slower than plain code until
 * the JIT has compiled it, so it is warmed up in the background and takes over once it is the
 * faster. The two agree to the last bit, so no result depends on when that happens.
 */
public final class ConvolutionPath {
  /** A process that does fewer multiply-adds than this never pays for the warm-up. */
  private static final long WORK_BEFORE_WARM_UP = 20_000_000;

  private static volatile Spread spread = new PlainSpread();
  private static volatile Powers powers = new PlainPowers();
  private static volatile boolean started;

  /** Updated without a lock: a lost update only delays the warm-up. */
  private static long work;

  private ConvolutionPath() {}

  /** The path that long work takes here, "vector" or "plain". It does not wait for the warm-up. */
  public static String name() {
    return WarmUp.isPromising() ? "vector" : "plain";
  }

  /** The convolution loop to use now for about this many multiply-adds. */
  static Spread spread(long multiplyAdds) {
    count(multiplyAdds);
    return spread;
  }

  /** The loops over points to use now for about this many multiply-adds. */
  public static Powers powers(long multiplyAdds) {
    count(multiplyAdds);
    return powers;
  }

  static void use(Spread loop, Powers loops) {
    spread = loop;
    powers = loops;
  }

  private static void count(long multiplyAdds) {
    if (!started && (work += multiplyAdds) > WORK_BEFORE_WARM_UP) {
      start();
    }
  }

  private static synchronized void start() {
    if (!started) {
      started = true;
      Parallel.inBackground(new WarmUp());
    }
  }
}
