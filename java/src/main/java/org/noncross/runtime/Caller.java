package org.noncross.runtime;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Who reads a message. Errors and warnings are written once, with a phrase in braces wherever the
 * callers would type different things: "leave them out with {omit}", or with a value, "give
 * {statistic=mn}".
 */
public enum Caller {
  JAVA(0),
  R(1),
  PYTHON(0),
  COMMAND_LINE(1);

  private final int base;

  Caller(int base) {
    this.base = base;
  }

  /** A position that is counted from 0, as this caller counts it. */
  public int position(int index) {
    return index + base;
  }

  /** The text with its phrases in this caller's words. Any other braces stay as they are. */
  public String word(String text) {
    if (text.indexOf('{') < 0) {
      return text;
    }
    return Phrases.BRACES
        .matcher(text)
        .replaceAll(
            found -> {
              String[] phrase = Phrases.TABLE.get(found.group(1));
              String value = found.group(2) == null ? "" : found.group(2);
              return Matcher.quoteReplacement(
                  phrase == null ? found.group() : phrase[ordinal()].replace("%s", value));
            });
  }

  /** The message of an exception that the public API threw, in this caller's words. */
  public String explain(Throwable thrown) {
    Throwable cause = thrown.getCause() instanceof BadInput ? thrown.getCause() : thrown;
    if (cause instanceof BadInput bad) {
      return bad.message(this);
    }
    return cause instanceof Heap.TooSmall small ? small.message(this) : thrown.getMessage();
  }

  /** A class of its own, so that a call without messages does not load it. */
  private static final class Phrases {
    static final Pattern BRACES = Pattern.compile("\\{(\\w+)(?:=([^{}]*))?}");

    /** Each phrase for Java, R, Python and the command line. */
    static final Map<String, String[]> TABLE =
        Map.ofEntries(
            phrase("set", "set", "set", "set", "group"),
            phrase(
                "any_fit",
                "Distribution.fitted with your own estimator",
                "your estimator as fit = function(x) ...",
                "fit=True, or your estimator as fit=f",
                "your estimator as fit, in R or Python"),
            phrase("omit", "omitMissing", "na.rm = TRUE", "nan_policy=\"omit\"", "--omit-missing"),
            phrase("fit", "Distribution.fitted", "fit = TRUE", "fit=True", "--fit"),
            phrase(
                "integers",
                "integerAtoms()",
                "atoms = \"integers\"",
                "atoms=\"integers\"",
                "a discrete --dist"),
            phrase(
                "heap",
                "java -Xmx%s",
                "options(java.parameters = \"-Xmx%s\") in a new R session, before the first call",
                "the environment variable NONCROSS_JAVA_OPTIONS=-Xmx%s, set before the first call"
                    + " in a new process",
                "java -Xmx%s, or the environment variable NONCROSS_JAVA_OPTIONS=-Xmx%s for the"
                    + " command that pip installs"),
            phrase(
                "resolution",
                "DataOptions.resolution(%s)",
                "resolution = %s",
                "resolution=%s",
                "--resolution %s"),
            phrase(
                "statistic",
                "Statistic.of(\"%s\")",
                "statistic = \"%s\"",
                "statistic=\"%s\"",
                "--statistic %s"),
            phrase(
                "estimator",
                "Distribution.fitted with your own estimator",
                "your estimator as fit = function(x) ...",
                "your estimator as fit=f",
                "your estimator as fit, in R or Python"),
            phrase(
                "unnamed",
                "leave out Sets.named",
                "use unname(as.list(y))",
                "give y as a list of its sets",
                "leave out --by"),
            function("custom_statistic", "Statistic.custom"),
            function("gof_power", "gofPower"),
            function("qq_plot", "Plots.qq"),
            function("pp_plot", "Plots.pp"));

    private static Map.Entry<String, String[]> phrase(String key, String... words) {
      return Map.entry(key, words);
    }

    private static Map.Entry<String, String[]> function(String name, String inJava) {
      return phrase(name, inJava, name, name, name);
    }
  }
}
