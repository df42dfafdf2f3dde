package org.noncross.bridge;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.Quantity;

/**
 * The entry points of the R and Python packages: static methods on primitive arrays that never
 * throw. A short call runs within {@link #start}. A long one runs on a daemon thread while the host
 * polls, so that it can be interrupted, show progress, and evaluate the user's functions on its own
 * thread. {@link Request} describes what a host sends, and {@link Message} what it gets back.
 *
 * <p>The host chooses a ticket for each call, so that it can {@link #close} the call wherever an
 * interrupt strikes. Python's tickets are positive and R's negative, in case they share a JVM. A
 * forked host reaches these methods through {@link Server}.
 *
 * <p>Where several methods do one job, the later ones spare a host a conversion.
 */
public final class Bridge {
  private static final Map<Integer, Job> JOBS = new ConcurrentHashMap<>();

  private Bridge() {}

  /**
   * Starts a call. A short one returns its last message, with nothing left out, and is then over. A
   * long one returns that it is running, and its ticket stays open until {@link #close}.
   */
  public static byte[] start(int ticket, String[] words, double[] numbers) {
    return start(ticket, words, DoubleBuffer.wrap(numbers)).whole();
  }

  /** As {@link #start}: the words in UTF-8 with separators between, a zero, and the numbers. */
  public static byte[] startPacked(int ticket, byte[] packed) {
    int end = 0;
    while (packed[end] != 0) {
      end++;
    }
    String words = new String(packed, 0, end, StandardCharsets.UTF_8);
    ByteBuffer numbers = ByteBuffer.wrap(packed, end + 1, packed.length - end - 1);
    return start(ticket, words.split(Reply.SEPARATOR), doubles(numbers)).whole();
  }

  /**
   * One small problem, for which a request would cost more than the answer. A side that is left out
   * has no bytes. Returns NaN on any failure, and the host then asks by {@link #start}.
   *
   * @param quantity the ordinal of a {@link Quantity}
   */
  public static double ncprob(byte[] lower, byte[] upper, int quantity) {
    try {
      return Noncross.ncprob(
          lower.length == 0 ? null : unpacked(lower),
          upper.length == 0 ? null : unpacked(upper),
          Quantity.values()[quantity],
          Method.AUTO);
    } catch (RuntimeException | Error e) {
      return Double.NaN;
    }
  }

  /** Waits a moment for a message. */
  public static byte[] poll(int ticket) {
    return JOBS.get(ticket).await().abridged();
  }

  /** An array that the last message left out for its length. */
  public static double[] array(int ticket, int index) {
    return JOBS.get(ticket).await().arrays().get(index);
  }

  /** As {@link #array}, into the host's memory. */
  public static void copyArray(int ticket, int index, ByteBuffer target) {
    doubles(target).put(array(ticket, index));
  }

  /** Hands over what a host function returned, and polls. */
  public static byte[] answer(int ticket, double[] values) {
    JOBS.get(ticket).answer(values);
    return poll(ticket);
  }

  /** As {@link #answer}, for a vector of length 1, which rJava passes as a number. */
  public static byte[] answer(int ticket, double value) {
    return answer(ticket, new double[] {value});
  }

  /** As {@link #answer}, for a short array. */
  public static byte[] answerPacked(int ticket, byte[] values) {
    return answer(ticket, unpacked(values));
  }

  /** As {@link #answer}, from the host's memory. */
  public static byte[] answerFrom(int ticket, ByteBuffer source) {
    double[] values;
    try {
      values = new double[source.capacity() / Double.BYTES];
    } catch (OutOfMemoryError e) {
      JOBS.get(ticket).fail(e);
      return poll(ticket);
    }
    doubles(source).get(values);
    return answer(ticket, values);
  }

  /** Stops a call, if it still runs, and forgets it. The ticket need not be open. */
  public static void close(int ticket) {
    Job job = JOBS.remove(ticket);
    if (job != null) {
      job.close();
    }
  }

  static Job job(int ticket) {
    return JOBS.get(ticket);
  }

  static Message start(int ticket, String[] words, DoubleBuffer numbers) {
    Job job = new Job(words, numbers);
    if (job.isShort()) {
      return job.run();
    }
    JOBS.put(ticket, job);
    job.runInBackground();
    return job.running();
  }

  private static double[] unpacked(byte[] bytes) {
    double[] values = new double[bytes.length / Double.BYTES];
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    for (int i = 0; i < values.length; i++) {
      values[i] = buffer.getDouble(i * Double.BYTES);
    }
    return values;
  }

  private static DoubleBuffer doubles(ByteBuffer bytes) {
    return bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }
}
