package org.noncross;

import java.util.function.Supplier;
import org.noncross.runtime.BadInput;

/** Thrown by a call on many {@link Sets} when one of them cannot be tested. */
public final class InvalidSetException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The index of the set. */
  private final int set;

  private InvalidSetException(BadInput cause) {
    super(cause.getMessage(), cause);
    set = cause.set();
  }

  /** The index of the first set that failed, counted from 0. */
  public int set() {
    return set;
  }

  /** Does work on many sets, and throws this exception if one of them is at fault. */
  static <T> T around(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput e) {
      throw e.set() < 0 ? e : new InvalidSetException(e);
    }
  }
}
