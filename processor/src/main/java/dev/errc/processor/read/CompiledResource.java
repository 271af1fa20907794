package dev.errc.processor.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.processor.model.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.lang.model.element.ModuleElement;
import javax.tools.StandardLocation;

/**
 * Reads a file that came with a compiled declaration: from this module's classes, or from a
 * library.
 */
final class CompiledResource {
  private static final int MAX_BYTES = 64 << 20;
  private static final String IN_JAR = "jar:";

  /** One place to look. Each method gives nothing if the file is not there. */
  private record Place(Compilation compilation, StandardLocation location, String module) {
    Optional<String> read(String path) {
      try (InputStream in =
          compilation.filer.getResource(location, module, path).openInputStream()) {
        return Optional.of(textOf(in));
      } catch (IOException | RuntimeException absent) { // Compilers differ in what they throw.
        return Optional.empty();
      }
    }

    /** javac does not look into a jar's META-INF, but it tells which jar a class is in. */
    Optional<String> readFromJarOf(String classFile, String path) {
      try {
        String uri = compilation.filer.getResource(location, module, classFile).toUri().toString();
        if (!uri.startsWith(IN_JAR + "file:")) {
          return Optional.empty();
        }
        Path jar = Path.of(URI.create(uri.substring(IN_JAR.length(), uri.lastIndexOf('!'))));
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          ZipEntry entry = zip.getEntry(path);
          return entry == null ? Optional.empty() : Optional.of(textOf(zip.getInputStream(entry)));
        }
      } catch (IOException | RuntimeException absent) {
        return Optional.empty();
      }
    }
  }

  private CompiledResource() {}

  static Optional<String> read(Compilation compilation, Origin origin, String path) {
    ModuleElement module = compilation.elements.getModuleOf(origin.element());
    String inModule = module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
    String classFile =
        compilation.elements.getBinaryName(origin.element()).toString().replace('.', '/')
            + ".class";
    return Stream.of(
            new Place(compilation, StandardLocation.CLASS_OUTPUT, ""),
            new Place(compilation, StandardLocation.CLASS_PATH, ""),
            new Place(compilation, StandardLocation.MODULE_PATH, inModule))
        .flatMap(place -> place.readFromJarOf(classFile, path).or(() -> place.read(path)).stream())
        .findFirst();
  }

  private static String textOf(InputStream in) throws IOException {
    return new String(in.readNBytes(MAX_BYTES), UTF_8);
  }
}
