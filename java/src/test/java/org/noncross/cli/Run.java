package org.noncross.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;

/** The outcome of a command, which is given as words with spaces between them. */
public record Run(int status, String out, String err) {
  public static Run run(String command, InputStream input) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    String[] args = command.isEmpty() ? new String[0] : command.split(" ");
    int status = Main.run(args, input, out, new PrintWriter(err));
    return new Run(status, out.toString(UTF_8), err.toString());
  }

  public static Run run(String command, byte[] input) {
    return run(command, new ByteArrayInputStream(input));
  }

  public static Run run(String command, String input) {
    return run(command, input.getBytes(UTF_8));
  }

  /** A column of the CSV that a successful command wrote. */
  public List<String> column(String name) {
    assertEquals(0, status, err);
    int index = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf(name);
    return out.lines().skip(1).map(line -> line.split(",")[index]).toList();
  }

  public double number(String name) {
    return Double.parseDouble(column(name).get(0));
  }
}
