package dev.errc.processor.read.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.errc.internal.translation.SavedText;
import dev.errc.internal.translation.TranslationFile;
import dev.errc.processor.compiler.CompilerFiles;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Text;
import dev.errc.processor.model.Translation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of a declaration's locales. */
public final class TranslationReader {
  private final CompilerFiles files;
  private final List<Path> folders;

  /** With no folders, it asks the compiler. */
  public TranslationReader(CompilerFiles files, List<Path> folders) {
    this.files = files;
    this.folders = folders;
  }

  /** One for each listed locale. */
  public List<Translation> read(Declaration declaration) {
    return declaration.locales().stream().map(tag -> read(declaration.origin(), tag)).toList();
  }

  private Translation read(Origin origin, Text tag) {
    Locale locale = Translation.localeOf(tag.value());
    if (locale == null) {
      return new Translation(tag, null, "", new Translation.Missing(folders));
    }
    String name = TranslationFile.name(origin.simpleName(), locale);
    try (InputStream in = open(origin, name)) {
      return new Translation(
          tag,
          locale,
          origin.pathOf(name),
          in == null ? new Translation.Missing(folders) : contentOf(in));
    } catch (IOException failure) {
      return new Translation(tag, locale, origin.pathOf(name), new Translation.Unreadable(failure));
    }
  }

  private static Translation.Found contentOf(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(SavedText.MAX_BYTES + 1);
    return new Translation.Found(
        new String(bytes, ISO_8859_1), TranslationFile.parse(new ByteArrayInputStream(bytes)));
  }

  private @Nullable InputStream open(Origin origin, String name) throws IOException {
    if (!folders.isEmpty()) {
      return fromFolders(folders, origin.pathOf(name));
    }
    // Maven copies resources to the class output before it compiles.
    Optional<InputStream> copied =
        Stream.of(
                StandardLocation.CLASS_OUTPUT,
                StandardLocation.SOURCE_PATH,
                StandardLocation.MODULE_SOURCE_PATH,
                StandardLocation.CLASS_PATH)
            .flatMap(
                location ->
                    files.open(origin.element(), location, origin.packageName(), name).stream())
            .findFirst();
    return copied.isPresent()
        ? copied.get()
        : fromFolders(mavensResources(origin), origin.pathOf(name));
  }

  /** An IDE may compile a Maven project before it copies the resources. */
  private List<Path> mavensResources(Origin origin) {
    Path output = files.classFolder(origin.element()).orElse(Path.of(""));
    String sourceSet =
        output.endsWith("target/classes")
            ? "main"
            : output.endsWith("target/test-classes") ? "test" : null;
    return sourceSet == null
        ? List.of()
        : List.of(output.resolve("../../src/" + sourceSet + "/resources").normalize());
  }

  private static @Nullable InputStream fromFolders(List<Path> folders, String file)
      throws IOException {
    for (Path folder : folders) {
      if (Files.exists(folder.resolve(file))) {
        return Files.newInputStream(folder.resolve(file));
      }
    }
    return null;
  }
}
