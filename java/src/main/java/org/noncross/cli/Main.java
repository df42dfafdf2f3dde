package org.noncross.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.noncross.Noncross;
import org.noncross.io.BadFile;
import org.noncross.runtime.Caller;
import org.noncross.runtime.Heap;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line: its commands, and the exit status of each kind of failure. */
@Command(
    name = "noncross",
    description = "Exact boundary-crossing probabilities of order statistics.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      BoundsCommands.Ncprob.class,
      StatisticCommands.Pvalue.class,
      StatisticCommands.Threshold.class,
      StatisticCommands.Bands.class,
      GofTestCommand.class,
      TwoSampleCommand.class,
      BoundsCommands.Crossprob.class,
      BoundsCommands.Simulate.class
    })
public final class Main {
  private static final int WRONG_USAGE = 1;
  private static final int CUT_SHORT = 2;
  private static final int BAD_VALUES = 3;

  /** crossprob_mc numbers its failures otherwise. */
  private static final int SIMULATION_CUT_SHORT = 1;

  private static final int SIMULATION_FAILED = 2;

  private final InputStream input;

  private Main(InputStream input) {
    this.input = input;
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // System.out would hide a failed write.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(args, System.in, out, new PrintWriter(System.err)));
  }

  static int run(String[] args, InputStream input, OutputStream output, PrintWriter err) {
    CheckedOutput checked = new CheckedOutput(output);
    PrintWriter out = new PrintWriter(checked, false, StandardCharsets.UTF_8);
    CommandLine line = new CommandLine(new Main(input)).setExpandAtFiles(false);
    line.setOut(out).setErr(err).setParameterExceptionHandler(Main::misused);
    line.setExecutionExceptionHandler((e, command, parsed) -> failed(e, command));
    try {
      int status = line.execute(args);
      out.flush();
      if (checked.failure == null) {
        return status;
      }
      err.println("noncross: cannot write to standard output: " + checked.failure.getMessage());
      List<CommandLine> commands = line.getParseResult().asCommandLineList();
      return simulates(commands.get(commands.size() - 1)) ? SIMULATION_FAILED : BAD_VALUES;
    } catch (OutOfMemoryError e) {
      return failed(Heap.exhausted(), line);
    } finally {
      err.flush();
    }
  }

  InputStream input() {
    return input;
  }

  private static int misused(ParameterException e, String[] args) {
    CommandLine command = e.getCommandLine();
    command.getErr().println("noncross: " + Caller.COMMAND_LINE.explain(e));
    command.usage(command.getErr(), CommandLine.Help.Ansi.OFF);
    // crossprob takes an unknown ALGORITHM before a FILE for a bad value.
    boolean unknownAlgorithm =
        e instanceof UnmatchedArgumentException
            && command.getParent() == null
            && args.length == 2
            && !args[0].startsWith("-");
    return simulates(command) ? SIMULATION_FAILED : unknownAlgorithm ? BAD_VALUES : WRONG_USAGE;
  }

  private static int failed(Exception e, CommandLine command) {
    String message =
        e instanceof IllegalArgumentException ? Caller.COMMAND_LINE.explain(e) : e.toString();
    command.getErr().println("noncross: " + message);
    if (e instanceof BadFile file && file.isCutShort()) {
      return simulates(command) ? SIMULATION_CUT_SHORT : CUT_SHORT;
    }
    return simulates(command) ? SIMULATION_FAILED : BAD_VALUES;
  }

  private static boolean simulates(CommandLine command) {
    return command.getCommand() instanceof BoundsCommands.Simulate;
  }

  /** Keeps the first failure to write, which a PrintWriter would discard, and writes no more. */
  private static final class CheckedOutput extends OutputStream {
    private final OutputStream target;
    private IOException failure;

    CheckedOutput(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        if (failure == null) {
          target.write(bytes, offset, length);
        }
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"noncross " + Noncross.version()};
    }
  }
}
