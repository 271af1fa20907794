package dev.errc.processor.check.domain;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.InheritedMethod;
import dev.errc.processor.model.Site;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Checks that the enum has one fitting body for each method of its interfaces. What the compiler
 * would refuse inside the generated enum is reported on the declaration instead.
 */
final class InheritedMethodCheck {
  private final Compilation compilation;
  private final Domain domain;
  private final Set<String> attributes;
  private final Site site;
  private final Findings findings;

  private InheritedMethodCheck(Compilation compilation, Domain domain, Findings findings) {
    this.compilation = compilation;
    this.domain = domain;
    this.attributes = domain.enumShape().implemented();
    this.site = domain.origin().site().at("implementing");
    this.findings = findings;
  }

  /** Whether an enum of this shape compiles. If not, that is a finding. */
  static boolean check(Compilation compilation, Domain domain, EnumShape shape, Findings findings) {
    int errorsBefore = findings.errorCount();
    shape.inherited().forEach(new InheritedMethodCheck(compilation, domain, findings)::check);
    return findings.errorCount() == errorsBefore;
  }

  private void check(InheritedMethod method) {
    List<InheritedMethod.Version> users = method.usersVersions();
    InheritedMethod.Provider provider = method.provider();
    ExecutableElement forwarded = method.forwarded().orElse(null);
    Companion companion = domain.enumShape().companion();
    if (companion != null && companion.has(method.signature())) {
      return; // The companion's own check compares the two.
    } else if (provider != null) {
      // Only an attribute's type arguments are known before the enum exists.
      boolean exact = attributes.contains(users.get(0).element().getSimpleName().toString());
      users.forEach(version -> checkReturn(version, provider, exact));
    } else if (forwarded != null) {
      TypeMirror returned =
          forwarded.getSimpleName().contentEquals("toException")
              ? domain.base().type().asType()
              : forwarded.getReturnType();
      users.forEach(
          version ->
              checkReturn(version, new InheritedMethod.Provider("ErrorCode", returned), true));
    } else if (method.defaults().isEmpty()) {
      InheritedMethod.Version wanted = users.get(0);
      String attribute =
          wanted.element().getParameters().isEmpty()
              ? ", or annotate the domain with an @ErrorAttribute of that name"
              : "";
      findings.add(
          Mistake.UNIMPLEMENTED_METHOD,
          site,
          label(wanted),
          wanted.owner().getSimpleName(),
          attribute);
    } else if (method.versions().size() > 1 || method.signature().startsWith("toException(")) {
      InheritedMethod.Version first = method.versions().get(0);
      InheritedMethod.Version last = users.get(users.size() - 1);
      boolean withErrc = method.versions().size() == 1 || first.isErrcs();
      findings.add(
          Mistake.METHOD_CLASH,
          site,
          label(last),
          withErrc ? "ErrorCode" : first.owner().getSimpleName(),
          last.owner().getSimpleName(),
          withErrc
              ? ". Rename the second, or remove its body"
              : ". List one interface that extends both and overrides it");
    }
  }

  private void checkReturn(
      InheritedMethod.Version version, InheritedMethod.Provider by, boolean exact) {
    TypeMirror wanted = version.type().getReturnType();
    TypeMirror returned = by.returns();
    boolean fits =
        returned != null
            && (exact ? canReturn(returned, wanted) : canReturn(erased(returned), erased(wanted)));
    if (!fits && wanted.getKind() != TypeKind.ERROR) {
      findings.add(
          Mistake.METHOD_CLASH,
          site,
          label(version),
          by.source(),
          version.owner().getSimpleName(),
          ", and the first cannot stand for the second, which returns "
              + compilation.erasedName(wanted)
              + ". Rename one, or make their types agree");
    }
  }

  private TypeMirror erased(TypeMirror type) {
    return isPlain(type) ? type : compilation.types().erasure(type);
  }

  /** An overriding method may narrow a class, but can neither widen nor box a primitive. */
  private boolean canReturn(TypeMirror returned, TypeMirror wanted) {
    return (isPlain(returned) || isPlain(wanted))
        ? returned.getKind() == wanted.getKind()
        : compilation.types().isSubtype(returned, wanted);
  }

  private static boolean isPlain(TypeMirror type) {
    return type.getKind().isPrimitive()
        || type.getKind() == TypeKind.VOID
        || type.getKind() == TypeKind.NONE;
  }

  private String label(InheritedMethod.Version version) {
    return compilation
        .signature(version.element(), version.type())
        .replace("java.lang.", "")
        .replace(",", ", ");
  }
}
