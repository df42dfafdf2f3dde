package org.noncross.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;

/**
 * Unpacks gzip (RFC 1952) with any number of members, as bgzip writes it. The JDK's own stream ends
 * in silence at a damaged member's header, and between members where a pipe is slow. Commons
 * Compress 1.28 took 15 to 25% longer on tables of 1.5 million rows, and refuses a file that is
 * padded with zeros, which gzip accepts.
 */
final class Gunzip extends TextFile.BlockStream {
  private static final int HAS_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  /** The two bytes of gzip and the one of deflate. */
  private static final int SIGNATURE = 0x088b1f;

  /** The extra field "BC", of two bytes. */
  private static final int BGZIP_FIELD = 0x00024342;

  private final InputStream packed;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] unpacked = new byte[1 << 18];
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private int position;
  private int limit;
  private boolean inMember;
  private boolean bgzip;

  Gunzip(InputStream packed) {
    this.packed = packed;
  }

  @Override
  ByteBuffer nextBlock() throws IOException {
    if (!inMember && !startMember()) {
      return null;
    }
    requireInput();
    inflater.setInput(buffer, position, limit - position);
    int count;
    try {
      count = inflater.inflate(unpacked);
    } catch (DataFormatException e) {
      throw damaged();
    }
    position = limit - inflater.getRemaining();
    checksum.update(unpacked, 0, count);
    inMember = !inflater.finished();
    if (!inMember
        && (number(4) != (int) checksum.getValue()
            || number(4) != (int) inflater.getBytesWritten())) {
      throw damaged();
    }
    return ByteBuffer.wrap(unpacked, 0, count);
  }

  /** False at the end of the file, which may be padded with zeros. */
  private boolean startMember() throws IOException {
    while (hasInput() && buffer[position] == 0) {
      position++;
    }
    if (!hasInput()) {
      // bgzip ends a file with an empty member.
      if (bgzip && inflater.getBytesWritten() > 0) {
        throw new EOFException();
      }
      return false;
    }
    if (number(3) != SIGNATURE) {
      throw damaged();
    }
    int flags = number(1);
    pass(6);
    int extra = (flags & HAS_EXTRA) == 0 ? 0 : number(2);
    bgzip = extra >= 4 && number(4) == BGZIP_FIELD;
    pass(extra >= 4 ? extra - 4 : extra);
    for (int text : new int[] {HAS_NAME, HAS_COMMENT}) {
      boolean more = (flags & text) != 0;
      while (more) {
        more = number(1) != 0;
      }
    }
    pass((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
    inflater.reset();
    checksum.reset();
    return true;
  }

  /** Reads a little-endian integer of this many bytes. */
  private int number(int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      requireInput();
      value |= (buffer[position++] & 0xff) << 8 * i;
    }
    return value;
  }

  private void pass(int bytes) throws IOException {
    for (int i = 0; i < bytes; i++) {
      number(1);
    }
  }

  private void requireInput() throws IOException {
    if (!hasInput()) {
      throw new EOFException();
    }
  }

  private boolean hasInput() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, packed.read(buffer));
    }
    return position < limit;
  }

  private static ZipException damaged() {
    return new ZipException("its gzip data are damaged");
  }
}
