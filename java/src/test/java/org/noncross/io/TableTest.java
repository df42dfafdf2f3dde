package org.noncross.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.cli.Run.run;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.cli.Run;

/** Tables as people save them. In these cases ~ stands for a line end, and ^ for a quote. */
class TableTest {
  private static String text(String shorthand) {
    return shorthand == null
        ? ""
        : shorthand.translateEscapes().replace('~', '\n').replace('^', '"');
  }

  /** Each holds 0.1 and 0.25: D = 3/4, with p-value 2 (1 - D)^2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "! 0.1~0.25",
        "! \ufeff.1\\r\\n~  ~+2.5E-1 \\r\\032",
        "! score\\r0.1\\r0.25\\r",
        "! My scores~~score~0.1~0.25",
        "! p value~0.1~0.25~",
        "! x~0,1~0,25~",
        "! 0,1~0,025e1~",
        "! # from NumPy, \"~1.0e-01~2.5e-01",
        "! ^^,^x^~^1^,0.1~^2^,0.25",
        "! ^x^~^1^ 0,1~^2^ 0,25",
        "! ,0~0,0.1~1,0.25",
        "! Unnamed: 0,score~0,0.1~1,0.25",
        "! id\\tP~1\\ta\\t0.1~2\\tb\\t0.25",
        "! ##format=1~##a,b,c~#CHROM\\tALT\\tP~X\\tA,T;5^\\t0.1~1\\t\\t0.25",
        "! \\s CHR   SNP     P ~   1   rs1   0.1 ~  22  rs2  0.25 ~",
        "! sep=;~Gene;P-Value;~a;0,1;~;;~b;0,25;~;;",
        "! Run 5,,~,,~id,pval,2020~a,0.1,1~b,0.25,2",
        "! My report~id, p~a, 0.1~b, 0.25",
        "! note,p~^a, ^^b^^~c^,^0.1^~^^,\u00a00.25",
        "! ^note^ ^p^~^a \\\\^b\\\\^ c^ 0.1~^d^ 0.25",
        "! id|p~a|0.1~# a, remark~b|0.25",
        "--column 2 ! a,0.1~b,0.25",
        "--column 2 ! id,score~a,0.1~b,0.25",
        "--column b ! # a b~1 0.1~2 0.25",
        "--column p ! P,p~0.5,0.1~0.7,0.25",
        "--column my_score ! id,My Score ~1,0.1~2,0.25",
        "--column 2020 --header ! 2019,2020~1,0.1~1,0.25",
        "--header ! 0~0.1~0.25",
        "--omit-missing ! NA~0.1~^^~.~#N/A~nan~0.25",
        "--omit-missing ! p~0.1~#NA~#NV~#na~0.25",
        "--omit-missing ! #NA~0.1~0.25",
        "--omit-missing ! p,id~0.1,a~#NA,b~0.25,c",
        "! ########~# Title~########~p~0.1~0.25",
        "! day,p~########,0.1~########,0.25",
        "! id,p~^# of a^,0.1~b,0.25",
        "--omit-missing ! id,p~a,~b,0.1~c,0.25"
      })
  void everyFormOfATableGivesOneResult(String options, String table) {
    for (String charset : List.of("UTF-8", "UTF-16", "UTF-32LE")) {
      byte[] bytes = text(table).getBytes(Charset.forName(charset));
      Run run = run("gof-test - --digits 9 " + (options == null ? "" : options), bytes);
      String csv =
          "statistic,pvalue,log_pvalue,location,n,alternative\n"
              + "0.75,0.125,-2.07944154,0.25,2,two-sided\n";
      assertEquals(new Run(0, csv, ""), run, charset);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      value = {
        "gof-test - ! ! 2 ! no rows of data",
        "two-sample-test - --by g ! # nothing~ ! 2 ! no rows of data",
        "gof-test - ! ^^~0.1 ! 3 ! line 1: column 1 is missing",
        "gof-test - ! 0.1,~0.2,0.3 ! 3 ! numbered 1 to 2",
        "gof-test - ! id,p~ ! 2 ! line 2: the file is cut short",
        "gof-test - ! x~abc~0.1 ! 3 ! line 2: column ^x^ is not a number: ^abc^",
        "gof-test - ! 0.1x~0.2 ! 3 ! line 1: column 1 is not a number",
        "gof-test - ! #VALUE?~0.2 ! 3 ! line 1: column 1 is not a number",
        "gof-test - ! p~0.1~#NA~#NV~0.5 ! 3 ! line 3: column ^p^ is missing (2 in all)",
        "gof-test - --omit-missing ! p~0.1~########~0.5 ! 3 ! line 3: column ^p^ is not a number",
        "gof-test - ! p,id~########,a~0.5,b ! 3 ! line 2: column ^p^ is not a number",
        "gof-test - ! p~0.1~#N/D ! 3 ! line 3: column ^p^ is not a number",
        "gof-test - ! ID BETA LOG10P~a 0.1 3 ! 3 ! add --neglog10 to test column ^LOG10P^",
        "gof-test - --neglog10 ! ID P~a 0.1 ! 3 ! leave out --neglog10 to test column ^P^",
        "gof-test - ! p~<0.001~0.2 ! 3 ! line 2: column ^p^ is not a number",
        "gof-test - ! p~0.1~0x1p-2 ! 3 ! line 3: column ^p^ is not a number",
        "gof-test - ! p~0.1~p~0.2 ! 3 ! line 3: column ^p^ is not a number",
        "gof-test - ! a,p~^b~c^,0.1~d,~e,NA ! 3 ! line 4: column ^p^ is missing (2 in all)",
        "gof-test - --omit-missing ! p~NA ! 3 ! holds no numbers",
        "gof-test - ! p~0.1~7.3 ! 3 ! line 3: column ^p^ must hold p-values in [0, 1]",
        "gof-test - ! p~-1e-400 ! 3 ! line 2: column ^p^ must hold p-values in [0, 1]",
        "gof-test - --neglog10 ! lp~-3 ! 3 ! line 2: column ^lp^ must hold -log10",
        "gof-test - ! a,b~0.1,0.2 ! 3 ! --column; the header has ^a^, ^b^",
        "gof-test - ! 0,25~0,75 ! 3 ! decimal commas needs a header",
        "gof-test - ! p,pval~0.1,0.2 ! 3 ! columns 1 and 2 could both be meant",
        "gof-test - --column q ! a,b~0.1,0.2 ! 3 ! ^q^ is no column",
        "gof-test - --column 0 ! 0.1,0.2 ! 3 ! numbered 1 to 2",
        "gof-test - --no-header ! p~0.1 ! 3 ! line 1: column 1 is not a number",
        "gof-test - ! id,p~a,0,1~b,0,2 ! 3 ! line 2: there are 3 cells where the header has 2",
        "gof-test - ! id p n~a 0.1 1~b 0.2 1~c 1 ! 3 ! line 4: there are 2 cells",
        "gof-test - ! id,p~a,0.1~^b,0.2~c,0.3 ! 3 ! line 3: a quote is not closed",
        "gof-test - ! id,p~a,0.1~^b,0.2~^c,0.3 ! 3 ! line 3: a quote is not closed",
        "gof-test - ! id;p~a;0,1~b;0.2 ! 3 ! line 3: ^0.2^ is ambiguous",
        "gof-test - ! id,p~a,0.1~b,0.2~Total,0.3 ! 3 ! line 4: the last row is called a total",
        "gof-test - --by g ! g,p~a,0.1~,0.2 ! 3 ! line 3: column ^g^ names no group",
        "gof-test - --by g ! g,p~Zo\\353,0.1 ! 3 ! line 2: the group",
        "gof-test - --by g --k1 2 ! g,p~a,.1~a,.2~b,.3 ! 3 ! group ^b^: k1",
        "gof-test - ! PK\\3\\4 ! 3 ! workbook",
        "gof-test - ! BZh91AY&SY ! 3 ! bzcat",
        "two-sample-test - ! x~1~2 ! 3 ! two samples are needed",
        "two-sample-test - - ! ! 3 ! only one",
        "two-sample-test - ! x,y~1,2~3,~4,5 ! 3 ! line 3: column ^y^ is missing",
        "two-sample-test - ! x,y~^1,234^,987 ! 3 ! line 2: the comma is ambiguous",
        "two-sample-test - ! x;y~1.234;987 ! 3 ! line 2: the point is ambiguous",
        "two-sample-test - ! x;y~1.234,5;987 ! 3 ! separators of thousands",
        "two-sample-test - ! x,y~1,1e-400 ! 3 ! beyond the range of a double",
        "two-sample-test - ! x,y~1,1e400 ! 3 ! beyond the range of a double",
        "two-sample-test - --by g ! g,x~a,1~b,2~c,3 ! 3 ! two groups, not 3"
      })
  void whatNeedsAGuessIsRefusedWithItsLine(String command, String table, int status, String cause) {
    Run run = run(command, text(table).getBytes(ISO_8859_1));
    assertEquals(new Run(status, "", run.err()), run);
    assertTrue(run.err().contains(text(cause)), run.err());
  }

  @Test
  void aLineThatMayBeNoDataIsKeptWithAWarning() {
    String pandas = "0\n0.1\n0.2\n0.3\n";
    assertTrue(run("gof-test -", pandas).err().contains("line 1: the whole number 0"));
    assertEquals("", run("gof-test - --no-header", pandas).err());
    assertTrue(run("gof-test -", "about 0.1\n0.2").err().contains("is read as a name"));
    assertEquals(3, run("gof-test -", "\uff10\uff0e\uff11\n0.2").status());
    Run hash = run("gof-test -", "id,p\na,0.1\n#2,0.3\n");
    assertEquals(2, hash.number("n"));
    assertTrue(hash.err().contains("line 3 starts with #"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "id,p~a,0.1~# of a,0.3~b,0.25 ! 3",
        "id,p~# of a,0.3~a,0.1~b,0.25 ! 2",
        "id,n,p~a,1,0.1~# of a,^1,2^,0.3~b,1,0.25 ! 3",
        "p~0.1~#0.7~0.25 ! 3",
        "'########~0.1~0.25' ! 1"
      })
  void aCommentThatCouldBeARowIsSkippedWithAWarning(String table, int line) {
    Run run = run("gof-test -", text(table));
    assertEquals(0.75, run.number("statistic"));
    assertTrue(run.err().contains("line " + line + " starts with # and is skipped"), run.err());
  }

  @Test
  void logarithmsThatCouldBePvaluesWarn() {
    assertTrue(run("gof-test -", "LOG10P\n0.3\n0.9").err().contains("add --neglog10"));
  }

  /** R's write.table puts a backslash before a quote, and CSV doubles it. */
  @Test
  void quotesInNamesSurviveBothConventions() {
    List<String> names =
        List.of("5\" x", "5\"", "\"", "\"a\" b", "a\",b", "a\"\"b", "C:\\d\\", "a\\b", "x\";\ty");
    for (String separator : List.of(" ", ",", "\t", ";")) {
      for (String quote : List.of("\\\"", "\"\"")) {
        for (String name : names) {
          String cell = '"' + name.replace("\"", quote) + '"';
          String table = "^g^_^note^_^p^~%s_^n^_0.1~%s_^^_0.25".replace("_", separator);
          Run run = run("gof-test - --by g", text(table).formatted(cell, cell));
          String written = name.contains("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name;
          assertTrue(run.out().contains("\n" + written + ",0.75,"), cell + separator + run);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"'', the line is longer", "'p\n0.5\n', line 3: the line is", "'p\n\"', quote"})
  void anEndlessLineIsRefused(String start, String cause) {
    InputStream endless =
        new InputStream() {
          private int count;

          @Override
          public int read() {
            assertTrue(count < 5 * CellSplitter.MAX_LINE);
            return count++ < start.length() ? start.charAt(count - 1) : '1';
          }
        };
    assertTrue(run("gof-test -", endless).err().contains(cause));
  }

  @Test
  void aCellMayBeAsLongAsItsLimit() {
    String table = "id,p\n" + "a".repeat(CellSplitter.MAX_CELL) + ",0.5\n";
    assertEquals(1, run("gof-test -", table).number("n"));
    assertTrue(run("gof-test -", table.replace("\na", "\naa")).err().contains("line 2: a cell is"));
  }

  @Test
  void rowsSurviveTheRefillingOfTheBuffer() {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("note,p\r\n");
    StringBuilder plain = new StringBuilder();
    int rows = 5000;
    for (int i = 0; i < rows; i++) {
      double p = random.nextDouble();
      String note = "\ud83d\ude00,\"\"".repeat(random.nextInt(600));
      table.append('"').append(note).append("\r\n\",").append(p).append("\r\n");
      plain.append(p).append('\n');
    }
    Run expected = run("gof-test -", plain.toString());
    assertEquals(rows, expected.number("n"));
    assertEquals(expected, run("gof-test -", table.toString()));
    assertEquals(expected, run("gof-test -", table.toString().getBytes(Charset.forName("UTF-16"))));
    assertTrue(run("gof-test -", table + "a,b").err().contains("line " + (2 * rows + 2) + ":"));
  }
}
