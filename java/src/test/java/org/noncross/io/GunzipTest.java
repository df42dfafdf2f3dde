package org.noncross.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.cli.Run.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.noncross.cli.Run;

class GunzipTest {
  private static final int HEADER = 10;

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(bytes);
    }
    return packed.toByteArray();
  }

  /** A member with these flags, and the optional fields that they announce. */
  private static byte[] member(String text, int flags, String fields) throws IOException {
    byte[] plain = gzip(text.getBytes(UTF_8));
    plain[3] = (byte) flags;
    return join(
        Arrays.copyOf(plain, HEADER),
        fields.getBytes(UTF_8),
        Arrays.copyOfRange(plain, HEADER, plain.length));
  }

  private static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private static byte[] unpack(byte[] packed) throws IOException {
    return new Gunzip(new ByteArrayInputStream(packed)).readAllBytes();
  }

  @Test
  void everyMemberIsReadFromASlowPipe() throws IOException {
    byte[] noise = new byte[200_000];
    new Random(1).nextBytes(noise);
    byte[] zeros = new byte[1 << 20];
    byte[] packed =
        join(gzip(noise), member("a", 30, "\1\0xname\0note\0cc"), gzip(zeros), new byte[5]);
    InputStream pipe =
        new ByteArrayInputStream(packed) {
          @Override
          public synchronized int available() {
            return 0;
          }

          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, 1);
          }
        };
    byte[] expected = join(noise, new byte[] {'a'}, zeros);
    assertArrayEquals(expected, new Gunzip(pipe).readAllBytes());
    assertArrayEquals(expected, unpack(packed));
  }

  @Test
  void readingAheadKeepsEveryByteInOrder() throws IOException {
    for (int size : new int[] {0, 3 * CellSplitter.MAX_LINE, 10 * CellSplitter.MAX_LINE + 1}) {
      byte[] bytes = new byte[size];
      new Random(size).nextBytes(bytes);
      assertArrayEquals(
          bytes, new TextFile.ReadAhead(new ByteArrayInputStream(bytes)).readAllBytes());
    }
  }

  @Test
  void bgzipThatIsCutAnywhereIsNoticed() throws IOException {
    String field = "\6\0BC\2\0??";
    byte[] packed =
        join(member("0.1\n0.", 4, field), member("2\n", 4, field), member("", 4, field));
    assertEquals(run("gof-test -", "0.1\n0.2"), run("gof-test -", packed));
    for (int length = 1; length < packed.length; length++) {
      byte[] cut = Arrays.copyOf(packed, length);
      assertThrows(EOFException.class, () -> unpack(cut));
    }
    assertEquals(2, run("gof-test -", Arrays.copyOf(packed, 40)).status());
  }

  @Test
  void damageIsNoticedInAnyMember() throws IOException {
    byte[] one = member("0.125\n0.375\n", 0, "");
    for (int at = 0; at < one.length; at = at == 2 ? HEADER : at + 1) {
      byte[] damaged = one.clone();
      damaged[at] ^= 1;
      Run run = run("gof-test -", join(one, damaged));
      assertTrue(run.err().contains("its gzip data are"), at + ": " + run);
    }
  }

  @Test
  void boundsMayBeGzippedToo() throws IOException {
    assertEquals("0.47\n", run("ecdf2-mn2017 -", member("0.1,0.4\n0.5,1\n", 0, "")).out());
  }
}
