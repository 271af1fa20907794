package dev.errc.processor.read;

import dev.errc.processor.model.Site;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * What only a program's source can tell. This class knows nothing, which is all that the standard
 * API allows. Under javac, {@link JavacTrees} takes its place.
 */
public class SourceTrees {
  final Elements elements;

  SourceTrees(Elements elements) {
    this.elements = elements;
  }

  static SourceTrees of(ProcessingEnvironment environment) {
    // Build tools may wrap the environment, and another compiler may run without javac's classes.
    return environment.getClass().getName().startsWith("com.sun.tools.javac.")
        ? JavacTrees.from(environment)
        : new SourceTrees(environment.getElementUtils());
  }

  /** Whether the compiler is known to have only the type's class file. */
  public boolean isFromClassFile(TypeElement type) {
    return false;
  }

  @Nullable String docComment(Element element) {
    return elements.getDocComment(element);
  }

  /** The value at a site as it is written, or empty if that is not known. */
  public String textAt(Site site) {
    return "";
  }

  /** The packages that the file of a top-level type imports with an asterisk. */
  List<String> wildcardImports(Element type) {
    return List.of();
  }

  /**
   * Whether a parameter is known to name a type only by a simple name that is not imported by name.
   * A new type of its package would then take over that name.
   */
  boolean namesLoosely(Element parameter, String qualifiedName) {
    return false;
  }
}
