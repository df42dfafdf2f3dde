package org.noncross.bridge;

import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.noncross.runtime.Parallel;

/**
 * The {@link Bridge} in a process of its own, for a host that was forked after its JVM started and
 * has therefore lost that JVM's threads.
 *
 * <p>Requests come on standard input. Responses go to a pipe that the host names, because the JVM
 * writes its own logs and warnings to standard output. Numbers are doubles in the machine's byte
 * order, and text is UTF-8.
 *
 * <ul>
 *   <li>A request is [id, {@link Operation}, ticket, bytes of text, count of numbers], the text and
 *       the numbers.
 *   <li>A response is [id, bytes of text, k], the lengths of k arrays, the text and the arrays.
 * </ul>
 *
 * Every request gets one response with its id. A poll waits on another thread, so that the host's
 * threads do not hold each other up, and responses may overtake each other.
 */
public final class Server {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final long WATCH_NANOS = 50_000_000;

  /** Sent as its ordinal. Each stands for the method of {@link Bridge} with the same name. */
  private enum Operation {
    /** Takes the words and numbers of a call, and gives what a poll gives. */
    START,
    /**
     * Gives [status, fraction done, function] and then the arrays and text of a {@link Message}.
     */
    POLL,
    /** Takes what a host function returned, ignores any text, and gives what a poll gives. */
    ANSWER,
    /** Gives nothing. */
    CLOSE
  }

  private final FileChannel requests;
  private final FileChannel responses;
  private final ByteBuffer received = buffer().flip();
  private final ByteBuffer unsent = buffer();

  private Server(FileChannel requests, FileChannel responses) {
    this.requests = requests;
    this.responses = responses;
  }

  /**
   * Serves the parent process until it ends or closes standard input.
   *
   * @param args the parent's process id, the path of the pipe for responses, and the most threads
   *     that one call uses, or 0 for the default
   */
  public static void main(String[] args) {
    // A thread that died in silence would leave the host waiting for ever.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, error) -> {
          try {
            error.printStackTrace();
          } finally {
            Runtime.getRuntime().halt(1);
          }
        });
    int threads = Integer.parseInt(args[2]);
    if (threads > 0) {
      Parallel.setThreads(threads);
    }
    FileChannel requests = new FileInputStream(FileDescriptor.in).getChannel();
    Parallel.inBackground(() -> endWithParent(Long.parseLong(args[0]), requests));
    try (FileOutputStream responses = new FileOutputStream(args[1])) {
      Server server = new Server(requests, responses.getChannel());
      while (true) {
        server.serveRequest();
      }
    } catch (IOException e) {
      end(requests);
    }
  }

  /**
   * The end of input is not enough: a process that the host forked may hold the pipe open. A
   * process gets another parent as soon as its own has died.
   */
  private static void endWithParent(long host, FileChannel requests) {
    while (ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L) == host) {
      LockSupport.parkNanos(WATCH_NANOS);
    }
    end(requests);
  }

  private static void end(FileChannel requests) {
    try {
      // The JVM would wait a third of a second for a thread that is blocked in a read.
      requests.close();
    } catch (IOException e) {
      Runtime.getRuntime().halt(1);
    }
    Runtime.getRuntime().halt(0);
  }

  private void serveRequest() throws IOException {
    double[] head = read(new double[5]);
    double id = head[0];
    int ticket = (int) head[2];
    String text = readText((int) head[3]);
    long count = (long) head[4];
    switch (Operation.values()[(int) head[1]]) {
      case START -> {
        DoubleBuffer numbers = DoubleBuffer.wrap(read(new double[(int) count]));
        respond(id, Bridge.start(ticket, text.split(Reply.SEPARATOR), numbers));
      }
      case POLL -> poll(id, Bridge.job(ticket));
      case ANSWER -> {
        readAnswer(Bridge.job(ticket), count);
        poll(id, Bridge.job(ticket));
      }
      case CLOSE -> {
        Bridge.close(ticket);
        respond(id, "", List.of());
      }
    }
  }

  private void readAnswer(Job job, long count) throws IOException {
    double[] values;
    try {
      values = new double[(int) Math.min(count, Integer.MAX_VALUE)];
    } catch (OutOfMemoryError e) {
      for (long i = 0; i < count; i++) {
        receive(Double.BYTES).getDouble();
      }
      job.fail(e);
      return;
    }
    job.answer(read(values));
  }

  private void poll(double id, Job job) {
    Parallel.inBackground(() -> respond(id, job.await()));
  }

  private void respond(double id, Message message) {
    List<double[]> arrays = new ArrayList<>();
    arrays.add(new double[] {message.status().ordinal(), message.progress(), message.function()});
    arrays.addAll(message.arrays());
    respond(id, message.text(), arrays);
  }

  private double[] read(double[] values) throws IOException {
    for (int at = 0; at < values.length; ) {
      int count = Math.min(values.length - at, receive(Double.BYTES).remaining() / Double.BYTES);
      received.asDoubleBuffer().get(values, at, count);
      received.position(received.position() + count * Double.BYTES);
      at += count;
    }
    return values;
  }

  private String readText(int length) throws IOException {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = receive(1).get();
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** The input, with at least this many bytes at hand. */
  private ByteBuffer receive(int bytes) throws IOException {
    while (received.remaining() < bytes) {
      if (requests.read(received.compact()) < 0) {
        throw new EOFException();
      }
      received.flip();
    }
    return received;
  }

  private synchronized void respond(double id, String text, List<double[]> arrays) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      write(id, bytes.length, arrays.size());
      for (double[] array : arrays) {
        write(array.length);
      }
      for (byte b : bytes) {
        makeRoom(1).put(b);
      }
      for (double[] array : arrays) {
        write(array);
      }
      makeRoom(BUFFER_BYTES);
    } catch (IOException e) {
      end(requests);
    }
  }

  private void write(double... values) throws IOException {
    for (int at = 0; at < values.length; ) {
      int count = Math.min(values.length - at, makeRoom(Double.BYTES).remaining() / Double.BYTES);
      unsent.asDoubleBuffer().put(values, at, count);
      unsent.position(unsent.position() + count * Double.BYTES);
      at += count;
    }
  }

  /** The output, after sending all of it if it has no room for this many bytes. */
  private ByteBuffer makeRoom(int bytes) throws IOException {
    if (unsent.remaining() < bytes) {
      unsent.flip();
      while (unsent.hasRemaining()) {
        responses.write(unsent);
      }
      unsent.clear();
    }
    return unsent;
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.nativeOrder());
  }
}
