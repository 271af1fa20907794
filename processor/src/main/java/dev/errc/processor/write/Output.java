package dev.errc.processor.write;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.CompilerFiles;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Origin;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/** Creates the files of a declaration in the compiler's folders. */
final class Output {
  private final Compilation compilation;
  private final CompilerFiles files;
  private final Origin origin;

  Output(Compilation compilation, Origin origin) {
    this.compilation = compilation;
    this.files = compilation.files();
    this.origin = origin;
  }

  /**
   * An incremental build hands over every declaration, and mostly still has its classes. If one
   * source has changed, all are written, because Gradle replaces its list of the declaration's
   * types.
   */
  List<WriteFailure> writeSources(List<SourceFile> sources) {
    if (compilation.sources().isRecalled(origin.element())
        && sources.stream().allMatch(source -> isCompiled(source) && isWritten(source))) {
      return List.of();
    }
    return sources.stream().flatMap(source -> write(source).stream()).toList();
  }

  List<WriteFailure> writeResources(List<GeneratedFile> resources, TypeElement from) {
    return resources.stream().flatMap(resource -> write(resource, from).stream()).toList();
  }

  private Optional<WriteFailure> write(GeneratedFile file, TypeElement from) {
    try (OutputStream out =
        files.createResource(from, file.location(), file.path()).openOutputStream()) {
      out.write(file.text().getBytes(UTF_8));
      return Optional.empty();
    } catch (IOException failure) {
      return Optional.of(new WriteFailure.Refused(origin.site(), file.path(), failure.toString()));
    }
  }

  private Optional<WriteFailure> write(SourceFile file) {
    try (OutputStream out = files.createSource(origin.element(), nameOf(file)).openOutputStream()) {
      out.write(file.text().getBytes(US_ASCII));
      return Optional.empty();
    } catch (FilerException isAnInput) {
      // Some builds hand the compiler what it generated last time, which it then will not replace.
      return isWritten(file)
          ? Optional.empty()
          : Optional.of(new WriteFailure.Outdated(origin.site(), nameOf(file)));
    } catch (IOException failure) {
      return Optional.of(new WriteFailure.Refused(origin.site(), nameOf(file), failure.toString()));
    }
  }

  private boolean isCompiled(SourceFile file) {
    return compilation.find(nameOf(file), origin.element()) != null;
  }

  private boolean isWritten(SourceFile file) {
    String path = origin.pathOf(file.simpleName() + ".java");
    return files
        .written(origin.element(), StandardLocation.SOURCE_OUTPUT, path)
        .filter(file.text()::equals)
        .isPresent();
  }

  private String nameOf(SourceFile file) {
    return Names.qualified(origin.packageName(), file.simpleName());
  }
}
