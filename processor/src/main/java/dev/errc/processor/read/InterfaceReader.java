package dev.errc.processor.read;

import static javax.lang.model.element.Modifier.SEALED;

import dev.errc.processor.model.Findings;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import dev.errc.spi.TypedCode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the interfaces of {@code implementing}, less those that no enum could implement. */
final class InterfaceReader {
  private final Compilation compilation;
  private final GeneratedName errc;
  private final Findings findings;

  /**
   * Every supertype so far, since a class can have a generic one with only one set of arguments.
   */
  private final Map<Element, TypeMirror> supertypes = new HashMap<>();

  InterfaceReader(Compilation compilation, GeneratedName errc, Findings findings) {
    this.compilation = compilation;
    this.errc = errc;
    this.findings = findings;
  }

  List<TypeElement> read(AnnotationValues domain, Set<String> lintToSuppress) {
    Set<TypeElement> interfaces = new LinkedHashSet<>();
    for (Site item : domain.site().items("implementing")) {
      TypeMirror literal = domain.typeAt(item).orElse(null);
      if (literal == null) {
        continue;
      }
      Element element = compilation.types.asElement(literal);
      if (!(element instanceof TypeElement type) || type.getKind() != ElementKind.INTERFACE) {
        findings.add(
            Mistake.UNUSABLE_INTERFACE,
            item,
            compilation.erasedName(literal),
            "it is no interface. List only interfaces");
      } else if (hasMissingAncestor(type.asType())) {
        findings.add(Mistake.UNRESOLVED, item, type.getSimpleName());
      } else if (!compilation.isSubtype(
          compilation.typeOf(TypedCode.class).asType(), literal)) { // It has those anyway.
        Optional<String> objection = objectionTo(type);
        objection.ifPresent(
            reason -> findings.add(Mistake.UNUSABLE_INTERFACE, item, type.getSimpleName(), reason));
        if (objection.isEmpty()) {
          interfaces.add(type);
          compilation.noteUse(type, lintToSuppress);
          lintToSuppress.addAll(type.getTypeParameters().isEmpty() ? Set.of() : Set.of("rawtypes"));
        }
      }
    }
    return List.copyOf(interfaces);
  }

  private boolean hasMissingAncestor(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR
        || ((TypeElement) ((DeclaredType) type).asElement())
            .getInterfaces().stream().anyMatch(this::hasMissingAncestor);
  }

  private Optional<String> objectionTo(TypeElement type) {
    EnumType self = new EnumType(compilation, errc, List.of());
    if (!compilation.isVisible(type, errc.packageName())) {
      return Optional.of("the generated code cannot see it. Make it package-private or public");
    } else if (type.getModifiers().contains(SEALED)
        && type.getPermittedSubclasses().stream()
            .noneMatch(permitted -> self.is(permitted, type))) {
      return Optional.of("it is sealed. Remove sealed, or permit " + errc.simpleName());
    } else if (compilation.isA(type.asType(), Comparable.class)
        || compilation.isA(type.asType(), TypedCode.class)) {
      return Optional.of(
          "it extends a generic interface that the enum has with its own type arguments. Remove that parent");
    }
    return conflictIn(compilation.types.erasure(type.asType()))
        .map(
            name ->
                "another listed interface has "
                    + name
                    + " with other type arguments. List only the one that gives them");
  }

  private Optional<String> conflictIn(TypeMirror type) {
    Element element = ((DeclaredType) type).asElement();
    TypeMirror earlier = supertypes.putIfAbsent(element, type);
    if (earlier != null) {
      return compilation.types.isSameType(earlier, type)
          ? Optional.empty()
          : Optional.of(element.getSimpleName().toString());
    }
    return compilation.types.directSupertypes(type).stream()
        .flatMap(parent -> conflictIn(parent).stream())
        .findFirst();
  }
}
