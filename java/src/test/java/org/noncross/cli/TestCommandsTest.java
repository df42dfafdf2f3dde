package org.noncross.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.noncross.cli.Run.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbers that gof-test and two-sample-test write, against closed forms. */
class TestCommandsTest {
  @Test
  void groupsComeInOrderOfAppearanceWithTheirOwnResults() {
    String table = "g,p\nb,0.1\nZo\u00eb,0.2\nb ,0.25\nc,NA\n,0.5\nZoe\u0308,NA\n";
    Run run = run("gof-test - --by g --omit-missing --digits 9", table);
    assertEquals(List.of("b", "Zo\u00eb", "c"), run.column("group"));
    assertEquals(List.of("0.125", "0.4", "nan"), run.column("pvalue"));
    assertEquals(List.of("2", "1", "0"), run.column("n"));
  }

  @Test
  void aRoundedTableIsTestedAgainstANamedNull() {
    String table = "size,n\n8,2\n9,5\n10,12\n11,10\n12,8\n13,3\n14,0\n";
    String command = "gof-test - --counts n --dist norm --parameter mean=10 --parameter sd=1.5";
    assertEquals(0.02480010853637, run(command + " --resolution 1", table).number("pvalue"), 1e-13);
    assertTrue(run(command, table).err().contains("give --resolution 1"));
    for (String count : List.of("0.5", "-1", "NA", "")) {
      Run refused = run(command + " --omit-missing", table + "15," + count + "\n");
      assertTrue(refused.err().contains("line 9: column \"n\" must hold counts"), refused.err());
    }
    assertTrue(run("gof-test - --dist normal", "1\n").err().contains("must be one of norm, lnorm"));
  }

  @Test
  void aFitEndsInItsRunsAndEstimates() {
    Run run = run("gof-test - --dist norm --fit --runs 99 --seed 4", "x\n1\n2\n6\n");
    assertEquals(99, run.number("runs"));
    assertEquals(List.of("false"), run.column("bootstrap"));
    assertEquals(3, run.number("mean"), 1e-14);
    assertEquals(Math.sqrt(7), run.number("sd"), 1e-14);
    assertTrue(run("gof-test - --seed 4", "0.5\n").err().contains("only with --fit"));
  }

  /** On two values, the test is Fisher's: one table in C(6, 3) is as extreme. */
  @Test
  void twoGroupsMayBeCountedAndRounded() {
    String table = "g,x,n\na,0.9,2\na,1.2,1\nb,2.1,3\n";
    Run run =
        run("two-sample-test - --by g --counts n --resolution 1 --alternative greater", table);
    assertEquals(1.0 / 20, run.number("pvalue"), 1e-15);
    assertEquals(1, run.number("location"));
  }

  @Test
  void groupsThatDifferByASlipWarn() {
    for (String slip : List.of("new york", "New York.", "New  York", "\uff2eew York")) {
      String warning = run("gof-test - --by g", "g,p\nNew York,.1\n" + slip + ",.2").err();
      assertTrue(warning.contains("line 3: \"" + slip + "\" and \"New York\" are alike"), warning);
    }
    assertEquals("", run("gof-test - --by g", "g,p\nA+,.1\nA-,.2\n1.5,.3\n15,.4").err());
  }

  @Test
  void namesOfGroupsStayText() {
    String table = "g\tp\n=1+1\t.1\n+a\t.1\n-1\t.1\n @b\t.1\na;=b\t.1\n\"c,\"\"d\"\t.1\ne-f\t.1\n";
    List<String> names =
        run("gof-test - --by g", table)
            .out()
            .lines()
            .skip(1)
            .map(s -> s.split(",0.9,")[0])
            .toList();
    for (String name : List.of("-1.5e-3", "+2", "-.5")) {
      assertEquals(List.of(name), run("gof-test - --by g", "g,p\n" + name + ",.1").column("group"));
    }
    assertEquals(List.of("\"'-1+1\""), run("gof-test - --by g", "g,p\n-1+1,.1").column("group"));
    assertEquals(
        List.of("\"'=1+1\"", "\"'+a\"", "-1", "\"'@b\"", "\"a;'=b\"", "\"c,\"\"d\"", "e-f"), names);
  }

