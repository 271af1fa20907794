package dev.errc.processor.compiler;

import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.GeneratedName;
import dev.errc.spi.Generated;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The top-level types that a declaration has to do with, by their qualified names. It lets a later
 * compile see that an edit is unrelated, without reading any declaration. That matters, because
 * Gradle loads the processor anew for each compile, so that it never gets fast.
 *
 * @param generated those that errc writes for it
 * @param read those that it names, and those that would hide a type of {@code java.lang} from it
 */
public record Footprint(List<String> generated, Collection<String> read) {
  public static Footprint of(Declaration declaration) {
    return new Footprint(
        declaration.generatedNames().stream().map(GeneratedName::qualified).toList(),
        declaration.origin().dependencies());
  }

  /**
   * Whether all declarations were given as classes, and the sources have nothing to do with them.
   */
  public static boolean isUnrelatedEdit(
      Compilation compilation, List<TypeElement> declarations, Set<? extends Element> roots) {
    List<Footprint> footprints = new ArrayList<>();
    for (TypeElement declaration : declarations) {
      Optional<Footprint> footprint = compilation.sources().footprintOf(declaration);
      if (footprint.isEmpty()) {
        return false;
      }
      footprints.add(footprint.get());
    }
    List<TypeElement> edited = new ArrayList<>(ElementFilter.typesIn(roots));
    edited.removeIf(compilation.trees()::isFromClassFile);
    for (int i = 0; i < footprints.size(); i++) {
      if (!footprints.get(i).isUntouchedBy(edited, compilation, declarations.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Reads what {@link #text} gave. */
  static Footprint parse(String text) {
    int between = text.indexOf(';');
    return new Footprint(
        List.of(text.substring(0, between).split(" ", -1)),
        new HashSet<>(List.of(text.substring(between + 1).split(" ", -1))));
  }

  String text() {
    return String.join(" ", generated) + ";" + String.join(" ", read);
  }

  /** Whether a compile of only these sources leaves the declaration as it was. */
  private boolean isUntouchedBy(
      List<TypeElement> sources, Compilation compilation, TypeElement declaration) {
    for (String name : generated) {
      TypeElement type = compilation.find(name, declaration);
      if (type == null || !Annotations.has(type, Generated.class)) {
        return false;
      }
    }
    for (TypeElement source : sources) {
      if (read.contains(source.getQualifiedName().toString())
          || importsANamesake(source, compilation)) {
        return false;
      }
    }
    return true;
  }

  /** A generated type may hide what such a source means, and that gets a warning. */
  private boolean importsANamesake(TypeElement source, Compilation compilation) {
    for (String imported : compilation.trees().wildcardImports(source)) {
      for (String name : generated) {
        String namesake = imported + "." + name.substring(name.lastIndexOf('.') + 1);
        if (!namesake.equals(name) && compilation.find(namesake, source) != null) {
          return true;
        }
      }
    }
    return false;
  }
}
