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

    private final String text;

    private TooSmall(String need, long bytes) {
      text =
          "this call needs "
              + need
              + " but the Java heap is limited to "
              + limit() / MEGABYTE
              + " MB; raise the heap with {heap="
              + (1 + (bytes + bytes / 2 >> 30))
              + "g}";
    }

    @Override
    public String getMessage() {
      return message(Caller.JAVA);
    }

    String message(Caller caller) {
      return caller.word(text);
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
      throw new TooSmall("about " + needed / MEGABYTE + " MB", needed);
    }
  }

  /** The error for work that ran out of memory all the same. */
  public static TooSmall exhausted() {
    return new TooSmall("more memory", limit());
  }

  private static long bytesFor(long doubles) {
    return 10 * doubles + RESERVE;
  }
}
