package org.noncross.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * What a host is told of a call. As bytes it is the doubles [status, fraction done, function, k,
 * the lengths of k arrays, their contents] in the machine's order, and then the text in UTF-8. An
 * array that is left out has minus its length and no contents; see {@link Bridge#array}.
 */
record Message(Status status, double progress, int function, List<double[]> arrays, String text) {
  /** Up to this length a second copy costs less than a second call. */
  private static final int MAX_INLINE = 4096;

  private static final int HEAD = 4;

  /** Sent as its ordinal. */
  enum Status {
    /** The arrays and the text are those of the {@link Reply}. */
    FINISHED,
    /** The host polls again. */
    RUNNING,
    /** The host answers with the function's result; the arrays are its arguments. */
    EVALUATE,
    /** Likewise, but the function may fail, and the answer is then NaN. */
    PROBE
  }

  /** As bytes, with every array. */
  byte[] whole() {
    return bytes(Integer.MAX_VALUE);
  }

  /** As bytes, without the long arrays. */
  byte[] abridged() {
    return bytes(MAX_INLINE);
  }

  private byte[] bytes(int longest) {
    int doubles = HEAD + arrays.size();
    for (double[] array : arrays) {
      doubles += array.length > longest ? 0 : array.length;
    }
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * doubles + utf8.length);
    DoubleBuffer numbers = bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    numbers.put(status.ordinal()).put(progress).put(function).put(arrays.size());
    for (double[] array : arrays) {
      numbers.put(array.length > longest ? -array.length : array.length);
    }
    for (double[] array : arrays) {
      numbers.put(array, 0, array.length > longest ? 0 : array.length);
    }
    return bytes.put(Double.BYTES * doubles, utf8).array();
  }
}