  @Test
  void topHitsAndLogarithmsGiveTheLawOfTheSmallest() {
    String options = "gof-test - --statistic mn --alternative greater --k1 1 --total 1e3";
    double expected = -Math.expm1(1000 * Math.log1p(-1e-5));
    assertEquals(expected, run(options, "0.001\n1e-5").number("pvalue"), 1e-13);
    Run logs = run(options + " --neglog10", "ID LOG10P\na 3\nb 5");
    assertEquals(expected, logs.number("pvalue"), 1e-13);
    assertEquals(5, logs.number("location"));
  }

  @Test
  void aResultBelowAnyDoubleIsWrittenAsItIs() {
    // All 500 are at most 0.001, so D+ = 0.999, whose p-value is 0.001^500.
    String table =
        IntStream.rangeClosed(1, 500).mapToObj(i -> 2 * i + "e-6\n").collect(Collectors.joining());
    Run run = run("gof-test - --alternative greater", table);
    assertEquals(List.of("1e-1500"), run.column("pvalue"));
    assertEquals(-1500 * Math.log(10), run.number("log_pvalue"), 1e-8);
  }

  @Test
  void dataBelowAnyDoubleAreNotZero() {
    String table = "p\n2.5e-400\n1e-99999999999\n0.123\n0.9\n";
    Run harmless = run("gof-test - --alternative greater", table);
    assertEquals(0.627, harmless.number("statistic"), 1e-14);
    assertEquals(List.of("0.123"), harmless.column("location"));
    assertEquals("", harmless.err());

    Run bounded = run("gof-test - --statistic hc", "2.5e-400\n0.5");
    assertEquals(List.of("2.5e-400"), bounded.column("location"));
    assertTrue(bounded.number("pvalue") > 0 && bounded.number("pvalue") < 1e-300);
    assertTrue(bounded.err().contains("upper bound"), bounded.err());
  }

  @Test
  void tiesWarnWithoutAdviceThatNoFlagCanFollow() {
    String warning = run("gof-test -", "0.5\n0.5").err();
    assertTrue(warning.contains("ties") && !warning.contains("dist"), warning);
  }

  /** Of the 35 ways to divide 0, 1, 2, 5, 5, 8, 9 into four and three, 12 are as far apart. */
  @Test
  void twoSamplesInEveryLayout(@TempDir Path folder) throws IOException {
    Run wide = run("two-sample-test -", "2,0\n5,1\n8,5\n9,\n");
    assertEquals(12.0 / 35, wide.number("pvalue"), 1e-14);
    assertEquals(List.of(4.0, 3.0), List.of(wide.number("n"), wide.number("n2")));

    String named = "id;b;a\nr;0;2\ns;1;5\nt;5;8\nu;;9\n";
    assertEquals(wide, run("two-sample-test - --column a --column b", named));
    assertEquals(wide, run("two-sample-test - --column 3,2", named));

    Path second = Files.writeString(folder.resolve("y.txt"), "v\n0\n1\n5\n");
    assertEquals(wide, run("two-sample-test - " + second, "2\n5\n8\n9"));
    assertEquals(wide, run("two-sample-test - " + second + " --column a,v", named));

    Run split = run("two-sample-test - --by g", "g,v\n10,0\n9,2\n9,5\n10,1\n9,8\n10,5\n9,9");
    assertEquals(List.of("9", "10"), List.of(split.column("x").get(0), split.column("y").get(0)));
    assertEquals(wide.out(), split.out().replace("x,y,", "").replace("\n9,10,", "\n"));
  }

  @Test
  void twoSamplesTakeAStatisticAndGroups() {
    String table = "1,3\n1,4\n2,5\n3,5\n3,6\n4,7\n6,7\n6,8\n,9\n,9\n,9";
    assertEquals(
        4409.0 / 37791, run("two-sample-test - --weight 1", table).number("pvalue"), 1e-13);
    assertEquals(
        199.0 / 4199, run("two-sample-test - --statistic mn", table).number("pvalue"), 1e-13);
    Run groups =
        run(
            "two-sample-test - --by g --alternative greater --digits 4",
            "g,x,y\na,1,3\nb,5,-inf\na,2,4");
    assertEquals(List.of("0.1667", "1"), groups.column("pvalue"));
  }
}
