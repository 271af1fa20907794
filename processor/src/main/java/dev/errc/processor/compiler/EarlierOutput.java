package dev.errc.processor.compiler;

import dev.errc.processor.model.Domain;
import dev.errc.processor.model.GeneratedName;
import dev.errc.spi.Generated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * Finds what the rest of a module holds already, where a build compiles only some of its sources. A
 * full build would see those declarations too, and must come to the same result.
 */
public final class EarlierOutput {
  private static final Pattern INTERFACE = Pattern.compile("\\s*\"interface\": \"([^\"]+)\",");
  private static final int LINES_BEFORE_THE_ERRORS = 5;

  private final Compilation compilation;

  public EarlierOutput(Compilation compilation) {
    this.compilation = compilation;
  }

  /** What has a name that this declaration would generate, if anything else does. */
  public Optional<String> ownerOf(GeneratedName name, TypeElement declaration) {
    TypeElement existing = compilation.find(name.qualified(), declaration);
    if (existing == null) {
      return Optional.empty();
    } else if (!Annotations.has(existing, Generated.class)) {
      return Optional.of("an existing type");
    }
    String from = Annotations.siteOf(existing, Generated.class).text("from");
    return isCompiledAlready(from, declaration) ? Optional.of(from) : Optional.empty();
  }

  /** The interface of another domain of this name, if one is among the module's classes. */
  public Optional<String> namesakeOf(Domain domain) {
    Path json =
        compilation
            .files()
            .classFolder(domain.origin().element())
            .map(folder -> folder.resolve(domain.jsonPath()))
            .orElse(null);
    if (json == null || !Files.isRegularFile(json)) {
      return Optional.empty();
    }
    try (Stream<String> lines = Files.lines(json)) {
      return lines
          .limit(LINES_BEFORE_THE_ERRORS)
          .map(INTERFACE::matcher)
          .filter(Matcher::matches)
          .map(line -> line.group(1))
          .filter(name -> isCompiledAlready(name, domain.origin().element()))
          .findFirst();
    } catch (IOException | UncheckedIOException unreadable) {
      return Optional.empty(); // It is about to be written again.
    }
  }

  /** Whether the interface still exists, but is not among this compile's sources. */
  private boolean isCompiledAlready(String name, TypeElement from) {
    return !name.isEmpty()
        && !compilation.isDeclaredHere(name)
        && compilation.find(name, from) != null;
  }
}
