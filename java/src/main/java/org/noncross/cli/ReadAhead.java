package org.noncross.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.noncross.runtime.Parallel;

/** Reads the next block of a stream on another thread, so that unpacking and parsing overlap. */
final class ReadAhead extends BlockStream {
  /** As much as {@link Rows} takes at a time. */
  private static final int BLOCK = 3 * Rows.MAX_LINE;

  private final InputStream source;
  private ByteBuffer block = ByteBuffer.allocate(BLOCK).limit(0);

  /** Null after the last block. */
  private CompletableFuture<ByteBuffer> next;

  ReadAhead(InputStream source) {
    this.source = source;
    next = fill(ByteBuffer.allocate(BLOCK));
  }

  @Override
  ByteBuffer nextBlock() throws IOException {
    if (next == null) {
      return null;
    }
    ByteBuffer spent = block;
    try {
      block = next.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof UncheckedIOException io ? io.getCause() : new IOException(e);
    }
    next = block.limit() < BLOCK ? null : fill(spent);
    return block;
  }

  private CompletableFuture<ByteBuffer> fill(ByteBuffer empty) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return empty.clear().limit(source.readNBytes(empty.array(), 0, BLOCK));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        Parallel::inBackground);
  }
}
