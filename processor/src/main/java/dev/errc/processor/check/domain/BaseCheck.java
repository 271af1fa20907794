package dev.errc.processor.check.domain;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Checks that generated exceptions can extend a domain's {@code base}. */
final class BaseCheck {
  private final Compilation compilation;
  private final Base base;
  private final TypeElement type;
  private final EnumType errc;

  private BaseCheck(Compilation compilation, Domain domain) {
    this.compilation = compilation;
    this.base = domain.base();
    this.type = base.type();
    this.errc = new EnumType(compilation, domain.errc(), domain.enumShape().interfaces());
  }

  /** Gives the base, or what stands in for it if it cannot be used. */
  static Base check(Compilation compilation, Domain domain, Findings findings) {
    Base base = domain.base();
    if (base.standIn() == null) {
      return base;
    }
    Site site = domain.origin().site().at("base");
    BaseCheck check = new BaseCheck(compilation, domain);
    Optional<String> objection =
        check.objectionToClass().or(check::objectionToConstructors).or(check::objectionToMethods);
    if (objection.isPresent()) {
      findings.add(Mistake.UNUSABLE_BASE, site, base.type().getSimpleName(), objection.get());
      return base.standIn();
    }
    if (!base.holdsDetails() && !base.takesCode()) {
      BaseWarnings.check(compilation, base.type(), site, findings);
    } else if (!base.holdsDetails() && !base.constructor().roles().contains(Base.Role.MESSAGE)) {
      domain.errors().stream()
          .filter(error -> !error.parameters().isEmpty() && error.message().contains("{"))
          .findFirst()
          .ifPresent(
              error ->
                  findings.add(
                      Mistake.BASE_WITHOUT_MESSAGE,
                      site,
                      base.type().getSimpleName(),
                      error.label(),
                      (check.hasVarargs() ? "String message, %s code" : "%s code, String message")
                          .formatted(check.codeType())));
    }
    return base;
  }

  /**
   * Beside {@code (Code, Object...)}, a new {@code (Code, String)} would take over some of its
   * calls.
   */
  private boolean hasVarargs() {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .anyMatch(ExecutableElement::isVarArgs);
  }

  /** The simple name of the type that the base's constructor takes the code as. */
  private CharSequence codeType() {
    TypeElement code = base.constructor().codeType();
    return code == null ? errc.name().simpleName() : code.getSimpleName();
  }

  private Optional<String> objectionToClass() {
    Set<Modifier> modifiers = type.getModifiers();
    if (!compilation.isA(type.asType(), Exception.class)) {
      return Optional.of("it is no Exception. Use a subclass of Exception");
    } else if (modifiers.contains(FINAL) || modifiers.contains(SEALED)) {
      return Optional.of(
          "it is "
              + (modifiers.contains(FINAL) ? "final" : "sealed")
              + ". Use a class that can be extended");
    } else if (type.getNestingKind().isNested() && !modifiers.contains(STATIC)) {
      return Optional.of("it is an inner class. Make it static");
    } else if (!compilation.isVisible(type, errc.name().packageName())) {
      return Optional.of("the generated code cannot see it. Make it package-private or public");
    }
    return Optional.empty();
  }

  private Optional<String> objectionToConstructors() {
    List<Base.Constructor> best = base.constructors();
    if (best.isEmpty()) {
      return Optional.of(
          base.holdsDetails()
              ? "it extends CodedException. Give it a constructor that passes an ErrorDetails or the code to super"
              : "it has no suitable constructor. Add a visible one that takes (String), () or (String, Throwable) and throws nothing,"
                  + " or one that takes the code as the enum or as an interface in implementing, with at most a String and a Throwable"
                  + (hasVarargs()
                      ? ". Put the String first, or calls of the varargs constructor with one String would choose the new one"
                      : ""));
    } else if (awaitsLombok(best.get(0))) {
      return Optional.of(
          "Lombok writes its constructors after errc has looked. List Lombok before errc among the processors, or write the constructor by hand");
    } else if (best.size() > 1) {
      return Optional.of(
          "its constructors "
              + parametersOf(best.get(0))
              + " and "
              + parametersOf(best.get(1))
              + " fit equally. Remove one, or extend it with a class that has only one");
    }
    return Optional.empty();
  }

  /** Whether the constructor is only the default one, which Lombok is about to replace. */
  private boolean awaitsLombok(Base.Constructor constructor) {
    return compilation.elements().getOrigin(constructor.element()) == Elements.Origin.MANDATED
        && !BaseWarnings.lombokConstructors(type).isEmpty()
        && !BaseWarnings.lombokAnnotations(type).contains("NoArgsConstructor")
        && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .anyMatch(field -> !field.getModifiers().contains(STATIC));
  }

  private String parametersOf(Base.Constructor constructor) {
    return constructor.element().getParameters().stream()
        .map(parameter -> compilation.erasedName(parameter.asType()).replaceFirst(".*\\.", ""))
        .collect(joining(", ", "(", ")"));
  }

  private Optional<String> objectionToMethods() {
    Set<String> implemented = new HashSet<>(base.overrides().keySet());
    Set<String> required = new TreeSet<>();
    for (ExecutableElement method :
        ElementFilter.methodsIn(compilation.elements().getAllMembers(type))) {
      ExecutableType member =
          (ExecutableType) compilation.types().asMemberOf((DeclaredType) type.asType(), method);
      String signature = compilation.signature(method, member);
      (method.getModifiers().contains(ABSTRACT) ? required : implemented).add(signature);
      TypeMirror returned = base.overrides().get(signature);
      if (returned != null && !canOverride(method, member.getReturnType(), returned)) {
        return Optional.of(
            "the generated exception cannot override its "
                + signature
                + ". Remove final, or rename that method");
      }
    }
    required.removeAll(implemented);
    return required.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "it leaves "
                + String.join(" and ", required)
                + " abstract. Implement that in the base");
  }

  private boolean canOverride(ExecutableElement method, TypeMirror wanted, TypeMirror returned) {
    Set<Modifier> modifiers = method.getModifiers();
    boolean wantsTheEnum =
        method.getSimpleName().contentEquals("errorCode")
            && (errc.is(wanted, method) || errc.hasInterface(wanted));
    return modifiers.contains(PRIVATE)
        || (!modifiers.contains(FINAL)
            && !modifiers.contains(STATIC)
            && (wantsTheEnum
                || compilation
                    .types()
                    .isAssignable(returned, compilation.types().erasure(wanted))));
  }
}
