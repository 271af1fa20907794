package dev.errc.processor.check.companion;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Checks that an enum can take over the members of its companion. */
public final class CompanionCheck {
  private CompanionCheck() {}

  /** Gives the companion without what the enum cannot have, or null if there is none to use. */
  public static @Nullable Companion check(
      Compilation compilation, Domain domain, Findings findings) {
    Site site = domain.origin().site().at("companion");
    Companion companion = domain.enumShape().companion();
    if (companion == null) {
      if (site.value() != null
          && site.value().getValue() instanceof TypeMirror literal
          && (literal.getKind().isPrimitive() || literal.getKind() == TypeKind.ARRAY)) {
        findings.add(
            Mistake.UNUSABLE_COMPANION,
            site,
            compilation.erasedName(literal),
            "it is no class. Name a class with static members");
      }
      return null;
    }
    TypeElement type = companion.type();
    Optional<String> objection = objectionTo(compilation, type, domain.origin().packageName());
    if (objection.isPresent()) {
      findings.add(Mistake.UNUSABLE_COMPANION, site, type.getSimpleName(), objection.get());
      return null;
    } else if (compilation.sources().isLost(type)) {
      findings.add(Mistake.NO_SOURCE, site, type.getQualifiedName());
      return null;
    }
    IgnoredMemberCheck ignored = new IgnoredMemberCheck(compilation, domain);
    ignored.check(type, findings);
    return companion.with(
        new CompanionMethodCheck(compilation, domain, findings).check(companion),
        new CompanionFieldCheck(compilation, domain, ignored, findings).check(companion));
  }

  private static Optional<String> objectionTo(
      Compilation compilation, TypeElement type, String packageName) {
    if (type.getKind() != ElementKind.CLASS) {
      return Optional.of("it is no class. Name a class with static members");
    } else if (!compilation.packageOf(type).equals(packageName)) {
      return Optional.of("it is in another package. Move it beside the domain");
    } else if (!compilation.isVisible(type, packageName)) {
      return Optional.of("the enum cannot see it. Make it package-private");
    }
    return Optional.empty();
  }

  /** Why the enum cannot name one of these types or annotations, if it cannot. */
  static Optional<String> hiddenTypeIn(
      Compilation compilation, Domain domain, Stream<Parameter> types) {
    return types
        .flatMap(type -> type.namedTypes().stream())
        .filter(type -> !compilation.isVisible(type, domain.origin().packageName()))
        .findFirst()
        .map(
            type ->
                "the enum cannot see "
                    + type.getQualifiedName()
                    + ". Make that package-private, or make this member private");
  }
}
