package dev.errc.cli.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.errc.cli.model.Plan;
import dev.errc.cli.model.Report;
import dev.errc.cli.model.Source;
import dev.errc.cli.model.Table;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Writes all the files of a plan. */
public final class PlanWriter {
  private PlanWriter() {}

  /**
   * Writes them into their package's folder under this one, or writes none. None replaces a file
   * that was read.
   */
  public static void write(Plan plan, Path folder, boolean force, Set<Path> read, Report report) {
    Source source = plan.table().source();
    String directory =
        source.packageName().isEmpty() ? "" : source.packageName().replace('.', '/') + "/";
    Map<String, byte[]> files = new TreeMap<>();
    sources(plan)
        .forEach(
            (type, text) ->
                files.put(
                    directory + type + ".java",
                    encoded(text.replace("\n", source.lineEnd()), source.charset())));
    for (Plan.Part part : plan.parts()) {
      TranslationWriter.write(part, source)
          .forEach(
              (name, text) ->
                  files.put(
                      directory + name, text.replace("\n", source.lineEnd()).getBytes(UTF_8)));
    }
    OutputFolder.write(folder, files, force, read, report);
  }

  /** The companion comes last, since what the others name in it cannot be private. */
  private static Map<String, String> sources(Plan plan) {
    Table table = plan.table();
    Homes homes = new Homes(plan);
    JavaFile companionFile = new JavaFile(table);
    Getters getters = new Getters(plan, homes, companionFile);
    Map<String, DeclarationWriter> declarations = new TreeMap<>();
    int firstRow = 0;
    for (Plan.Part part : plan.parts()) {
      declarations.put(
          part.declaration(),
          new DeclarationWriter(
              plan, part, firstRow, new Mover(plan, homes, getters, Homes.Home.DECLARATION)));
      firstRow += part.entries().size();
    }
    Map<String, String> sources = new TreeMap<>();
    if (table.isReplaceable()) {
      BridgeWriter.write(plan, new Mover(plan, homes, getters, Homes.Home.BRIDGE))
          .ifPresent(text -> sources.put(plan.bridgeName(), text));
      new CompanionWriter(plan, homes, getters, companionFile)
          .write()
          .ifPresent(text -> sources.put(plan.companionName(), text));
    }
    declarations.forEach(
        (name, writer) ->
            sources.put(
                name,
                writer.write(
                    sources.containsKey(plan.companionName()),
                    sources.containsKey(plan.bridgeName()))));
    if (plan.isSplit()) {
      sources.put(plan.prefix() + "Catalog", catalog(plan));
    }
    return sources;
  }

  private static String catalog(Plan plan) {
    JavaFile file = new JavaFile(plan.table());
    String domains =
        plan.parts().stream().map(part -> part.declaration() + ".class").collect(joining(", "));
    return file.around(
        "@%s(domains = {%s}, uniqueCodes = true)\npublic interface %sCatalog {}\n"
            .formatted(file.use("dev.errc.annotation.ErrorCatalog"), domains, plan.prefix()),
        false);
  }

  /** A project's compiler reads all its sources in one code page. What that lacks is escaped. */
  private static byte[] encoded(String text, Charset charset) {
    if (charset.equals(UTF_8)) {
      return text.getBytes(UTF_8);
    }
    CharsetEncoder encoder = charset.newEncoder();
    return text.chars()
        .mapToObj(
            letter ->
                encoder.canEncode((char) letter)
                    ? String.valueOf((char) letter)
                    : "\\u" + HexFormat.of().toHexDigits((char) letter))
        .collect(joining())
        .getBytes(charset);
  }
}
