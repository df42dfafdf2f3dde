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
  private static final String TIED =
      "x has ties (%s repeat an earlier one), which a continuous null does not produce, and they"
          + " make the p-value too small";

  private static final String ESTIMATED =
      "the parameters of dist are the estimates from x itself, which makes the p-value far too large";

  /** Every warning that there is. The hosts make a class of each name, by which it is silenced. */
  public enum Kind {
    ATOMS("%s"),
    JUMPS(
        "dist jumps at the data, but is taken to be continuous, which makes the p-value too small:"
            + " give its atoms, or {integers}"),
    JUMPS_IN_BAND(
        "jumps",
        "dist jumps, but is taken to be continuous, so the level is below alpha: give its atoms,"
            + " or {integers}"),
    TIES_ON_GRID(
        "ties", TIED + "; if the data were rounded to steps of %s, give {resolution=%s}%s"),
    TIES(
        TIED
            + "; leave out any duplicated records, or if the data were rounded to steps of h,"
            + " give {resolution=h}%s%s"),
    TIES_IN_PVALUES("ties", TIED + "; use p-values with more digits, and leave out duplicates"),
    COARSER_GRID(
        "ties",
        "x lies on steps of %s, coarser than the resolution, and the empty cells between make the"
            + " p-value too small: give {resolution=%s}"),
    OWN_ESTIMATES(ESTIMATED + "; leave them out and give {fit}"),
    OWN_ESTIMATES_WITHOUT_FIT("own_estimates", ESTIMATED + "; leave them out and give {any_fit}"),
    OUTSIDE_SUPPORT(
        "x has %s outside the support of dist, which runs from %s to %s (such as %s), and that"
            + " makes the p-value small: check the unit and origin of x, and the parameters of dist"),
    TRUTH_WITHOUT_NULL(
        "outside_support",
        "with no dist the null is the uniform on [0, 1], but truth takes values outside that, which"
            + " makes the power large: give the null as dist"),
    FEW_HITS(
        "ks cannot find %s among a total of %s too small, however small they are, so"
            + " the p-value stays large: give {statistic=mn}"),
    NEAR_TIES(
        "x holds %s where y holds %s, which differ only by floating-point rounding but count as"
            + " different values, and that makes the p-value too small: give {resolution=%s}"),
    PAIRED_BY_POSITION(
        "x and y have no name in common, so their sets are paired by position, which may compare"
            + " unrelated ones: give them the same names, or if the order is meant, {unnamed}"),
    IMPOSSIBLE(
        "x[%s] is %s, which has probability zero under dist, or too little for a double (%s in"
            + " all)"),
    UPPER_BOUND(
        "x holds a value whose own p-value is too small for a double: the result is an upper"
            + " bound"),
    OFF_THE_CDF(
        "dist is exactly 0 or 1 at the data's extreme, so the p-value is 0: either it cannot"
            + " produce that value, or its tail is too small for its functions to return"),
    LIBERAL(
        "with %s rounded values or fewer, the bootstrap of a fit is liberal: a test at the level 0.05"
            + " rejects a true null with a probability of up to 0.08, so the p-value may be too small"),
    FAILED_RUNS(
        "the fit failed in %s of the %s runs, which count as at least as extreme as the data: that"
            + " makes the p-value too large, and a band too wide"),
    TOO_SMALL(
        "a set with no more values than the family has parameters cannot be fitted, and gets NaN"),
    EMPTY_SET("a set with no values gets NaN"),
    NOT_DRAWN("points at infinity on the horizontal axis count for the band, but are not drawn"),
    DEFAULT_PARAMETERS(
        "most points are outside the band of dist with its default parameters: give its"
            + " parameters, or estimate them with {fit}");

    private final String key;
    private final String text;

    Kind(String text) {
      this(null, text);
    }

    /** For another wording of a kind that has this key. */
    Kind(String key, String text) {
      this.key = key;
      this.text = text;
    }

    /** The warning of this kind with these figures. */
    public Warning with(Object... figures) {
      return new Warning(this, List.of(figures));
    }

    /** The name that the hosts know it by. */
    public String key() {
      return key != null ? key : name().toLowerCase(Locale.ROOT);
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
