package dev.errc.processor.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * The compiler's folders. A path in them is relative, with slashes. When javac compiles several
 * modules at once, each has folders of its own, so every method takes an element of the module.
 */
public final class CompilerFiles {
  private static final String PROBE = "errc.probe";

  private final Filer filer;
  private final Elements elements;
  private final boolean hasFoldersPerModule;
  private final Map<String, Optional<Path>> classFolders = new HashMap<>();

  CompilerFiles(Filer filer, Elements elements) {
    this.filer = filer;
    this.elements = elements;
    this.hasFoldersPerModule = asksForModule(filer);
  }

  /** The API has no way to ask, but javac then refuses a file that names no module. */
  private static boolean asksForModule(Filer filer) {
    try {
      filer.getResource(StandardLocation.CLASS_OUTPUT, "", PROBE);
      return false;
    } catch (IOException | RuntimeException refused) {
      return refused instanceof FilerException;
    }
  }

  /** The folder that classes go to. Nothing if they go elsewhere, such as into memory. */
  public Optional<Path> classFolder(Element inModule) {
    return classFolders.computeIfAbsent(outputPrefix(inModule), this::findClassFolder);
  }

  /** The API tells where a file would be. This one is never opened. */
  private Optional<Path> findClassFolder(String module) {
    try {
      URI file = probe(module).toUri();
      return "file".equals(file.getScheme())
          ? Optional.ofNullable(Path.of(file).getParent())
          : Optional.empty();
    } catch (IOException | IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  private FileObject probe(String module) throws IOException {
    try {
      return filer.getResource(StandardLocation.CLASS_OUTPUT, module, PROBE);
    } catch (IOException onlyExistingFilesCanBeAskedFor) { // The Eclipse compiler.
      return filer.createResource(StandardLocation.CLASS_OUTPUT, module, PROBE);
    }
  }

  /** A file as the compiler knows it. It need not exist. */
  FileObject locate(Element inModule, StandardLocation location, String packageName, String path)
      throws IOException {
    String module =
        location.isModuleOrientedLocation()
            ? modulePrefix(inModule)
            : location.isOutputLocation() ? outputPrefix(inModule) : "";
    return filer.getResource(location, module + packageName, path);
  }

  /** Opens a file, or gives nothing if it is not there. */
  public Optional<InputStream> open(
      Element inModule, StandardLocation location, String packageName, String path) {
    try {
      return Optional.of(locate(inModule, location, packageName, path).openInputStream());
    } catch (IOException | RuntimeException absent) { // Each compiler has its own way to say so.
      return Optional.empty();
    }
  }

  /** The text that an earlier compile left at this path, if any. */
  public Optional<String> written(Element inModule, StandardLocation location, String path) {
    try (InputStream in = open(inModule, location, "", path).orElse(null)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** Creates a source file. Its one origin tells an incremental build when to delete it. */
  public FileObject createSource(TypeElement origin, String qualifiedName) throws IOException {
    return filer.createSourceFile(outputPrefix(origin) + qualifiedName, origin);
  }

  /** Creates any other file. */
  public FileObject createResource(TypeElement origin, StandardLocation location, String path)
      throws IOException {
    return filer.createResource(location, outputPrefix(origin), path, origin);
  }

  private String outputPrefix(Element inModule) {
    return hasFoldersPerModule ? modulePrefix(inModule) : "";
  }

  private String modulePrefix(Element inModule) {
    ModuleElement module = elements.getModuleOf(inModule);
    return module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
  }
}
