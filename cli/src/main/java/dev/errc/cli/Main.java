package dev.errc.cli;

import dev.errc.cli.compare.CompareCommand;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import picocli.CommandLine;

/** The command {@code errc}. */
@CommandLine.Command(
    name = "errc",
    description = "Tools for errc.",
    subcommands = {ImportCommand.class, CompareCommand.class},
    scope = CommandLine.ScopeType.INHERIT)
public final class Main {
  /** The parser recurses once for each part of a long concatenation. */
  private static final long STACK_BYTES = 256L << 20;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    new Thread(null, () -> System.exit(run(out, err, arguments)), "errc", STACK_BYTES).start();
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true);
    try {
      return command
          .setExitCodeExceptionMapper(failure -> ImportCommand.NOTHING_WRITTEN)
          .execute(arguments);
    } catch (StackOverflowError | OutOfMemoryError tooComplex) {
      err.println(
          "errc: The source is too large or too deeply nested. Import a smaller part of it.");
      return ImportCommand.NOTHING_WRITTEN;
    }
  }
}
