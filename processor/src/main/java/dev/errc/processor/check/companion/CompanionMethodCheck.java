package dev.errc.processor.check.companion;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.ErrorCode;
import dev.errc.annotation.Self;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks the methods of a companion. */
final class CompanionMethodCheck {
  /** What errc finds a code by, compares it with, or makes its exception with. */
  private static final Set<String> IDENTITY =
      Set.of(
          "value()",
          "name()",
          "id()",
          "ordinal()",
          "category()",
          "kind()",
          "is(dev.errc.ErrorCondition)",
          "toException()",
          "toException(java.lang.String,java.lang.Throwable)");

  private static final Set<String> OF_EVERY_ENUM = Set.of("values()", "valueOf(java.lang.String)");

  private final Compilation compilation;
  private final Domain domain;
  private final EnumType errc;
  private final Findings findings;
  private final Set<String> signatures = new HashSet<>();

  CompanionMethodCheck(Compilation compilation, Domain domain, Findings findings) {
    this.compilation = compilation;
    this.domain = domain;
    this.errc = new EnumType(compilation, domain.errc(), domain.enumShape().interfaces());
    this.findings = findings;
  }

  /** Gives those that the enum can have. */
  List<Companion.Method> check(Companion companion) {
    for (ExecutableElement method : compilation.trees().declaredMethods(companion.type())) {
      objectionToSelf(method).ifPresent(reason -> refuse(method, reason));
    }
    List<Companion.Method> usable = new ArrayList<>();
    for (Companion.Method method : companion.methods()) {
      if (objectionToSelf(method.element()).isEmpty()) {
        objectionTo(method)
            .ifPresentOrElse(reason -> refuse(method.element(), reason), () -> usable.add(method));
      }
    }
    return List.copyOf(usable);
  }

  private void refuse(ExecutableElement method, String reason) {
    findings.add(Mistake.COMPANION_MEMBER, Site.of(method), method.getSimpleName() + "()", reason);
  }

  private Optional<String> objectionToSelf(ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    if (parameters.stream().skip(1).anyMatch(parameter -> Annotations.has(parameter, Self.class))) {
      return Optional.of("only the first parameter can be @Self. Move it there");
    } else if (parameters.isEmpty() || !Annotations.has(parameters.get(0), Self.class)) {
      return Optional.empty();
    }
    VariableElement self = parameters.get(0);
    TypeMirror type = self.asType();
    if (!method.getModifiers().contains(STATIC)) {
      return Optional.of("a method with @Self must be static. Add static");
    } else if (!Annotations.siteOf(self, Self.class).text("value").isEmpty()) {
      return Optional.of("@Self takes a value only on a field. Remove the value");
    } else if (!errc.is(type, self)
        && !errc.hasInterface(type)
        && !compilation.erasedName(type).equals(ErrorCode.class.getName())) {
      return Optional.of(
          "its @Self parameter is no " + domain.errc().simpleName() + ". Give it that type");
    }
    return Optional.empty();
  }

  private Optional<String> objectionTo(Companion.Method method) {
    String signature = method.signature();
    ExecutableElement overridden = method.overridden();
    if (IDENTITY.contains(signature)) {
      return Optional.of(
          "errc knows a code by that method, so it cannot be replaced. Rename this one");
    } else if (OF_EVERY_ENUM.contains(signature)
        || (overridden != null && overridden.getModifiers().contains(FINAL))) {
      return Optional.of(
          "every enum has that method, and Java lets none replace it. Rename this one");
    } else if (domain.enumShape().attributes().stream()
        .anyMatch(attribute -> signature.equals(attribute.name() + "()"))) {
      return Optional.of("an attribute gives it that method already. Rename one of them");
    } else if (!signatures.add(signature)) {
      return Optional.of(
          "without its @Self parameter, it is the same as another method. Rename one of them");
    }
    Stream<Parameter> types =
        Stream.concat(
            Stream.concat(Stream.of(method.result()), method.parameters().stream())
                .map(Companion.Typed::parameter),
            method.thrown().stream());
    return CompanionCheck.hiddenTypeIn(compilation, domain, types)
        .or(
            () ->
                overridden == null ? Optional.empty() : objectionToOverriding(method, overridden));
  }

  private Optional<String> objectionToOverriding(
      Companion.Method method, ExecutableElement overridden) {
    String other =
        "the method of " + requireNonNull(overridden.getEnclosingElement()).getSimpleName();
    if (!method.isInstance()) {
      return Optional.of(
          "it is static, and "
              + other
              + " is not. Add a first parameter @Self "
              + domain.errc().simpleName()
              + " self");
    } else if (!method.element().getModifiers().contains(PUBLIC)) {
      return Optional.of("it takes the place of " + other + ". Make it public");
    } else if (!canReturn(method.element().getReturnType(), overridden.getReturnType())) {
      return Optional.of(
          other
              + " returns "
              + compilation.erasedName(overridden.getReturnType())
              + ". Return that, or rename this one");
    }
    return method.element().getThrownTypes().stream()
        .filter(
            thrown ->
                !isUnchecked(thrown)
                    && overridden.getThrownTypes().stream()
                        .noneMatch(allowed -> compilation.isSubtype(thrown, allowed)))
        .findFirst()
        .map(
            thrown ->
                other
                    + " does not throw "
                    + compilation.erasedName(thrown)
                    + ". Remove that from throws");
  }

  /** The compiler cannot yet compare a type that is still to be generated. */
  private boolean canReturn(TypeMirror returned, TypeMirror wanted) {
    boolean isPlain =
        Stream.of(returned, wanted)
            .anyMatch(type -> type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID);
    return isPlain
        ? returned.getKind() == wanted.getKind()
        : returned.getKind() == TypeKind.ERROR
            || wanted.getKind() == TypeKind.ERROR
            || compilation.isSubtype(returned, wanted);
  }

  private boolean isUnchecked(TypeMirror thrown) {
    return thrown.getKind() == TypeKind.ERROR
        || compilation.isA(thrown, RuntimeException.class)
        || compilation.isA(thrown, java.lang.Error.class);
  }
}
