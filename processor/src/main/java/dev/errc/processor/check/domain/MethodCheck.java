package dev.errc.processor.check.domain;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.ABSTRACT;

import dev.errc.annotation.Error;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Checks that a domain's interface has the form of a list of errors. */
final class MethodCheck {
  private static final Set<String> OBJECT_METHODS =
      Set.of("equals(java.lang.Object)", "hashCode()", "toString()");

  private MethodCheck() {}

  static void check(Compilation compilation, Origin origin, Findings findings) {
    TypeElement type = origin.element();
    if (type.getKind() != ElementKind.INTERFACE) {
      return; // Already a finding.
    }
    if (!type.getTypeParameters().isEmpty()) {
      findings.add(Mistake.TYPE_PARAMETERS, Site.of(type), type.getSimpleName());
    }
    if (!compilation.isVisible(type, origin.packageName())) {
      findings.add(
          Mistake.INACCESSIBLE, origin.site(), type.getSimpleName(), "package-private or public");
    }
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (Annotations.has(method, Error.class)) {
        checkError(method, findings);
      } else if (needsBody(compilation, method)) {
        findings.add(Mistake.MISSING_ERROR, Site.of(method), method.getSimpleName());
      }
    }
    if (!type.getInterfaces().isEmpty()) {
      checkInherited(compilation, type, findings);
    }
  }

  /** The names of the interface's methods that are rightly not errors. */
  static Set<String> helperNames(Compilation compilation, TypeElement type) {
    Set<String> names = new HashSet<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (!Annotations.has(method, Error.class) && !needsBody(compilation, method)) {
        names.add(method.getSimpleName().toString());
      }
    }
    return names;
  }

  private static void checkError(ExecutableElement method, Findings findings) {
    Site site = Site.of(method);
    if (!method.getModifiers().contains(ABSTRACT)) {
      findings.add(Mistake.METHOD_BODY, site, method.getSimpleName());
      return;
    }
    if (method.getReturnType().getKind() != TypeKind.VOID) {
      findings.add(Mistake.RETURN_TYPE, site, method.getSimpleName(), method.getReturnType());
    }
    if (!method.getThrownTypes().isEmpty()) {
      findings.add(Mistake.METHOD_THROWS, site, method.getSimpleName());
    }
    if (!method.getTypeParameters().isEmpty()) {
      findings.add(Mistake.TYPE_PARAMETERS, site, method.getSimpleName() + "()");
    }
  }

  private static void checkInherited(Compilation compilation, TypeElement type, Findings findings) {
    List<ExecutableElement> members =
        ElementFilter.methodsIn(compilation.elements().getAllMembers(type));
    for (ExecutableElement method : members) {
      Element owner = requireNonNull(method.getEnclosingElement());
      if (!owner.equals(type)
          && needsBody(compilation, method)
          && members.stream()
              .noneMatch(other -> compilation.elements().overrides(other, method, type))) {
        findings.add(
            Mistake.INHERITED_METHOD,
            Site.of(type),
            type.getSimpleName(),
            method.getSimpleName(),
            owner.getSimpleName());
      }
    }
  }

  /** Whether a handler that implements the interface would have to implement the method. */
  private static boolean needsBody(Compilation compilation, ExecutableElement method) {
    return method.getModifiers().contains(ABSTRACT)
        && !OBJECT_METHODS.contains(compilation.signature(method, method.asType()));
  }
}
