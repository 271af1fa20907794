package dev.errc.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;

/**
 * The command line. The exit status is grep's: 0 if a line matched, 1 if none did, 2 on trouble.
 */
public final class LogSearch {
  private final FileAccess files;
  private final OutputStream out;
  private final PrintStream err;
  private final Locale locale;
  private boolean troubled;
  private boolean skipsMissingFiles;

  LogSearch(InputStream in, OutputStream out, PrintStream err, Locale locale) {
    this.files = new FileAccess(in);
    this.out = out;
    this.err = err;
    this.locale = locale;
  }

  /** Runs one command. */
  public static void main(String[] args) {
    // System.out would hide a full disk or a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    System.exit(new LogSearch(System.in, out, System.err, Locale.getDefault()).run(List.of(args)));
  }

  int run(List<String> all) {
    skipsMissingFiles = all.indexOf("--skip-missing") == 0;
    List<String> args = all.subList(skipsMissingFiles ? 1 : 0, all.size());
    try {
      if (args.isEmpty()) {
        throw new CommandException.NoCommand();
      }
      return switch (args.get(0)) {
        case "search" -> search(args);
        case "pack" -> pack(args);
        case "explain" -> explain(args);
        default -> throw new CommandException.UnknownCommand(args.get(0));
      };
    } catch (CodedException e) {
      report(e);
      return 2;
    }
  }

  private int search(List<String> args) {
    if (args.size() < 2) {
      throw new CommandException.TooFewArguments("search");
    }
    Search search =
        new Search(
            Wildcard.parse(args.get(1)),
            files,
            new OutputStreamWriter(out, UTF_8),
            this::reportOrSkip);
    boolean matched = search.search(args.size() == 2 ? List.of("-") : args.subList(2, args.size()));
    return troubled ? 2 : matched ? 0 : 1;
  }

  private int pack(List<String> args) {
    if (args.size() < 3) {
      throw new CommandException.TooFewArguments("pack");
    }
    new Pack(files, args.get(1)).pack(args.subList(2, args.size()));
    return 0;
  }

  private int explain(List<String> args) {
    if (args.size() < 2) {
      throw new CommandException.TooFewArguments("explain");
    }
    String id = args.get(1);
    ErrorCode code =
        LogSearchRegistry.INSTANCE.find(id).orElseThrow(() -> new CommandException.UnknownId(id));
    String text =
        code.message(locale) + code.help(locale).map(help -> "\n  " + help).orElse("") + "\n";
    FileAccess.PRINTING.run(() -> out.write(text.getBytes(UTF_8)));
    return 0;
  }

  /**
   * It asks for the condition, so it needs no change when another error comes to mean "missing".
   */
  private void reportOrSkip(CodedError error) {
    report(error);
    if (skipsMissingFiles && error.is(TroubleCondition.MISSING_FILE)) {
      err.println(
          "  skipped, since "
              + error.errorCode().name()
              + " "
              + error.errorArguments()
              + " meets the condition "
              + TroubleCondition.MISSING_FILE.name());
    } else {
      troubled = true;
    }
  }

  /** The condition's friendly sentence, the specific message and the id, then any help. */
  private void report(CodedError error) {
    ErrorCode code = error.errorCode();
    String sentence =
        TroubleCondition.of(code).map(trouble -> trouble.message(locale) + " ").orElse("");
    err.println("logsearch: " + sentence + error.errorMessage(locale) + " [" + code.id() + "]");
    code.help(locale).ifPresent(help -> err.println("  " + help));
  }
}
