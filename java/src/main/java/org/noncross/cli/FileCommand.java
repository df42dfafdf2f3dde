package org.noncross.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the commands that read a bounds file share. */
abstract class FileCommand implements Runnable {
  @Mixin Output output;

  @Option(names = "--crossing", description = "Print the probability of crossing instead.")
  boolean crossing;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "A line of lower and a line of upper bounds (empty for a free side), or columns headed"
              + " lower and upper; - for standard input.")
  private String file;

  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  BoundsFile read() {
    return BoundsFile.read(file, main.input(), output::warn);
  }

  /** Which of its names the command was called by. */
  String calledAs() {
    return spec.root().commandLine().getParseResult().originalArgs().get(0);
  }
}
