package org.noncross.numeric;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.noncross.runtime.Parallel;

/**
 * Chooses between the Vector API and plain Java. Vector code is far slower than plain code until
 * the JIT has compiled it, so it is warmed up in the background and takes over once it is the
 * faster. The two agree to the last bit, so no result depends on when that happens.
 */
public final class ConvolutionPath {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  private static final Spread PLAIN = new PlainSpread();

  /** A process that does fewer multiply-adds than this never pays for the warm-up. */
  private static final long WORK_BEFORE_WARM_UP = 20_000_000;

  private static final long WARM_UP_NANOS = 20_000_000_000L;

  private static final int ROUNDS_TO_GET_HOT = 300;
  private static final long PAUSE_NANOS = 500_000;

  private static volatile Spread current = PLAIN;
  private static volatile CompletableFuture<Void> warmUp;

  /** Updated without a lock: a lost update only delays the warm-up. */
  private static long work;

  private ConvolutionPath() {}

  /** "vector" or "plain", once the warm-up has settled which. */
  public static String name() {
    startWarmUp().join();
    return current == PLAIN ? "plain" : "vector";
  }

  /** The loop to use now for about this many multiply-adds. */
  static Spread forWork(long multiplyAdds) {
    if (warmUp == null && (work += multiplyAdds) > WORK_BEFORE_WARM_UP) {
      startWarmUp();
    }
    return current;
  }

  private static synchronized CompletableFuture<Void> startWarmUp() {
    if (warmUp == null) {
      warmUp = CompletableFuture.runAsync(ConvolutionPath::adoptVector, Parallel::inBackground);
    }
    return warmUp;
  }

  private static void adoptVector() {
    Spread vector = "false".equals(System.getProperty("noncross.vector")) ? null : loadVector();
    boolean optimising = !System.getProperty("java.vm.info", "").contains("interpreted");
    long start = System.nanoTime();
    int wins = 0;
    for (int round = 0;
        vector != null && optimising && System.nanoTime() - start < WARM_UP_NANOS;
        round++) {
      if (round > ROUNDS_TO_GET_HOT && wins == 0) {
        // The compiler needs the core more than this loop does.
        LockSupport.parkNanos(PAUSE_NANOS);
      }
      // Against compiled plain code only a compiled vector loop wins again and again.
      wins = exercise(vector) < exercise(PLAIN) ? wins + 1 : 0;
      if (wins == 8) {
        current = vector;
        return;
      }
    }
  }

  /** The vector loop, or null if this runtime has no Vector API or will not load it. */
  static Spread loadVector() {
    try {
      if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
        // Unlike --add-modules, this prints no warning and survives a runtime without the module.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, VECTOR_MODULE);
      }
      String name = Spread.class.getPackageName() + ".VectorSpread";
      Spread vector = (Spread) Class.forName(name).getDeclaredConstructor().newInstance();
      exercise(vector);
      return vector;
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  /** Nanoseconds for a few convolutions that take every branch of the loop. */
  private static long exercise(Spread loop) {
    double[] data = new double[256];
    double[] out = new double[256];
    long start = System.nanoTime();
    for (int stride = 1; stride <= 3; stride++) {
      for (int count = 1; count < 40; count *= 3) {
        loop.spread(data, 0, stride, count, data, Spread.PADDING, 21, stride, out, 0, count, 64);
      }
      loop.spread(data, 0, stride, 0, data, Spread.PADDING, 21, stride, out, 0, 0, 0);
    }
    return System.nanoTime() - start;
  }
}
