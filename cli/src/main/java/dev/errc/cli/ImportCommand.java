package dev.errc.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Reads a hand-written catalogue, and writes its declaration. It never runs what it reads. */
@CommandLine.Command(
    name = "import",
    description = "Turns a hand-written enum or class of error codes into an errc declaration.",
    sortOptions = false,
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:The result is complete.",
      "1:It was written, but a person must decide something.",
      "2:Nothing was written."
    })
final class ImportCommand implements Callable<Integer> {
  static final int NOTHING_WRITTEN = 2;

  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec command;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "The catalogue's source, then any sources with constants or enums that it uses.")
  List<Path> files = new ArrayList<>();

  @CommandLine.Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to.")
  Path out = Path.of("");

  @CommandLine.Option(names = "--force", description = "Overwrites files in that folder.")
  boolean force;

  @CommandLine.Mixin ImportOptions options = new ImportOptions();

  @Override
  public Integer call() {
    CommandLine console = requireNonNull(command).commandLine();
    Report report = new Report();
    try {
      OutputFolder.write(out, convert(report), force, report);
    } catch (Refusal refusal) {
      console.getErr().println("errc: " + refusal.getMessage());
      return NOTHING_WRITTEN;
    }
    report.print(console.getOut());
    return report.needsAPerson() ? 1 : 0;
  }

  /** The text of each file to write, by its path under the output folder. */
  private Map<String, String> convert(Report report) {
    List<Path> bundles = new ArrayList<>(options.bundles);
    List<Source> sources = new ArrayList<>();
    for (Path file : files) {
      if (file.toString().endsWith(".properties")) {
        bundles.add(file);
      } else {
        sources.add(Source.parse(file, options.encoding));
      }
    }
    if (sources.isEmpty()) {
      throw new Refusal("No Java source was given. Name the file of the enum or class first.");
    }
    Bundles texts = Bundles.read(bundles, options.encoding, report);
    Table table = TableFinder.find(sources, options.type, !texts.isEmpty(), report);
    Conversion conversion = Converter.convert(table, texts, options, report);
    Map<String, String> written = new TreeMap<>();
    Optional<String> bridge = BridgeWriter.write(conversion, report);
    bridge.ifPresent(text -> written.put(conversion.bridgeName() + ".java", text));
    written.putAll(DeclarationWriter.write(conversion, bridge.isPresent()));
    written.putAll(TranslationWriter.write(conversion));
    String folder = table.source().packageName().replace('.', '/');
    Map<String, String> placed = new TreeMap<>();
    written.forEach(
        (name, text) -> placed.put(folder.isEmpty() ? name : folder + "/" + name, text));
    return placed;
  }
}
