package org.noncross.runtime;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.StringJoiner;

/** Equality and text for records that hold arrays, which Java compares and prints by address. */
public final class Records {
  /** A longer array is shown by its ends. */
  private static final int SHOWN = 6;

  private Records() {}

  /** Whether the two are of one class and have equal components; NaN equals NaN. */
  public static boolean equal(Record one, Object other) {
    return other != null
        && one.getClass() == other.getClass()
        && Arrays.deepEquals(components(one), components((Record) other));
  }

  /** A hash code that agrees with {@link #equal}. */
  public static int hash(Record record) {
    return Arrays.deepHashCode(components(record));
  }

  /** As a record's own text, with the contents of its arrays. */
  public static String show(Record record) {
    RecordComponent[] names = record.getClass().getRecordComponents();
    Object[] values = components(record);
    StringJoiner text = new StringJoiner(", ", record.getClass().getSimpleName() + "[", "]");
    for (int k = 0; k < values.length; k++) {
      boolean isArray = values[k] != null && values[k].getClass().isArray();
      text.add(names[k].getName() + "=" + (isArray ? showArray(values[k]) : values[k]));
    }
    return text.toString();
  }

  private static String showArray(Object array) {
    int length = Array.getLength(array);
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < length; i++) {
      if (i == SHOWN / 2 && length > SHOWN) {
        text.add("... " + (length - SHOWN) + " more ...");
        i = length - SHOWN / 2;
      }
      text.add(String.valueOf(Array.get(array, i)));
    }
    return text.toString();
  }

  private static Object[] components(Record record) {
    RecordComponent[] components = record.getClass().getRecordComponents();
    Object[] values = new Object[components.length];
    try {
      for (int k = 0; k < values.length; k++) {
        values[k] = components[k].getAccessor().invoke(record);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return values;
  }
}
