package org.noncross.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream that makes its bytes a block at a time. */
abstract class BlockStream extends InputStream {
  private ByteBuffer block = ByteBuffer.allocate(0);

  /** Called once the last one is used up. It may be empty, and is null at the end. */
  abstract ByteBuffer nextBlock() throws IOException;

  @Override
  public final int read() throws IOException {
    return hasBytes() ? block.get() & 0xff : -1;
  }

  @Override
  public final int read(byte[] into, int offset, int length) throws IOException {
    if (!hasBytes()) {
      return -1;
    }
    int count = Math.min(length, block.remaining());
    block.get(into, offset, count);
    return count;
  }

  private boolean hasBytes() throws IOException {
    while (block != null && !block.hasRemaining()) {
      block = nextBlock();
    }
    return block != null;
  }
}
