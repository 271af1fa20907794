package dev.errc.cli;

import static java.util.Objects.requireNonNull;

import dev.errc.cli.decide.Planner;
import dev.errc.cli.model.Bundles;
import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Table;
import dev.errc.cli.read.BundleReader;
import dev.errc.cli.read.TableReader;
import dev.errc.cli.write.PlanWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
          "The catalogue's source, then any sources that it uses from another source root.")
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
      run(report);
    } catch (Refusal refusal) {
      console.getErr().println("errc: " + refusal.getMessage());
      return NOTHING_WRITTEN;
    }
    report.print(console.getOut());
    return report.needsAPerson() ? 1 : 0;
  }

  private void run(Report report) {
    List<Path> bundleFiles = new ArrayList<>(options.bundles);
    List<Path> sources = new ArrayList<>();
    files.forEach(
        file ->
            (file.toString().matches("(?is).*\\.properties") ? bundleFiles : sources).add(file));
    if (sources.isEmpty()) {
      throw new Refusal("No Java source was given. Name the file of the enum or class first.");
    }
    Table table = TableReader.read(sources, options.type, options.encoding, report);
    Bundles bundles = BundleReader.read(bundleFiles, options.encoding, report);
    Plan plan = Planner.plan(table, bundles, options.choices(), report);
    Set<Path> read = new HashSet<>(sources);
    bundles
        .byLanguage()
        .values()
        .forEach(texts -> texts.forEach(text -> read.add(text.place().file())));
    PlanWriter.write(plan, out, force, read, report);
  }
}
