package org.noncross.numeric;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;

/**
 * Puts the loops to use that are slow until they are compiled: first {@link SlidingSpread}, then
 * the vector loops, which it runs on made-up data until they are ready.
 */
final class WarmUp implements Runnable {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  /** Until then the compilers and the cores are needed for the plain loops and the first call. */
  private static final long DELAY_NANOS = 250_000_000;

  private static final long PATIENCE_NANOS = 60_000_000_000L;
  private static final long PAUSE_NANOS = 1_000_000;
  private static final int ROUNDS_PER_PAUSE = 16;

  /** Asking for the JVM's options takes time, so it waits for this many rounds. */
  private static final int ROUNDS_BEFORE_ASKING = 4000;

  /** Points, states and taps in a real call. */
  private static final int SIZE = 20;

  /** With many more for each real call, the loops would be compiled from too thin a profile. */
  private static final int IDLE_CALLS = 30;

  /** Against compiled plain code only a compiled vector loop wins this often in a row. */
  private static final int WINS = 8;

  private static volatile boolean gaveUp;

  private final Spread plainSpread = new PlainSpread();
  private final Powers plainPowers = new PlainPowers();
  private final double[] data = new double[256];
  private final double[] out = new double[256];

  /** Whether the vector loops are in use, or can be expected to be once they are needed. */
  static boolean isPromising() {
    return !gaveUp && load(Spread.class) != null && optimises();
  }

  /** The vector implementation, or null if this runtime cannot load it or will not compile it. */
  static <T> T load(Class<T> loops) {
    String mode = System.getProperty("java.vm.info", "");
    if ("false".equals(System.getProperty("noncross.vector"))
        || mode.contains("interpreted")
        || mode.contains("emulated-client")) {
      return null;
    }
    try {
      if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
        // Unlike --add-modules, this prints no warning and survives a runtime without the module.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, VECTOR_MODULE);
      }
      String name = loops.getPackageName() + ".Vector" + loops.getSimpleName();
      return loops.cast(Class.forName(name).getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  /** Whether the JVM's options let it use the only compiler that knows vectors. */
  private static boolean optimises() {
    try {
      var options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return options.getVMOption("TieredStopAtLevel").getValue().equals("4");
    } catch (RuntimeException | LinkageError e) {
      // This JVM does not say, so only timing the loops can tell.
      return true;
    }
  }

  @Override
  public void run() {
    LockSupport.parkNanos(DELAY_NANOS);
    ConvolutionPath.use(new SlidingSpread(), plainPowers);
    Spread spread = load(Spread.class);
    Powers powers = load(Powers.class);
    if (spread != null && powers != null && outrunPlain(spread, powers)) {
      ConvolutionPath.use(spread, powers);
    } else {
      gaveUp = true;
    }
  }

  private boolean outrunPlain(Spread spread, Powers powers) {
    long start = System.nanoTime();
    for (int round = 0, wins = 0; wins < WINS; round++) {
      long elapsed = System.nanoTime() - start;
      if (elapsed > PATIENCE_NANOS || round == ROUNDS_BEFORE_ASKING && !optimises()) {
        return false;
      }
      wins = exercise(spread, powers) < exercise(plainSpread, plainPowers) ? wins + 1 : 0;
      if (wins == 0) {
        callIdly(spread, powers);
        if (round % ROUNDS_PER_PAUSE == 0) {
          // The compiler needs the core more than this loop does.
          LockSupport.parkNanos(Math.max(PAUSE_NANOS, elapsed / 200));
        }
      }
    }
    return true;
  }

  /** Nanoseconds for calls that take every branch of the loops. */
  private long exercise(Spread spread, Powers powers) {
    long start = System.nanoTime();
    call(spread, powers, SIZE);
    return System.nanoTime() - start;
  }

  /** The JIT turns first to what is called most often, and these calls cost nearly nothing. */
  private void callIdly(Spread spread, Powers powers) {
    for (int i = 0; i < IDLE_CALLS; i++) {
      call(spread, powers, 0);
    }
  }

  private void call(Spread spread, Powers powers, int size) {
    int at = Spread.PADDING;
    spread.spread(data, size, data, size, out, 0, 0, 2 * size);
    powers.visit(data, size, data, 2 * at, data, out, at);
    powers.transfer(data, 0, size, data, data, 2 * at, data, at, out, out);
    powers.carry(data, size, data, data, at, out, at);
  }
}
