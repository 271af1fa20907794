package dev.errc.processor.check;

import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Origin;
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

/** Warns of a type that a generated type would hide from the other sources of its package. */
final class HiddenTypeCheck {
  private final Compilation compilation;

  /** For each package, those that its sources import with an asterisk. */
  private final Map<String, Set<String>> imports = new HashMap<>();

  HiddenTypeCheck(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Notes the imports of a round's sources. Generated ones have no asterisks. */
  void addSources(Set<? extends Element> roots) {
    for (TypeElement source : ElementFilter.typesIn(roots)) {
      if (!Annotations.has(source, Generated.class)) {
        imports
            .computeIfAbsent(compilation.packageOf(source), first -> new HashSet<>())
            .addAll(compilation.trees().wildcardImports(source));
      }
    }
  }

  void check(Declaration declaration, Findings findings) {
    Origin origin = declaration.origin();
    for (GeneratedName name : declaration.generatedNames()) {
      String attribute = origin.attributeFor(name);
      hiddenBy(name, origin.element())
          .ifPresent(
              other ->
                  findings.add(
                      Mistake.HIDDEN_TYPE,
                      origin.site().at(attribute),
                      origin.simpleName(),
                      name.simpleName(),
                      other,
                      attribute));
    }
  }

  /**
   * The qualified name of a type that the package's sources can use by the same simple name. A type
   * of the package wins over such a one, but not over one that is imported by name.
   */
  private Optional<String> hiddenBy(GeneratedName name, Element from) {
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
