package dev.errc.processor.read;

import dev.errc.internal.SavedText;
import dev.errc.internal.TranslationFile;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Text;
import dev.errc.processor.model.Translation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of a declaration's locales. */
public final class TranslationReader {
  private final Filer filer;
  private final ClassOutput classes;
  private final List<Path> folders;

  /** With no folders, it asks the compiler. */
  public TranslationReader(Filer filer, ClassOutput classes, List<Path> folders) {
    this.filer = filer;
    this.classes = classes;
    this.folders = folders;
  }

  /** The translations, less those that the findings say could not be read. */
  public List<Translation> read(Origin origin, List<Text> tags, Findings findings) {
    Set<Locale> seen = new HashSet<>();
    List<Translation> translations = new ArrayList<>();
    for (Text tag : tags) {
      Locale locale = localeOf(tag.value());
      if (locale == null || !seen.add(locale)) {
        findings.add(
            locale == null ? Mistake.BAD_LOCALE : Mistake.REPEATED_LOCALE, tag.site(), tag.value());
        continue;
      }
      String name = TranslationFile.name(origin.simpleName(), locale);
      String file =
          origin.packageName().isEmpty()
              ? name
              : origin.packageName().replace('.', '/') + "/" + name;
      try (InputStream in = open(origin.packageName(), name, file)) {
        if (in == null) {
          findings.add(
              Mistake.MISSING_TRANSLATION,
              tag.site(),
              file,
              folders.isEmpty() ? "among the resources" : "in " + folders);
        } else {
          byte[] bytes = in.readNBytes(SavedText.MAX_BYTES + 1);
          List<TranslationFile.Entry> entries =
              TranslationFile.parse(new ByteArrayInputStream(bytes));
          Translation translation = new Translation(locale, tag.site(), file, entries);
          translations.add(translation);
          SavedEncoding.check(translation, bytes, findings);
        }
      } catch (IOException failure) {
        findings.add(Mistake.IO_FAILURE, tag.site(), "read " + file, failure);
      }
    }
    return translations;
  }

  static @Nullable Locale localeOf(String tag) {
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      return locale.getLanguage().matches("[a-z]{2,3}") && !locale.hasExtensions() ? locale : null;
    } catch (IllformedLocaleException malformed) {
      return null;
    }
  }

  private @Nullable InputStream open(String packageName, String name, String file)
      throws IOException {
    if (!folders.isEmpty()) {
      return fromFolders(folders, file);
    }
    InputStream copied = fromCompiler(packageName, name);
    return copied != null ? copied : fromFolders(mavensResources(), file);
  }

  /** An IDE may compile a Maven project before it copies the resources. */
  private List<Path> mavensResources() {
    Path output = classes.folder().orElse(Path.of(""));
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

  /** Maven copies resources to the class output before it compiles. */
  private @Nullable InputStream fromCompiler(String packageName, String name) {
    return Stream.of(
            StandardLocation.CLASS_OUTPUT,
            StandardLocation.SOURCE_PATH,
            StandardLocation.CLASS_PATH)
        .flatMap(location -> open(location, packageName, name).stream())
        .findFirst()
        .orElse(null);
  }

  private Optional<InputStream> open(StandardLocation location, String packageName, String name) {
    try {
      return Optional.of(filer.getResource(location, packageName, name).openInputStream());
    } catch (IOException | RuntimeException absent) { // Each compiler has its own way to say so.
      return Optional.empty();
    }
  }
}
