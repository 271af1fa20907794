package dev.errc.processor.check.domain;

import static javax.lang.model.element.Modifier.SEALED;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.GeneratedName;
import dev.errc.spi.TypedCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Checks that an enum can implement each interface of {@code implementing}. */
final class InterfaceCheck {
  private final Compilation compilation;
  private final GeneratedName errc;

  /**
   * Every supertype so far, since a class can have a generic one with only one set of arguments.
   */
  private final Map<Element, TypeMirror> supertypes = new HashMap<>();

  private InterfaceCheck(Compilation compilation, GeneratedName errc) {
    this.compilation = compilation;
    this.errc = errc;
  }

  /** Gives the enum's shape without the interfaces that it cannot have. */
  static EnumShape check(Compilation compilation, Domain domain, Findings findings) {
    InterfaceCheck check = new InterfaceCheck(compilation, domain.errc());
    List<EnumShape.Listed> usable = new ArrayList<>();
    for (EnumShape.Listed listed : domain.enumShape().listed()) {
      TypeElement type = listed.type();
      if (type == null) {
        findings.add(
            Mistake.UNUSABLE_INTERFACE,
            listed.site(),
            compilation.erasedName(listed.literal()),
            "it is no interface. List only interfaces");
      } else {
        check
            .objectionTo(type)
            .ifPresentOrElse(
                reason ->
                    findings.add(
                        Mistake.UNUSABLE_INTERFACE, listed.site(), type.getSimpleName(), reason),
                () -> usable.add(listed));
      }
    }
    return domain.enumShape().withInterfaces(List.copyOf(usable));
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
    return conflictIn(compilation.types().erasure(type.asType()))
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
      return compilation.types().isSameType(earlier, type)
          ? Optional.empty()
          : Optional.of(element.getSimpleName().toString());
    }
    return compilation.types().directSupertypes(type).stream()
        .flatMap(parent -> conflictIn(parent).stream())
        .findFirst();
  }
}
