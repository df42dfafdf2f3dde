package org.noncross.cli;

import org.noncross.Method;
import org.noncross.Noncross;
import org.noncross.Quantity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code noncross ncprob FILE}. */
@Command(name = "ncprob", description = "The probability that the order statistics stay in bounds.")
final class NcprobCommand extends FileCommand {
  @Option(names = "--log", description = "Print the natural logarithm.")
  private boolean log;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (the default), binomial, ks2001, mn2017, m2023 or mns2016.")
  private String method = Method.AUTO.toString();

  @Override
  public void run() {
    BoundsFile bounds = read().withEqualLengths();
    Quantity quantity = Quantity.of(crossing, log);
    output.print(
        Output.ALL_DIGITS,
        Noncross.ncprob(bounds.lower(), bounds.upper(), quantity, Method.of(method)));
  }
}
