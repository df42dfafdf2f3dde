package org.noncross.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noncross.Quantity;
import org.noncross.RandomBounds;

class ConvolutionPathTest {
  private static final int AT = Spread.PADDING;

  private final Random random = new Random(11);
  private final Spread vectorSpread = WarmUp.load(Spread.class);
  private final Powers vectorPowers = WarmUp.load(Powers.class);

  @Test
  void theConvolutionsAgreeToTheLastBit() {
    assertNotNull(vectorSpread);
    for (int trial = 0; trial < 600; trial++) {
      int count = 1 + random.nextInt(trial % 2 == 0 ? 20 : 200);
      int taps = trial < 20 ? 990 + trial : 1 + random.nextInt(200);
      double[] in = padded(count);
      double[] kernel = padded(taps);
      int outputs = count - 1 + taps;
      int to = trial % 3 == 0 ? outputs : 1 + random.nextInt(outputs);
      int from = trial % 5 == 0 ? 0 : random.nextInt(to);
      double[] plain = random.doubles(to + AT).toArray();
      double[] fast = plain.clone();
      double[] sliding = plain.clone();
      new SlidingSpread().spread(in, count, kernel, taps, sliding, 0, from, to);
      new PlainSpread().spread(in, count, kernel, taps, plain, 0, from, to);
      vectorSpread.spread(in, count, kernel, taps, fast, 0, from, to);
      assertArrayEquals(Arrays.copyOf(plain, to), Arrays.copyOf(fast, to));
      assertArrayEquals(Arrays.copyOf(plain, to), Arrays.copyOf(sliding, to));
    }
  }

  @Test
  void theLoopsOverPointsAgreeToTheLastBit() {
    assertNotNull(vectorPowers);
    for (int seed = 0; seed < 100; seed++) {
      assertArrayEquals(results(new PlainPowers(), seed), results(vectorPowers, seed));
    }
  }

  private double[][] results(Powers loops, int seed) {
    random.setSeed(seed);
    int size = 1 + random.nextInt(70);
    int from = random.nextInt(size) & -4;
    double[] terms = padded(size);
    double[] times = random.doubles(128).sorted().toArray();
    double[] values = random.doubles(128).toArray();
    double[][] out = new double[4][128];
    loops.visit(terms, size, values, 90, times, out[0], 5);
    double[] source = seed % 2 == 0 ? times : random.doubles(128).toArray();
    loops.transfer(terms, from, size, source, values, 90, times, 100, out[1], out[2]);
    loops.carry(terms, size, times, values, 20, out[3], 3);
    return out;
  }

  @Test
  void theEngineGivesTheSameBitsOnBothPaths() {
    Spread spread = ConvolutionPath.spread(0);
    Powers powers = ConvolutionPath.powers(0);
    try {
      double[] plain = probabilities(new PlainSpread(), new PlainPowers());
      assertArrayEquals(plain, probabilities(new SlidingSpread(), new PlainPowers()));
      assertArrayEquals(plain, probabilities(vectorSpread, vectorPowers));
    } finally {
      ConvolutionPath.use(spread, powers);
    }
  }

  private static double[] probabilities(Spread spread, Powers powers) {
    ConvolutionPath.use(spread, powers);
    return IntStream.range(0, 18)
        .mapToObj(seed -> RandomBounds.of(seed, seed < 9 ? 150 : 3000))
        .mapToDouble(bounds -> bounds.probability(Quantity.CROSSING))
        .toArray();
  }

  /** The warm-up needs a thread, so a JVM that has started none did not wait for it. */
  @ParameterizedTest
  @CsvSource({
    "-Xint, plain",
    "-XX:TieredStopAtLevel=1, plain",
    "-XX:TieredStopAtLevel=3, plain",
    "--limit-modules=java.base, vector",
    "-Dnoncross.vector=false, plain",
    "-Xmixed, vector"
  })
  void thePathIsNamedWithoutAWarmUp(String option, String path) throws IOException {
    assertEquals(path + " false", output(option, Report.class));
  }

  private static String output(String option, Class<?> main) throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName())
            .start();
    return new String(java.getInputStream().readAllBytes());
  }

  static final class Report {
    public static void main(String[] arguments) {
      String path = ConvolutionPath.name();
      boolean helped =
          Thread.getAllStackTraces().keySet().stream()
              .anyMatch(thread -> thread.getName().equals("noncross"));
      System.out.print(path + " " + helped);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmixed, VectorSpread VectorPowers",
    "-Dnoncross.vector=false, SlidingSpread PlainPowers"
  })
  void enoughWorkStartsTheWarmUpWhichSwitchesOver(String option, String loops) throws IOException {
    assertEquals("PlainSpread PlainPowers, then " + loops, output(option, Work.class));
  }

  /** Reports the loops in use before much work, and after the warm-up has ended either way. */
  static final class Work {
    public static void main(String[] arguments) throws InterruptedException {
      String before = loops();
      ConvolutionPath.spread(1L << 40);
      long deadline = System.nanoTime() + 70_000_000_000L;
      while (loops().contains(WarmUp.isPromising() ? "Plain" : "PlainSpread")
          && System.nanoTime() < deadline) {
        Thread.sleep(20);
      }
      System.out.print(before + ", then " + loops());
    }

    private static String loops() {
      return ConvolutionPath.spread(0).getClass().getSimpleName()
          + " "
          + ConvolutionPath.powers(0).getClass().getSimpleName();
    }
  }

  private double[] padded(int size) {
    double[] values = new double[size + 2 * AT];
    System.arraycopy(random.doubles(size).toArray(), 0, values, AT, size);
    return values;
  }
}
