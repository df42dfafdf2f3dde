package org.noncross.cli;

import java.util.Map;
import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.Quantity;
import org.noncross.runtime.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code crossprob ALGORITHM FILE}. It refuses what crossprob refuses, for scripts that check. */
@Command(
    name = "ecdf1-new",
    aliases = {"ecdf1-mns2016", "ecdf2-ks2001", "ecdf2-mn2017"},
    description = "As crossprob ALGORITHM FILE, on the default engine.")
final class CrossprobCommand extends FileCommand {
  private static final Map<String, Method> LITERAL =
      Map.of(
          "ecdf1-new", Method.M2023,
          "ecdf1-mns2016", Method.MNS2016,
          "ecdf2-ks2001", Method.KS2001,
          "ecdf2-mn2017", Method.MN2017);

  @Option(names = "--literal", description = "Run the named algorithm itself.")
  private boolean literal;

  @Override
  public void run() {
    BoundsFile bounds = read().withEqualLengths();
    if (calledAs().startsWith("ecdf1") && (bounds.lower() == null) == (bounds.upper() == null)) {
      throw new BadFile(
          bounds.upperLine(), calledAs() + " is one-sided: exactly one side must be empty");
    }
    requireAscending("lower", bounds.lower(), bounds.lowerLine());
    requireAscending("upper", bounds.upper(), bounds.upperLine());
    Method method = literal ? LITERAL.get(calledAs()) : Method.AUTO;
    output.print(
        Output.SIX_DIGITS,
        Noncross.ncprob(bounds.lower(), bounds.upper(), Quantity.of(crossing, false), method));
  }

  private static void requireAscending(String side, double[] bounds, int line) {
    for (int i = 0; bounds != null && i < bounds.length; i++) {
      if (bounds[i] < (i == 0 ? 0 : bounds[i - 1]) || bounds[i] > 1) {
        throw new BadFile(
            line,
            "the "
                + side
                + " bounds must be non-decreasing and in [0, 1], but number "
                + (i + 1)
                + " is "
                + BadInput.show(bounds[i])
                + "; the ncprob command takes any bounds");
      }
    }
  }
}
