package dev.errc.cli.compare;

import static java.util.Objects.requireNonNull;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Starts the comparison in a JVM of its own, since an enum may print, hang or exit. */
@CommandLine.Command(
    name = "compare",
    description =
        "Runs the old and the new version of an enum, and prints each way in which a caller could tell them apart.",
    sortOptions = false,
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:No difference was found.",
      "1:They differ.",
      "2:They could not be compared."
    })
public final class CompareCommand implements Callable<Integer> {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec command;

  @CommandLine.Parameters(paramLabel = "CLASS", description = "The enum's qualified name.")
  String name = "";

  @CommandLine.Option(
      names = "--old",
      required = true,
      paramLabel = "CLASS_PATH",
      description = "The old enum, and the libraries that it needs.")
  String oldPath = "";

  @CommandLine.Option(
      names = "--new",
      required = true,
      paramLabel = "CLASS_PATH",
      description = "The new enum, errc-annotations, and the libraries that it needs.")
  String newPath = "";

  @CommandLine.Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long one call may take. The default is 20.")
  int timeout = 20;

  /** For picocli. */
  public CompareCommand() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine console = requireNonNull(command).commandLine();
    if (timeout < 1) {
      throw new CommandLine.ParameterException(
          console, "--timeout is " + timeout + ". Give at least 1 second.");
    }
    Path result = Files.createTempFile("errc-compare", ".txt");
    try {
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  System.getProperty("java.class.path"),
                  ComparingJvm.class.getName(),
                  result.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      // Not as arguments, in which the launcher would expand an asterisk on Windows.
      try (DataOutputStream request = new DataOutputStream(process.getOutputStream())) {
        for (String text : List.of(name, oldPath, newPath, Integer.toString(timeout))) {
          ComparingJvm.writeText(request, text);
        }
      }
      int status = process.waitFor();
      String text = Files.readString(result);
      if (text.isEmpty()) {
        console
            .getErr()
            .println(
                "errc: The JVM that ran the enums ended with status "
                    + status
                    + " and no result. One of them may have halted it.");
        return ComparingJvm.NOT_COMPARED;
      }
      (status == ComparingJvm.NOT_COMPARED ? console.getErr() : console.getOut()).println(text);
      return status;
    } finally {
      Files.deleteIfExists(result);
    }
  }
}
