package org.noncross.bridge;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.noncross.Statistic;
import org.noncross.runtime.Caller;
import org.noncross.runtime.Checks;
import org.noncross.runtime.Heap;
import org.noncross.runtime.Tentative;

/**
 * The named arguments of a call. The first word names the handler, and each later one an argument:
 *
 * <ul>
 *   <li>"key=text" is a text.
 *   <li>"key" takes the next of the numbers. It also serves as an array of length 1.
 *   <li>"#key" is an array, and takes its rank, its dimensions and its contents from the numbers.
 *   <li>"@key" is a host function. They are counted from 0 in the order of the words.
 *   <li>"&amp;key" is a long array, and takes only its rank and dimensions. It counts as a host
 *       function with no arguments, which is asked for the contents if the heap has room.
 * </ul>
 *
 * An argument that is left out has no word. R sends the flag "r": it counts positions from 1, and
 * stores a matrix by columns.
 */
final class Request {
  private final Host host;
  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, double[]> arrays = new HashMap<>();
  private final Map<String, Shape> shapes = new HashMap<>();
  private final List<String> callbacks = new ArrayList<>();

  Request(String[] words, DoubleBuffer numbers, Host host) {
    this.host = host;
    for (int i = 1; i < words.length; i++) {
      String word = words[i];
      int equals = word.indexOf('=');
      char mark = word.charAt(0);
      if (equals >= 0) {
        texts.put(word.substring(0, equals), word.substring(equals + 1));
      } else if (mark == '@') {
        callbacks.add(word);
      } else if (mark == '&') {
        callbacks.add(word);
        shapes.put(word.substring(1), Shape.read(numbers));
      } else if (mark == '#') {
        String key = word.substring(1);
        Shape shape = Shape.read(numbers);
        double[] values = new double[shape.size()];
        numbers.get(values);
        shapes.put(key, shape);
        arrays.put(key, values);
      } else {
        arrays.put(word, new double[] {numbers.get()});
      }
    }
  }

  boolean needsHost() {
    return !callbacks.isEmpty();
  }

  /** Asks the host for the long arrays, once it is known that they fit. */
  Request withArraysFetched() {
    long doubles = 0;
    for (String word : callbacks) {
      if (word.charAt(0) == '&') {
        Shape shape = shape(word.substring(1));
        Checks.sampleSize(word.substring(1), shape.last());
        doubles += shape.count();
        Heap.require(2 * doubles);
      }
    }
    for (int k = 0; k < callbacks.size(); k++) {
      if (callbacks.get(k).charAt(0) == '&') {
        arrays.put(callbacks.get(k).substring(1), host.ask(k, false));
      }
    }
    return this;
  }

  /** The host, for the words of its messages. */
  Caller caller() {
    return flag("r") ? Caller.R : Caller.PYTHON;
  }

  /** Whether there is an argument of any kind with this key. */
  boolean has(String key) {
    return arrays.containsKey(key) || texts.containsKey(key) || callback(key) >= 0;
  }

  /** Null if left out. */
  String text(String key) {
    return texts.get(key);
  }

  /** A text that is a list, each of whose entries ends in the character 30. */
  List<String> texts(String key) {
    String[] entries = text(key).split(Reply.END_OF_ENTRY, -1);
    return Arrays.asList(entries).subList(0, entries.length - 1);
  }

  double number(String key, double otherwise) {
    double[] value = arrays.get(key);
    return value == null ? otherwise : value[0];
  }

  boolean flag(String key) {
    return number(key, 0) != 0;
  }

  /** The contents in the host's order; null if left out. */
  double[] array(String key) {
    return arrays.get(key);
  }

  /** The number of entries of an array; 0 if left out. */
  double size(String key) {
    double[] values = arrays.get(key);
    return values == null ? 0 : values.length;
  }

  Shape shape(String key) {
    Shape shape = shapes.get(key);
    return shape == null ? new Shape(new int[] {(int) size(key)}) : shape;
  }

  int rank(String key) {
    return shapes.containsKey(key) ? shapes.get(key).rank() : 1;
  }

  /** As {@link #array}, but the request lets go of it. */
  double[] take(String key) {
    return arrays.remove(key);
  }

  /** The rows of a matrix. The request gives up its own copy. */
  double[][] takeRows(String key) {
    return shape(key).rows(take(key), flag("r"));
  }

  /** A vectorised host function; null if left out. */
  UnaryOperator<double[]> function(String key) {
    int index = callback(key);
    // Only the probe of a cdf's limits starts at -Inf.
    return index < 0
        ? null
        : x -> host.ask(index, Tentative.isActive() || x[0] == Double.NEGATIVE_INFINITY, x);
  }

  /** A host function of points and these parameters; null if left out. */
  UnaryOperator<double[]> function(String key, double[] parameters) {
    int index = callback(key);
    return index < 0 ? null : x -> host.ask(index, Tentative.isActive(), x, parameters);
  }

  /** A host function of indices, a sample size and points; null if left out. */
  Statistic.Term term(String key) {
    int index = callback(key);
    if (index < 0) {
      return null;
    }
    return (i, n, x) ->
        host.ask(index, false, Arrays.stream(i).asDoubleStream().toArray(), new double[] {n}, x);
  }

  private int callback(String key) {
    return callbacks.isEmpty() ? -1 : callbacks.indexOf("@" + key);
  }
}
