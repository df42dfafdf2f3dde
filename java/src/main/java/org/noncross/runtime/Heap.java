package org.noncross.runtime;

/** Refuses work that the JVM's heap cannot hold, before any of it is done. */
public final class Heap {
  private static final long MEGABYTE = 1 << 20;

  /** What the JVM and the engine's windows need beside the arrays that grow with n. */
  private static final long RESERVE = 16 * MEGABYTE;

  private Heap() {}

  /** Work that is too large for the heap. The message gives the remedy. */
  public static final class TooSmall extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private TooSmall(String message) {
      super(message);
    }
  }

  /** The size that the heap may grow to, in bytes. */
  public static long limit() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Whether arrays of this many doubles in all leave the garbage collector room to work. */
  public static boolean holds(long doubles) {
    return bytesFor(doubles) <= limit();
  }

  /** Throws {@link TooSmall} unless the heap {@link #holds} this many doubles. */
  public static void require(long doubles) {
    if (!holds(doubles)) {
      long needed = bytesFor(doubles);
      throw tooSmall("about " + needed / MEGABYTE + " MB", needed);
    }
  }

  /** The error for work that ran out of memory all the same. */
  public static TooSmall exhausted() {
    return tooSmall("more memory", limit());
  }

  private static long bytesFor(long doubles) {
    return 10 * doubles + RESERVE;
  }

  private static TooSmall tooSmall(String need, long bytes) {
    return new TooSmall(
        "this call needs "
            + need
            + " but the Java heap is limited to "
            + limit() / MEGABYTE
            + " MB; "
            + remedy(bytes));
  }

  private static String remedy(long bytes) {
    String option = "-Xmx" + (1 + (bytes + bytes / 2 >> 30)) + "g";
    return "raise the heap in a new process, before the first call: options(java.parameters = \""
        + option
        + "\") in R, the environment variable NONCROSS_JAVA_OPTIONS="
        + option
        + " for Python, or java "
        + option;
  }
}
