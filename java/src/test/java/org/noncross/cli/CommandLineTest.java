package org.noncross.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.cli.Run.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  /** Staying has probability 2 (0.4 * 0.6 - 0.1^2 / 2) = 0.47. */
  private static final String CLEAN = "0.1,0.4\n0.5,1\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "0.1, 0.4,\r\n0.5, 1,",
        "0.1,0.4\r0.5,1\r\r\r",
        "0.1\t0.4\n0.5\t1\n",
        "0,1\t0,4\n0,5\t1\n",
        "  .1   4e-1\n+0.5 1.0\n",
        "0,1;0,4\n0,5;1\n",
        "sep=;\n0,1;0,4\n0,5;1\n",
        "\"0,1\",\"0,4\"\n\"0,5\",\"1\"\n",
        "# bounds\n\"0.1\",\"0.4\"\n\n\"0.5\",\"1\"\n",
        "lower,upper\n0.1,0.5\n0.4,1\n",
        "My bounds\n\nUpper,Lower\n0.5,0.1\n,\n1,0.4",
        "\"\",\"lower\",\"upper\"\n\"1\",0.1,0.5\n\"2\",0.4,1\n",
        "\"\";\"lower\";\"upper\"\n\"1\";0,1;0,5\n\"2\";0,4;1\n",
        "\"lower\" \"upper\"\n\"1\" 0.1 0.5\n\"2\" 0.4 1\n",
        ",b,B\n0,0.1,0.5\n1,0.4,1.0\n"
      })
  void everyFormOfAFileGivesOneResult(String text) {
    for (String charset : new String[] {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"}) {
      for (String mark : new String[] {"", "\ufeff"}) {
        Run run = run("ecdf2-mn2017 -", (mark + text).getBytes(Charset.forName(charset)));
        assertEquals(new Run(0, "0.47\n", ""), run, charset);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ecdf1-new - | \\n0.5, 1\\n | 0.75",
        "ecdf1-mns2016 - --literal | 0, 0.5\\n\\n | 0.75",
        "ecdf1-new --literal --crossing - | upper\\n0.5\\n1 | 0.25",
        "ecdf2-ks2001 - --literal | 0\\n1 | 1",
        "ecdf2-ks2001 - | lower,upper\\n,0.5\\n,1 | 0.75",
        "ecdf1-new - | \\n0.123456789\\n | 0.123457",
        "ecdf1-new - --digits 8 | \\n0.123456789\\n | 0.12345679",
        "ecdf1-new - | \\n0.00001\\n | 1e-05",
        "ncprob - --digits 12 --crossing | 1e-200\\n\\n | 1e-200",
        "ncprob - --digits 4 --log --method binomial | -inf, 0.5\\n2, 7\\n | -0.2877",
        "pvalue 0.6 100 --digits 10 | | 5.912822156e-35",
        "pvalue -0.2896 5 --statistic hc --k1 2 --digits 9 | | 0.870530288",
        "pvalue 2.539 5 --statistic phi --s -1 --alternative greater --digits 5 | | 0.052079",
        "threshold 0.01 2 --alternative less --digits 9 | | 0.9",
        "band 1 0.1 --digits 9 | | lower,upper\\n0.05,0.95"
      })
  void printsAsCDoesInAnyLocale(String command, String input, String expected) {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      Run run = run(command, input == null ? "" : input.translateEscapes());
      assertEquals(new Run(0, expected.translateEscapes() + "\n", ""), run);
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | | 1 | Usage",
        "ecdf1-new | | 1 | FILE",
        "ecdf1-new - --digits 0 | | 1 | --digits",
        "ecdf1-old - | | 3 | ecdf1-old",
        "ecdf1-new - | 0.1,0.2\\n | 2 | line 2: the file is cut short",
        "ecdf1-new - | | 2 | cut short",
        "ecdf1-new no-such-file | | 3 | no such file",
        "ecdf1-new - | 0.1\\n0.9 | 3 | one-sided",
        "ecdf1-new - | 0.2,0.1\\n\\n | 3 | non-decreasing",
        "ncprob - | 0.1,0.2\\n0.5,abc | 3 | line 2: value 2 is not a number",
        "ncprob - | 0.1,,0.2\\n\\n | 3 | line 1: value 2 is missing",
        "ncprob - | 0.1,NaN\\n\\n | 3 | line 1: value 2 is missing",
        "ncprob - | 0.1,1f\\n\\n | 3 | not a number",
        "ncprob - | 0.1,0.2\\n0.5 | 3 | line 2: there are 1 upper bounds for 2",
        "ncprob - | 0.1,0.5\\n0.2,0.6\\n0.3,0.7 | 3 | line 3: expected only two lines",
        "ncprob - | 0,25\\n0,75 | 3 | ambiguous",
        "ncprob - | 0,1 0,4\\n0,5 1 | 3 | decimal commas",
        "ncprob - | 0,1;0.400\\n\\n | 3 | mixes decimal",
        "ncprob - | lower,upper\\n0,1,0,5 | 3 | line 2: there are 4 values",
        "ncprob - | lower,upper\\n0.1,0.5\\n0.2, | 3 | line 3: value 2 is missing",
        "ncprob - | x,y\\n0.1,0.5\\n0.2,1 | 3 | line 1: expected numbers, or a header",
        "ncprob - | lower,upper\\n#DIV/0!,0.5\\n0.2,1 | 3 | line 2: value 1 is not a number",
        "ncprob - | upper\\n0.5\\n########\\n1 | 3 | line 3: value 1 is not a number",
        "ncprob - | lower upper\\n######## 0.5\\n0.2 1 | 3 | line 2: value 1 is not a number",
        "ncprob - | 0.1,\"0.2\\n0.5,1 | 3 | line 1: a quote is not closed",
        "ncprob - | lower,upper\"\\n0.1,0.5 | 3 | line 1: a quote is not closed",
        "pvalue 0.1 2.5 | | 3 | n must be a positive whole number",
        "pvalue 1e-400 5 --statistic mn | | 1 | too small for a double",
        "ecdf - | | 2 | RUNS",
        "ecdf - 10 | 0.1\\n | 1 | cut short"
      })
  void failuresHaveAStatusAndACause(String command, String input, int status, String cause) {
    Run run = run(command, input == null ? "" : input.translateEscapes());
    assertEquals(status, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "band 1000, 3", "pvalue 0.1 5, 3", "threshold 0.1 5, 3", "ncprob -, 3", "ecdf2-mn2017 -, 3",
    "gof-test - --column 1, 3", "two-sample-test -, 3", "ecdf - 10, 2", "--help, 3", "--version, 3"
  })
  void aFailedWriteIsAFailure(String command, int status) {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left");
          }
        };
    StringWriter err = new StringWriter();
    InputStream input = new ByteArrayInputStream(CLEAN.getBytes(StandardCharsets.UTF_8));
    assertEquals(status, Main.run(command.split(" "), input, full, new PrintWriter(err)));
    assertEquals(
        "noncross: cannot write to standard output: No space left", err.toString().strip());
  }

  @Test
  void aMisspeltHeaderDoesNotFreeASideInSilence() {
    assertTrue(
        run("ncprob -", "lower,uper\n0.1,0.9\n").err().contains("leaves the upper side free"));
    assertTrue(
        run("ncprob -", "Lowr,upper\n0.1,0.9\n").err().contains("leaves the lower side free"));
    assertEquals("", run("ncprob -", "level,upper\n0.1,0.9\n").err());
  }

  @Test
  void simulationsAreRepeatableAndNearTheTruth() {
    Run run = run("ecdf - 40000 --seed 1", CLEAN);
    assertEquals(run, run("ecdf - 40000 --seed 1", CLEAN));
    assertEquals(0.47, Double.parseDouble(run.out()), 0.01);
    // The process must have exactly two arrivals.
    double twoArrivals = 2 * Math.exp(-2);
    assertEquals(
        0.47 * twoArrivals,
        Double.parseDouble(run("poisson - 40000 --seed 1", CLEAN).out()),
        0.007);
  }

  @Test
  void aBoundTooSmallForADoubleWarns() {
    assertTrue(run("ncprob -", "1e-400,0.5\n\n").err().contains("line 1: \"1e-400\" is too small"));
    assertEquals("", run("ncprob -", "0e-400,0.5\n\n").err());
  }

  @Test
  void aCommentThatCouldBeABoundWarns() {
    Run run = run("ecdf2-mn2017 -", "lower,upper\n0.1,0.5\n# 0.2,0.6\n# a remark\n0.4,1\n");
    assertEquals("0.47\n", run.out());
    assertTrue(run.err().matches("(?s).*line 3 starts with #[^(]*"), run.err());
  }

  @Test
  void aLineOfBoundsMayBeOfAnyLength() {
    String upper = "0.0001" + ", 1.0000000000000000000000000".repeat(50_000);
    double expected = -Math.expm1(50_001 * Math.log1p(-0.0001));
    assertEquals(expected, Double.parseDouble(run("ncprob -", "\n" + upper).out()), 1e-10);
  }

  @Test
  void aBandReadsBack() {
    assertEquals("0.96\n", run("ncprob - --digits 9", run("band 500 0.04", "").out()).out());
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertTrue(run("pvalue --help", "").out().contains("--statistic"));
    assertTrue(run("--version", "").out().matches("noncross \\d+\\.\\d+\\.\\d+\\s+"));
  }
}
