package org.noncross.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.noncross.runtime.Parallel;

/** Opens a file or the standard input as a stream of UTF-8, whatever its packing and encoding. */
final class TextFile {
  private static final int SIGNATURE_BYTES = 10;

  /** Files that are not text, by a pattern for their first bytes. */
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "PK\3\4", "a zip archive or a workbook; unpack it, or save the sheet as CSV",
          "\u00d0\u00cf\u0011\u00e0", "a workbook; save the sheet as CSV",
          "BZh\\d1AY", "packed with bzip2; pipe it through bzcat",
          "\u00fd7zXZ", "packed with xz; pipe it through xzcat",
          "\\(\u00b5/\u00fd", "packed with zstd; pipe it through zstdcat",
          "PAR1\u0015", "a Parquet file; save the columns as CSV",
          "(?:RD[XA]\\d\n|X\n\0\0)", "R's own format; save the columns with write.csv");

  /** Turns the decoded text into a result. */
  interface Parser<T> {
    T parse(InputStream utf8) throws IOException;
  }

  private TextFile() {}

  /** Parses a file, or the standard input for "-". Any failure is a BadFile that names it. */
  static <T> T read(String name, InputStream standardInput, Parser<T> parser) {
    String shown = shown(name);
    try (InputStream file = name.equals("-") ? null : Files.newInputStream(Path.of(name))) {
      return parser.parse(text(file == null ? standardInput : file));
    } catch (BadFile e) {
      throw e.in(shown);
    } catch (EOFException e) {
      throw new BadFile("cannot read " + shown + ": its gzip data are cut short", true);
    } catch (InvalidPathException e) {
      String remedy = "; use a locale that can spell it, or give - and pipe the file in";
      throw new BadFile("cannot read " + shown + ": " + e.getReason() + remedy, false);
    } catch (IOException e) {
      String cause =
          e instanceof NoSuchFileException
              ? "no such file"
              : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new BadFile("cannot read " + shown + ": " + cause, false);
    }
  }

  /** A file's name in messages. */
  static String shown(String name) {
    return name.equals("-") ? "standard input" : name;
  }

  /** Removes the invisible characters that pasting brings along, and replaces the look-alikes. */
  static String plain(String text) {
    return text.replace("\ufeff", "")
        .replace("\u200b", "")
        .replace("\u001a", "")
        .replace('\u00a0', ' ')
        .replace('\u2212', '-');
  }

  private static InputStream text(InputStream bytes) throws IOException {
    PushbackInputStream input = new PushbackInputStream(bytes, SIGNATURE_BYTES);
    String start = peek(input);
    if (start.startsWith("\u001f\u008b")) {
      input = new PushbackInputStream(new ReadAhead(new Gunzip(input)), SIGNATURE_BYTES);
      start = peek(input);
    }
    for (Map.Entry<String, String> format : OTHER_FORMATS.entrySet()) {
      if (start.matches("(?s)" + format.getKey() + ".*")) {
        throw new IOException("it is " + format.getValue());
      }
    }
    Charset charset = charset(start + "????");
    return charset.equals(UTF_8) ? input : new Recoded(new InputStreamReader(input, charset));
  }

  /** The first bytes as Latin-1 text. They stay in the stream. */
  private static String peek(PushbackInputStream input) throws IOException {
    byte[] start = input.readNBytes(SIGNATURE_BYTES);
    input.unread(start);
    return new String(start, ISO_8859_1);
  }

  /** The encoding, from the byte-order mark or from the zero bytes in the first character. */
  private static Charset charset(String start) {
    if (start.startsWith("\0\0")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.charAt(1) == 0 || start.startsWith("\u00ff\u00fe")) {
      return start.startsWith("\0\0", 2) ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    }
    boolean bigEndian = start.charAt(0) == 0 || start.startsWith("\u00fe\u00ff");
    return bigEndian ? StandardCharsets.UTF_16BE : UTF_8;
  }

  /** A stream that makes its bytes a block at a time. */
  abstract static class BlockStream extends InputStream {
    private ByteBuffer block = ByteBuffer.allocate(0);

    /** The next block, once the last is used up. It may be empty, and is null at the end. */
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

  /** Reads the next block of a stream on another thread, so that unpacking and parsing overlap. */
  static final class ReadAhead extends BlockStream {
    /** As much as {@link CellSplitter} takes at a time. */
    private static final int BLOCK = 3 * CellSplitter.MAX_LINE;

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

  /** Encodes the characters of a reader as UTF-8. */
  private static final class Recoded extends BlockStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 13];

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    ByteBuffer nextBlock() throws IOException {
      int count = reader.read(characters, 0, characters.length - 1);
      if (count < 0) {
        return null;
      }
      if (Character.isHighSurrogate(characters[count - 1])) {
        characters[count++] = (char) reader.read();
      }
      return UTF_8.encode(CharBuffer.wrap(characters, 0, count));
    }
  }
}
