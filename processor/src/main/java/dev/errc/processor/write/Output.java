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
import java.util.function.Function;
import java.util.function.Predicate;
import javax.annotation.processing.FilerException;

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

  List<WriteFailure> writeSources(List<SourceFile> sources) {
    return writeUnlessCurrent(
        sources, source -> isCompiled(source) && isWritten(source), this::write);
  }

  List<WriteFailure> writeResources(List<GeneratedFile> resources) {
    return writeUnlessCurrent(resources, this::isWritten, this::write);
  }

  /**
   * An incremental build hands over every declaration, and mostly still has its files. If one file
   * has changed, all are written, because Gradle replaces its list of the declaration's files.
   */
  private <F> List<WriteFailure> writeUnlessCurrent(
      List<F> all, Predicate<F> isCurrent, Function<F, Optional<WriteFailure>> write) {
    if (compilation.sources().isRecalled(origin.element()) && all.stream().allMatch(isCurrent)) {
      return List.of();
    }
    return all.stream().flatMap(file -> write.apply(file).stream()).toList();
  }

  private Optional<WriteFailure> write(GeneratedFile file) {
    try (OutputStream out =
        files.createResource(origin.element(), file.location(), file.path()).openOutputStream()) {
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
    return isWritten(GeneratedFile.beside(origin, file.simpleName() + ".java", file.text()));
  }

  private boolean isWritten(GeneratedFile file) {
    return files
        .written(origin.element(), file.location(), file.path())
        .filter(file.text()::equals)
        .isPresent();
  }

  private String nameOf(SourceFile file) {
    return Names.qualified(origin.packageName(), file.simpleName());
  }
}
