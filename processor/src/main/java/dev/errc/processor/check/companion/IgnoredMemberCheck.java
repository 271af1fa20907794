package dev.errc.processor.check.companion;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.annotation.Self;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.diagnostic.Advice;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Site;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Warns of what a companion seems to hold for the enum, but the enum does not get. */
final class IgnoredMemberCheck {
  private final Compilation compilation;
  private final EnumType errc;
  private final List<String> constants;

  IgnoredMemberCheck(Compilation compilation, Domain domain) {
    this.compilation = compilation;
    this.errc = new EnumType(compilation, domain.errc(), domain.enumShape().interfaces());
    this.constants = domain.errors().stream().map(DeclaredError::constant).toList();
  }

  void check(TypeElement companion, Findings findings) {
    if (!companion.getInterfaces().isEmpty()) {
      findings.add(
          Mistake.COMPANION_IGNORED,
          Site.of(companion),
          "the interfaces of " + companion.getSimpleName(),
          "List them in implementing, on @ErrorDomain");
    }
    for (VariableElement field : ElementFilter.fieldsIn(companion.getEnclosedElements())) {
      fixFor(field)
          .ifPresent(
              fix ->
                  findings.add(
                      Mistake.COMPANION_IGNORED, Site.of(field), field.getSimpleName(), fix));
    }
    for (ExecutableElement method : compilation.trees().declaredMethods(companion)) {
      fixFor(method)
          .ifPresent(
              fix ->
                  findings.add(
                      Mistake.COMPANION_IGNORED,
                      Site.of(method),
                      method.getSimpleName() + "() as it was meant",
                      fix));
    }
  }

  /** What to do, if a field seems to annotate a constant but has no constant's name. */
  Optional<String> misspelledConstant(VariableElement field) {
    String name = field.getSimpleName().toString();
    return (!field.getModifiers().contains(FINAL)
            && errc.is(field.asType(), field)
            && isReadAtRunTime(field)
            && !constants.contains(name))
        ? Optional.of(
            "Rename the field to "
                + Advice.nearest(name, constants).orElse("the constant that it is for"))
        : Optional.empty();
  }

  private Optional<String> fixFor(VariableElement field) {
    if (Annotations.has(field, Self.class)
        || constants.contains(field.getSimpleName().toString())) {
      return Optional.empty();
    } else if (field.getModifiers().contains(PRIVATE)) {
      return misspelledConstant(field);
    }
    return field.getModifiers().contains(STATIC)
        ? Optional.empty()
        : Optional.of("Mark it @Self for a field on each constant, or make it static or private");
  }

  private Optional<String> fixFor(ExecutableElement method) {
    Optional<? extends VariableElement> first = method.getParameters().stream().findFirst();
    boolean hasSelf = first.filter(parameter -> Annotations.has(parameter, Self.class)).isPresent();
    if (method.getModifiers().contains(PRIVATE)) {
      return (hasSelf || isReadAtRunTime(method))
          ? Optional.of(
              "A private method stays in the companion, with its annotations. Remove private")
          : Optional.empty();
    } else if (hasSelf) {
      return Optional.empty();
    } else if (!method.getModifiers().contains(STATIC)) {
      return Optional.of(
          "Make it static, with a first parameter @Self " + errc.name().simpleName() + " self");
    }
    return first
        .filter(
            parameter ->
                errc.is(parameter.asType(), parameter)
                    && compilation.sources().nameOf(parameter).equals("self"))
        .map(parameter -> "It is static there too. Mark self with @Self, or rename that parameter");
  }

  /**
   * Whether it has an annotation for a library such as Jackson. Java's own and nullness marks do
   * not count.
   */
  private static boolean isReadAtRunTime(Element member) {
    return member.getAnnotationMirrors().stream()
        .map(mirror -> (TypeElement) mirror.getAnnotationType().asElement())
        .filter(
            type -> !type.getQualifiedName().toString().matches("(?i)java\\.lang\\..*|.*null[^.]*"))
        .map(type -> type.getAnnotation(Retention.class))
        .anyMatch(retention -> retention != null && retention.value() == RetentionPolicy.RUNTIME);
  }
}
