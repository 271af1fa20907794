package dev.errc.processor.model;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;

/**
 * An annotated interface, and what all code generated from it shares.
 *
 * @param site the interface and its annotation
 * @param prefix the start of the generated names
 * @param hiddenTypes names of {@code java.lang} that a type of the package hides
 * @param lintToSuppress the compiler's warnings, such as deprecation, that generated code would get
 *     only because of the types that the declaration names
 * @param dependencies the qualified names of the top-level types that it was read from, or would be
 *     if they existed
 * @param checksum of its comments and parameter names, which its class file does not show
 * @param namesHiddenType whether it names a type that a generated one of its package hides
 * @param unresolved what it names and the compiler does not know. Those parts are left out.
 */
public record Origin(
    TypeElement element,
    Site site,
    String packageName,
    String prefix,
    boolean isPublic,
    Doc doc,
    Set<String> hiddenTypes,
    SortedSet<String> lintToSuppress,
    SortedSet<String> dependencies,
    String checksum,
    boolean namesHiddenType,
    List<Unresolved> unresolved) {
  /** Whether it names something that another processor could still generate. */
  public boolean isIncomplete() {
    return !unresolved.isEmpty();
  }

  /** The path of a file in the declaration's package, with slashes. */
  public String pathOf(String fileName) {
    return packageName.isEmpty() ? fileName : packageName.replace('.', '/') + "/" + fileName;
  }

  public String simpleName() {
    return element.getSimpleName().toString();
  }

  public String qualifiedName() {
    return element.getQualifiedName().toString();
  }

  /** The annotation's attribute that gives a generated type its name. */
  public String attributeFor(GeneratedName name) {
    AnnotationValue enumName = site.written().get("enumName");
    return enumName != null && name.simpleName().equals(enumName.getValue())
        ? "enumName"
        : "prefix";
  }

  public GeneratedName generated(String suffix) {
    return new GeneratedName(packageName, prefix + suffix);
  }
}
