package dev.errc.processor.check.domain;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Site;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Warns of a base that compiles, but would not behave as its author meant. */
final class BaseWarnings {
  private static final Pattern CODE_NAME = Pattern.compile("(?i).*(?:code|status|errno|errc)");
  private static final Pattern CODE_TYPE =
      Pattern.compile(".*(?:Code|Codes|Errc|Error|ErrorMsg|Status|Enum)");
  private static final Set<String> NUMBERS =
      Set.of("int", "long", "short", "java.lang.Integer", "java.lang.Long");

  private BaseWarnings() {}

  /** Takes a base whose chosen constructor is given neither the code nor the details. */
  static void check(Compilation compilation, TypeElement base, Site site, Findings findings) {
    List<ExecutableElement> ownGetters =
        ElementFilter.methodsIn(compilation.elements().getAllMembers(base)).stream()
            .filter(
                method ->
                    method.getParameters().isEmpty() && method.getModifiers().contains(PUBLIC))
            .filter(
                method ->
                    !compilation.packageOf(method).matches("java\\..*|dev\\.errc")
                        && !method.getModifiers().contains(STATIC))
            .toList();
    if (ownGetters.stream()
        .anyMatch(method -> method.getSimpleName().contentEquals("getMessage"))) {
      findings.add(Mistake.BASE_MESSAGE, site, base.getSimpleName());
    }
    if (!lombokConstructors(base).isEmpty()) {
      findings.add(
          Mistake.BASE_WITHOUT_CODE,
          site,
          base.getSimpleName(),
          "constructors from Lombok, which errc cannot see");
    } else if (!compilation.packageOf(base).startsWith("java.")) {
      boolean hasCodeGetter =
          ownGetters.stream()
              .map(method -> method.getSimpleName().toString())
              .anyMatch(name -> CODE_NAME.matcher(name).matches() && !name.equals("hashCode"));
      ElementFilter.constructorsIn(base.getEnclosedElements()).stream()
          .flatMap(constructor -> constructor.getParameters().stream())
          .filter(parameter -> isCode(compilation, parameter, hasCodeGetter))
          .findFirst()
          .ifPresent(
              parameter ->
                  findings.add(
                      Mistake.BASE_WITHOUT_CODE,
                      site,
                      base.getSimpleName(),
                      "a constructor for a code of type "
                          + compilation.erasedName(parameter.asType())));
    }
  }

  /**
   * The simple names of Lombok's annotations on the base that give it constructors with parameters.
   */
  static List<String> lombokConstructors(TypeElement base) {
    return lombokAnnotations(base).stream()
        .filter(name -> name.matches("(All|Required)ArgsConstructor"))
        .toList();
  }

  static List<String> lombokAnnotations(TypeElement base) {
    return base.getAnnotationMirrors().stream()
        .map(mirror -> mirror.getAnnotationType().toString())
        .filter(name -> name.startsWith("lombok."))
        .map(name -> name.substring("lombok.".length()))
        .toList();
  }

  /**
   * A class from a jar has lost its parameters' names, so their types and the getters count too.
   */
  private static boolean isCode(
      Compilation compilation, VariableElement parameter, boolean hasCodeGetter) {
    String type = compilation.erasedName(parameter.asType());
    Element element = compilation.types().asElement(parameter.asType());
    boolean isEnumOrInterface =
        element != null && element.getKind() != ElementKind.CLASS && !type.startsWith("java.");
    boolean isOneOfTwoTexts =
        type.equals("java.lang.String")
            && ((ExecutableElement) requireNonNull(parameter.getEnclosingElement()))
                    .getParameters().stream()
                        .filter(other -> compilation.erasedName(other.asType()).equals(type))
                        .count()
                > 1;
    return parameter.asType().getKind() == TypeKind.TYPEVAR
        || CODE_NAME.matcher(parameter.getSimpleName()).matches()
        || (CODE_TYPE.matcher(type).matches() && !type.startsWith("java."))
        || (hasCodeGetter && (NUMBERS.contains(type) || isEnumOrInterface || isOneOfTwoTexts));
  }
}
