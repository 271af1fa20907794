package dev.errc.processor.read;

import dev.errc.processor.model.GeneratedName;
import dev.errc.spi.Generated;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds the types that a generated type would hide from the other sources of its package. */
public final class HiddenTypes {
  private final Compilation compilation;

  /** For each package, those that its sources import with an asterisk. */
  private final Map<String, Set<String>> imports = new HashMap<>();

  public HiddenTypes(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Notes the imports of a round's sources. Generated ones have no asterisks. */
  public void addSources(Set<? extends Element> roots) {
    for (TypeElement source : ElementFilter.typesIn(roots)) {
      if (!AnnotationValues.has(source, Generated.class)) {
        imports
            .computeIfAbsent(compilation.packageOf(source), first -> new HashSet<>())
            .addAll(compilation.sources.wildcardImports(source));
      }
    }
  }

  /**
   * The qualified name of a type that the package's sources can use by the same simple name. A type
   * of the package wins over such a one, but not over one that is imported by name.
   */
  public Optional<String> hiddenBy(GeneratedName name, Element from) {
    Set<String> packages = new TreeSet<>(Set.of("java.lang"));
    packages.addAll(imports.getOrDefault(name.packageName(), Set.of()));
    packages.remove(name.packageName());
    for (String other : packages) {
      TypeElement type = compilation.find(other + "." + name.simpleName(), from);
      if (type != null && Compilation.isPublic(type)) {
        return Optional.of(type.getQualifiedName().toString());
      }
    }
    return Optional.empty();
  }
}
