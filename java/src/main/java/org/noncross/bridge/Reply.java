package org.noncross.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.noncross.Statistic;
import org.noncross.inference.Warning;
import org.noncross.inference.Warnings;
import org.noncross.runtime.Caller;
import org.noncross.statistic.Catalogue;

/**
 * The named results of a call. Each has a word: "key" for a number and "#key" for an array, which
 * take the next of the arrays; "key=text" for a text; and "+key=text" for an entry of a list.
 *
 * <p>The host raises the list "warnings", each with the class that "warning_kinds" names. A call
 * that failed has the texts "error" ("input", "memory" or "internal") and "message", and the
 * "reason" of a {@link org.noncross.runtime.BadInput} that has one.
 */
final class Reply {
  /** Stands between words. */
  static final String SEPARATOR = "\u001f";

  private static final String VALUE = "value";

  private final List<String> words = new ArrayList<>();
  private final List<double[]> arrays = new ArrayList<>();
  private Warnings warnings;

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

  Reply array(String key, int[] values) {
    return array(key, Arrays.stream(values).asDoubleStream().toArray());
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

  /** The statistic's name in full. */
  Reply title(Statistic statistic) {
    return text("statistic_title", Catalogue.title(statistic.name()));
  }

  /** The "resolution" of a request, if it has one. */
  Reply resolution(Request request) {
    return request.has("resolution") ? number("resolution", request.number("resolution", 0)) : this;
  }

  /** Takes the warnings of a result of the public API, which are still values. */
  Reply warnings(List<String> ofResult) {
    warnings = Warnings.behind(ofResult);
    return this;
  }

  /** Adds to those warnings. */
  void warn(Warning warning) {
    warnings.note(warning);
  }

  /** With its warnings in the host's words. */
  Reply wordedFor(Caller caller) {
    if (warnings == null || warnings.isEmpty()) {
      return this;
    }
    return texts("warnings", warnings.texts(caller))
        .texts("warning_kinds", warnings.kinds().stream().map(Warning.Kind::key).toList());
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
