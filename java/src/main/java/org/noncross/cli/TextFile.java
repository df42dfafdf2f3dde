package org.noncross.cli;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Decodes a file of numbers into lines, whatever its encoding and line endings. */
final class TextFile {
  private TextFile() {}

  static List<String> lines(byte[] bytes) {
    return new String(bytes, charset(bytes))
        .replace("\ufeff", "")
        .replace("\u200b", "")
        .replace("\u001a", "")
        .replace('\u00a0', ' ')
        .replace('\u2212', '-')
        .lines()
        .toList();
  }

  /** By the byte-order mark, or by where the zero bytes of the first character are. */
  private static Charset charset(byte[] bytes) {
    int[] first = {-1, -1, -1, -1};
    for (int i = 0; i < Math.min(4, bytes.length); i++) {
      first[i] = bytes[i] & 0xff;
    }
    if (first[0] == 0 && first[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (first[1] == 0 || first[0] == 0xff && first[1] == 0xfe) {
      return first[2] == 0 && first[3] == 0
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    boolean bigEndian = first[0] == 0 || first[0] == 0xfe && first[1] == 0xff;
    return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
