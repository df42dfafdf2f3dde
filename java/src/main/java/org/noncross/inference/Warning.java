package org.noncross.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.noncross.runtime.BadInput;
import org.noncross.runtime.Caller;

/**
 * A reason to doubt a result. It holds no words until a {@link Caller} asks for them.
 *
 * @param figures what takes the place of each "%s" in the text of the kind
 */
public record Warning(Kind kind, List<Object> figures) {
  /** Every warning that there is. The hosts make a class of each name, by which it is silenced. */
  public enum Kind {
    ATOMS("%s"),
    JUMPS(
        "dist jumps at the data, but is taken to be continuous: the p-value is not exact; give its"
            + " atoms, or {integers}"),
    JUMPS_IN_BAND(
        "dist jumps, but is taken to be continuous, so the level is below alpha: give its atoms,"
            + " or {integers}"),
    TIES(
        "x has ties, which a continuous null does not produce: the p-value is not exact; for a"
            + " null that jumps, give dist with its atoms"),
    IMPOSSIBLE(
        "x[%s] is %s, which has probability zero under dist, or too little for a double (%s in"
            + " all)"),
    UPPER_BOUND(
        "x holds a value whose own p-value is too small for a double: the result is an upper"
            + " bound"),
    OFF_THE_CDF(
        "dist is exactly 0 or 1 at the data's extreme, so the p-value is 0: either it cannot"
            + " produce that value, or its tail is too small for its functions to return"),
    EMPTY_SET("a set with no values gets NaN"),
    NOT_DRAWN("points at infinity on the horizontal axis count for the band, but are not drawn"),
    DEFAULT_PARAMETERS(
        "most points are outside the band of dist with its default parameters: give its"
            + " parameters, or for a normal, lognormal or exponential null estimate them with"
            + " {fit}");

    private final String text;

    Kind(String text) {
      this.text = text;
    }

    /** The warning of this kind with these figures. */
    public Warning with(Object... figures) {
      return new Warning(this, List.of(figures));
    }

    /** The name that the hosts know it by. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A figure that is a position in the user's array, counted from 0. */
  record Position(int index) {}

  /** The whole sentence. */
  String text(Caller caller) {
    List<String> shown = new ArrayList<>();
    for (Object figure : figures) {
      if (figure instanceof Position position) {
        shown.add(String.valueOf(caller.position(position.index())));
      } else {
        shown.add(figure instanceof Double x ? BadInput.show(x) : figure.toString());
      }
    }
    return caller.word(kind.text.formatted(shown.toArray()));
  }

  /** Such as "1 value" or "3 values". */
  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
