package org.noncross.bridge;

import java.util.ArrayList;
import java.util.List;
import org.noncross.Fit;

/**
 * The named results of a call. Each has a word: "key" for a number and "#key" for an array, which
 * take the next of the arrays; "key=text" for a text; and "+key=text" for an entry of a list.
 *
 * <p>The host raises the list "warnings" as warnings. A call that failed has the texts "error"
 * ("input", "memory" or "internal") and "message", and the number "set" if one of many is at fault.
 */
final class Reply {
  /** Stands between words. */
  static final String SEPARATOR = "\u001f";

  private static final String VALUE = "value";

  private final List<String> words = new ArrayList<>();
  private final List<double[]> arrays = new ArrayList<>();

  /** The reply of a function whose result is one number. */
  static Reply of(double value) {
    return new Reply().number(VALUE, value);
  }

  /** The reply of a vectorised function: a number if there is only one. */
  static Reply of(double[] values) {
    return values.length == 1 ? of(values[0]) : new Reply().array(VALUE, values);
  }

  static Reply failed(String kind, String message) {
    return new Reply().text("error", kind).text("message", message);
  }

  Reply number(String key, double value) {
    words.add(key);
    arrays.add(new double[] {value});
    return this;
  }

  Reply array(String key, double[] values) {
    words.add("#" + key);
    arrays.add(values);
    return this;
  }

  /** Adds nothing for null. */
  Reply text(String key, Object value) {
    if (value != null) {
      words.add(key + "=" + value.toString().replace(SEPARATOR, " "));
    }
    return this;
  }

  /** Adds nothing for an empty list. */
  Reply texts(String key, List<String> values) {
    for (String value : values) {
      text("+" + key, value);
    }
    return this;
  }

  /** Adds nothing for null. */
  Reply fit(Fit fit) {
    if (fit == null) {
      return this;
    }
    return texts("parameters", fit.names())
        .array("estimates", fit.estimates())
        .number("runs", fit.runs())
        .number("standard_error", fit.standardError());
  }

  Reply warnings(List<String> warnings) {
    return texts("warnings", warnings);
  }

  /** With the position that a warning may start with, as in "x[3] ...", counted from this base. */
  Reply countedFrom(int base) {
    for (int k = 0; base != 0 && k < words.size(); k++) {
      String word = words.get(k);
      int open = word.indexOf('[');
      if (word.startsWith("+warnings=") && open >= 0 && open < word.indexOf(' ')) {
        int close = word.indexOf(']', open);
        int position = Integer.parseInt(word, open + 1, close, 10) + base;
        words.set(k, word.substring(0, open + 1) + position + word.substring(close));
      }
    }
    return this;
  }

  /** The value if there is nothing else, or else NaN. */
  double loneValue() {
    return words.size() == 1 && words.get(0).equals(VALUE) ? arrays.get(0)[0] : Double.NaN;
  }

  List<double[]> arrays() {
    return arrays;
  }

  String words() {
    return String.join(SEPARATOR, words);
  }
}
