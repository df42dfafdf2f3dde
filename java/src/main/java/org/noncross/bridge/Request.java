package org.noncross.bridge;

import java.util.HashMap;
import java.util.Map;

/**
 * The arguments of a call. The first word names the function. Each later word is "key=text", or a
 * key alone, which takes the next of the numbers. A host function is passed as a number that the
 * host knows it by, under a key that starts with "@". An argument that is left out has no word.
 *
 * <p>Up to two arrays come beside them, null if left out. One with other than one dimension is
 * flattened by rows, with its dimensions in "a.shape" or "b.shape", such as "2,3". "base" is the
 * number that the host counts positions from.
 */
final class Request {
  private final String function;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private final double[] a;
  private final double[] b;
  private boolean hasFunctions;

  Request(String[] words, double[] values, double[] a, double[] b) {
    function = words[0];
    for (int i = 1, next = 0; i < words.length; i++) {
      int equals = words[i].indexOf('=');
      if (equals < 0) {
        numbers.put(words[i], values[next++]);
        hasFunctions |= words[i].startsWith("@");
      } else {
        texts.put(words[i].substring(0, equals), words[i].substring(equals + 1));
      }
    }
    this.a = a;
    this.b = b;
  }

  String function() {
    return function;
  }

  double[] a() {
    return a;
  }

  double[] b() {
    return b;
  }

  Shape shapeOfA() {
    return Shape.of(texts.get("a.shape"), a);
  }

  Shape shapeOfB() {
    return Shape.of(texts.get("b.shape"), b);
  }

  boolean hasFunctions() {
    return hasFunctions;
  }

  int base() {
    return (int) number("base", 0);
  }

  /** Null if left out. */
  String text(String key) {
    return texts.get(key);
  }

  boolean has(String key) {
    return numbers.containsKey(key);
  }

  double number(String key, double otherwise) {
    Double value = numbers.get(key);
    return value == null ? otherwise : value;
  }

  boolean flag(String key) {
    return number(key, 0) != 0;
  }
}
