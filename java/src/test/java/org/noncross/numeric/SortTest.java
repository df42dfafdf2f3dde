package org.noncross.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class SortTest {
  @Test
  void agreesWithTheLibraryOnEveryShapeOfData() {
    Random random = new Random(1);
    double[] odd = {0.0, -0.0, Double.MIN_VALUE, -Double.MAX_VALUE, 1 / 0.0, -1 / 0.0, 1};
    List<IntToDoubleFunction> shapes =
        List.of(
            i -> random.nextGaussian(),
            i -> Math.pow(random.nextGaussian() / random.nextGaussian(), 31),
            i -> 1e15 + random.nextInt(1000),
            i -> random.nextInt(3),
            i -> odd[random.nextInt(odd.length)],
            i -> i == 7 ? -1e300 : 1 + 1e-9 * random.nextDouble(),
            i -> 1 + Math.scalb(random.nextDouble(), -random.nextInt(53)),
            i -> i == 0 ? 2 : 1,
            i -> i,
            i -> -i);
    for (int n : new int[] {0, 1, 2, 40, 41, 1000, 65_535, 65_536, 140_001}) {
      for (IntToDoubleFunction shape : shapes) {
        double[] values = new double[n];
        Arrays.setAll(values, shape);
        double[] expected = values.clone();
        Arrays.sort(expected);
        if (n <= 1000 || shape == shapes.get(0)) {
          double[] copy = values.clone();
          Sort.sortNormal(copy);
          assertArrayEquals(expected, copy, 0.0);
        }
        double[] padded = new double[n + 5];
        System.arraycopy(values, 0, padded, 3, n);
        assertArrayEquals(expected, Sort.sorted(padded, 3, n + 3), 0.0);
        assertArrayEquals(values, Arrays.copyOfRange(padded, 3, n + 3));
        Sort.sort(values);
        assertArrayEquals(expected, values, 0.0);
      }
    }
  }
}
