package org.noncross.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.noncross.Statistic;
import org.noncross.inference.Warning;
import org.noncross.inference.Warnings;
import org.noncross.runtime.Caller;
import org.noncross.statistic.Catalogue;

/**
 * The named results of a call, in an order from which a host builds its own list in a few steps.
 * The first array of the {@link Message} holds the single numbers, and the others are the arrays.
 * Its text is words, each followed by the separator: the keys of the numbers, of the arrays and of
 * the texts, and then those texts. A text is a list if it ends in the character 30, as each of its
 * entries does.
 *
 * <p>The host raises the list "warnings", each with the class that "warning_kinds" names. A call
 * that failed has the texts "error" ("input", "memory" or "internal") and "message", and the
 * "reason" of a {@link org.noncross.runtime.BadInput} that has one.
 */
final class Reply {
  /** Stands between words. */
  static final String SEPARATOR = "\u001f";

  /** Follows each entry of a list. */
  static final String END_OF_ENTRY = "\u001e";

  private static final String VALUE = "value";

  private final Map<String, Double> numbers = new LinkedHashMap<>();
  private final Map<String, double[]> arrays = new LinkedHashMap<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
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
    numbers.put(key, value);
    return this;
  }

  Reply array(String key, double[] values) {
    arrays.put(key, values);
    return this;
  }

  Reply array(String key, int[] values) {
    return array(key, Arrays.stream(values).asDoubleStream().toArray());
  }

  /** Adds nothing for null. */
  Reply text(String key, Object value) {
    if (value != null) {
      texts.put(key, cleaned(value.toString()));
    }
    return this;
  }

  /** Adds nothing for an empty list. */
  Reply texts(String key, List<String> values) {
    StringBuilder list = new StringBuilder();
    for (String value : values) {
      list.append(cleaned(value)).append(END_OF_ENTRY);
    }
    if (!values.isEmpty()) {
      texts.put(key, list.toString());
    }
    return this;
  }

  private static String cleaned(String text) {
    return text.replace(SEPARATOR, " ").replace(END_OF_ENTRY, " ");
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

  /** As the last message of a call. */
  Message message() {
    double[] singles = new double[numbers.size()];
    int count = 0;
    for (double number : numbers.values()) {
      singles[count++] = number;
    }
    List<double[]> all = new ArrayList<>();
    all.add(singles);
    all.addAll(arrays.values());
    StringBuilder text = new StringBuilder(256);
    for (Collection<String> words :
        List.of(numbers.keySet(), arrays.keySet(), texts.keySet(), texts.values())) {
      for (String word : words) {
        text.append(word).append(SEPARATOR);
      }
    }
    return new Message(Message.Status.FINISHED, 1, 0, all, text.toString());
  }
}
