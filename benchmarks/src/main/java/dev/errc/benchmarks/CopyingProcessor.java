package dev.errc.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Only copies what errc generated earlier, from the folder in its option. No processor with the
 * same output can be faster, so a compile with this one is the floor for errc's.
 */
@SupportedAnnotationTypes({"dev.errc.annotation.*", "dev.errc.spi.Generated"})
@SupportedOptions(CopyingProcessor.FROM)
public final class CopyingProcessor extends AbstractProcessor {
  static final String FROM = "from";

  private boolean hasCopied;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!hasCopied) {
      hasCopied = true;
      File folder = new File(requireNonNull(processingEnv.getOptions().get(FROM)), "made");
      for (File file : requireNonNull(folder.listFiles())) {
        if (file.getName().endsWith(".java")) {
          copy(file.toPath(), "made." + file.getName().replace(".java", ""));
        }
      }
    }
    return false;
  }

  private void copy(Path source, String type) {
    try (OutputStream out = processingEnv.getFiler().createSourceFile(type).openOutputStream()) {
      Files.copy(source, out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
