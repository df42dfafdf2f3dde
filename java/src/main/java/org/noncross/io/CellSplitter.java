package org.noncross.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits UTF-8 into rows of cells. A table is streamed through a buffer of fixed size, in which its
 * cells are parsed without being copied. The lines of a bounds file, which may be of any length,
 * are handed over one at a time.
 */
final class CellSplitter {
  static final int MAX_LINE = 1 << 20;
  static final int MAX_CELL = 1 << 16;

  /** Null if lines are handed over. */
  private final InputStream input;

  /** Holds the whole of the current row, and a line end after its last byte. */
  private byte[] bytes;

  private final boolean[] endsCell = new boolean[256];

  /** The start and the end of each cell of the current row. */
  private int[] edges = new int[64];

  private char separator;
  private int limit;
  private boolean drained;
  private int rowStart;
  private int position;
  private int count;
  private int line;
  private int nextLine;

  CellSplitter(InputStream input) throws IOException {
    this.input = input;
    bytes = new byte[4 * MAX_LINE + 1];
    refill();
  }

  /** A splitter for {@link #split}. */
  CellSplitter(char separator) {
    input = null;
    separateBy(separator);
  }

  /** The cells of one line. Its number is for messages. */
  List<String> split(String text, int number) {
    bytes = (text + '\n').getBytes(UTF_8);
    limit = bytes.length - 1;
    position = 0;
    nextLine = number;
    splitRow();
    return cells();
  }

  /** Goes back to the first row, which is possible while {@link #isNearStart}. */
  void restart(char cellSeparator) {
    separateBy(cellSeparator);
    position = new String(bytes, 0, 3, UTF_8).equals("\ufeff") ? 3 : 0;
    nextLine = 1;
  }

  /** A space stands for any run of spaces and tabs. */
  private void separateBy(char cellSeparator) {
    separator = cellSeparator;
    for (int c = 0; c < endsCell.length; c++) {
      endsCell[c] = c == separator || isLineEnd(c) || separator == ' ' && c == '\t';
    }
  }

  boolean isNearStart() {
    return position < 2 * MAX_LINE;
  }

  /** Moves to the next row; false at the end. */
  boolean next() throws IOException {
    if (!drained && limit - position < MAX_LINE + 2) {
      refill();
    }
    if (position >= limit) {
      return false;
    }
    splitRow();
    return true;
  }

  private void splitRow() {
    rowStart = position;
    line = nextLine++;
    count = 0;
    boolean quotes = !isRemark();
    int at = rowStart - 1;
    int longest = 0;
    do {
      do {
        at++;
      } while (bytes[at] == ' ' || bytes[at] == '\t' && separator != '\t');
      int start = at;
      at = bytes[at] == '"' && quotes ? endOfQuoted(at) : endOfPlain(at);
      longest = Math.max(longest, at - start);
      if (at > start || separator != ' ' || count == 0) {
        add(start, at);
      }
    } while (!isLineEnd(bytes[at]));
    if (at - rowStart > MAX_LINE && input != null) {
      throw new BadFile(line, "the line is longer than the limit of " + MAX_LINE + " bytes");
    }
    if (longest > MAX_CELL && input != null) {
      throw new BadFile(line, "a cell is longer than the limit of " + MAX_CELL + " bytes");
    }
    position = at + (bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
  }

  /** The line on which the row starts, counted from 1. */
  int line() {
    return line;
  }

  int count() {
    return count;
  }

  /** The number of cells up to the last that is not empty. */
  int filled() {
    int filled = count;
    while (filled > 0 && start(filled - 1) == end(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** A lone "" is not blank: it is how a missing value in a single column is written. */
  boolean isBlank() {
    return filled() == 0 && (count > 1 || !startsWith('"'));
  }

  boolean startsWith(char c) {
    return bytes[rowStart] == c;
  }

  /** Whether the row starts with "# " or "##". Quotes are ordinary characters in such a remark. */
  boolean isRemark() {
    return startsWith('#') && (bytes[rowStart + 1] == ' ' || bytes[rowStart + 1] == '#');
  }

  /** The buffer in which a cell, without padding or quotes, lies from its start to its end. */
  byte[] bytes() {
    return bytes;
  }

  int start(int cell) {
    return cell < count ? edges[2 * cell] : 0;
  }

  int end(int cell) {
    return cell < count ? edges[2 * cell + 1] : 0;
  }

  List<String> cells() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  String text(int cell) {
    int start = start(cell);
    String text = new String(bytes, start, end(cell) - start, UTF_8);
    if (start > rowStart && bytes[start - 1] == '"') {
      text = text.replace(text.contains("\"\"") ? "\"\"" : "\\\"", "\"");
    }
    return TextFile.plain(text).strip();
  }

  private int endOfPlain(int from) {
    int at = from;
    while (!endsCell[bytes[at] & 0xff]) {
      at++;
    }
    return at;
  }

  /** Each quote opens or closes, so that the doubled quotes of CSV need no rule of their own. */
  private int endOfQuoted(int from) {
    boolean open = false;
    boolean mayEscape = true;
    int at = from;
    for (int linesBefore = nextLine; open || !endsCell[bytes[at] & 0xff]; at++) {
      if (bytes[at] == '\\' && mayEscape && bytes[at + 1] == '"') {
        int end = endOfEscaped(from);
        if (end >= 0) {
          return end;
        }
        mayEscape = false;
      }
      open ^= bytes[at] == '"';
      nextLine += bytes[at] == '\n' || bytes[at] == '\r' && bytes[at + 1] != '\n' ? 1 : 0;
      // Text after a quote on a later line: a stray quote has swallowed the rows between.
      boolean stray = !open && nextLine > linesBefore && bytes[at] > '"' && bytes[at] != '\\';
      if (stray || at == limit || at - from > MAX_CELL && open) {
        throw new BadFile(
            line, "a quote is not closed within a cell's limit of " + MAX_CELL + " bytes");
      }
    }
    return at;
  }

  /**
   * The end of a cell in which a backslash escapes each quote, as R's write.table has it; or -1 if
   * the line cannot be read so. In CSV a backslash is an ordinary character, and may end a cell.
   */
  private int endOfEscaped(int from) {
    int end = -1;
    int quotes = 1;
    for (int at = from + 1; !isLineEnd(bytes[at]); at++) {
      if (bytes[at] == '"' && bytes[at - 1] != '\\' && ++quotes == 2) {
        end = at + 1;
      }
    }
    return quotes % 2 == 0 && endsCell[bytes[end] & 0xff] ? end : -1;
  }

  private void add(int start, int paddedEnd) {
    int end = paddedEnd;
    while (end > start && (bytes[end - 1] & 0xff) <= ' ') {
      end--;
    }
    int quote = end - start > 1 && bytes[start] == '"' && bytes[end - 1] == '"' ? 1 : 0;
    if (2 * count == edges.length) {
      edges = Arrays.copyOf(edges, 4 * count);
    }
    edges[2 * count] = start + quote;
    edges[2 * count++ + 1] = end - quote;
  }

  private void refill() throws IOException {
    int kept = limit - position;
    System.arraycopy(bytes, position, bytes, 0, kept);
    position = 0;
    limit = kept + input.readNBytes(bytes, kept, bytes.length - 1 - kept);
    drained = limit < bytes.length - 1;
    bytes[limit] = '\n';
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }
}
