package dev.errc.processor.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Reads a file that came with a compiled declaration: from this module's classes, or from a
 * library.
 */
public final class CompiledResource {
  private static final int MAX_BYTES = 64 << 20;
  private static final String IN_JAR = "jar:";

  private CompiledResource() {}

  public static Optional<String> read(
      Compilation compilation, TypeElement declaration, String path) {
    CompilerFiles files = compilation.files();
    String classFile =
        compilation.elements().getBinaryName(declaration).toString().replace('.', '/') + ".class";
    for (StandardLocation location :
        List.of(
            StandardLocation.CLASS_OUTPUT,
            StandardLocation.CLASS_PATH,
            StandardLocation.MODULE_PATH)) {
      Optional<String> text =
          fromJarOf(files, declaration, location, classFile, path)
              .or(
                  () ->
                      files
                          .open(declaration, location, "", path)
                          .flatMap(CompiledResource::textOf));
      if (text.isPresent()) {
        return text;
      }
    }
    return Optional.empty();
  }

  /** javac does not look into a jar's META-INF, but it tells which jar a class is in. */
  private static Optional<String> fromJarOf(
      CompilerFiles files,
      TypeElement declaration,
      StandardLocation location,
      String classFile,
      String path) {
    try {
      String uri = files.locate(declaration, location, "", classFile).toUri().toString();
      if (!uri.startsWith(IN_JAR + "file:")) {
        return Optional.empty();
      }
      Path jar = Path.of(URI.create(uri.substring(IN_JAR.length(), uri.lastIndexOf('!'))));
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        ZipEntry entry = zip.getEntry(path);
        return entry == null ? Optional.empty() : textOf(zip.getInputStream(entry));
      }
    } catch (IOException | RuntimeException absent) { // Compilers differ in what they throw.
      return Optional.empty();
    }
  }

  private static Optional<String> textOf(InputStream file) {
    try (file) {
      return Optional.of(new String(file.readNBytes(MAX_BYTES), UTF_8));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }
}
