package dev.errc.processor.check;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.check.common.MessageCheck;
import dev.errc.processor.check.common.OriginCheck;
import dev.errc.processor.check.common.ReferenceCheck;
import dev.errc.processor.check.common.UniqueNames;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.diagnostic.Suggestions;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Checks one set of conditions. */
final class ConditionSetCheck {
  private ConditionSetCheck() {}

  /** Checks what the set is made of and refers to, and gives it without what cannot be used. */
  static ConditionSet checkStructure(Compilation compilation, ConditionSet set, Findings findings) {
    Origin origin = set.origin();
    List<TypeElement> members = ElementFilter.typesIn(origin.element().getEnclosedElements());
    if (members.size() > Limits.CONDITIONS) {
      findings.add(
          Mistake.TOO_MANY,
          origin.site(),
          origin.simpleName(),
          members.size(),
          "conditions",
          Limits.CONDITIONS,
          "Split it.");
      return new ConditionSet(origin, set.locales(), List.of());
    }
    for (TypeElement member : members) {
      if (member.getKind() == ElementKind.INTERFACE
          && !Annotations.has(member, Condition.class)
          && !Annotations.has(member, ErrorDomain.class)) {
        findings.add(
            Mistake.MISSING_CONDITION,
            Site.of(member),
            member.getSimpleName(),
            origin.simpleName());
      }
    }
    Suggestions suggestions = new Suggestions();
    List<DeclaredCondition> conditions = new ArrayList<>();
    for (DeclaredCondition condition : set.conditions()) {
      OriginCheck.checkAnnotated(condition.site(), findings);
      conditions.add(
          condition.with(
              ReferenceCheck.usable(compilation, condition.parents(), findings),
              condition.written().stream()
                  .filter(codes -> isUsable(compilation, codes, suggestions, findings))
                  .toList()));
    }
    return new ConditionSet(origin, set.locales(), List.copyOf(conditions));
  }

  private static boolean isUsable(
      Compilation compilation,
      DeclaredCondition.Inclusion codes,
      Suggestions suggestions,
      Findings findings) {
    if (!ReferenceCheck.isUsable(compilation, codes.reference(), findings)) {
      return false;
    }
    Domain domain = requireNonNull(codes.reference().domain());
    Set<String> names = codes.unknown().isEmpty() ? Set.of() : domain.errorsByName().keySet();
    for (Text name : codes.unknown()) {
      findings.add(
          Mistake.UNKNOWN_ERROR,
          name.site(),
          domain.origin().simpleName(),
          name.value(),
          suggestions.forName(name.value(), names, "Name one of its methods."));
    }
    return true;
  }

  /** Checks names and messages, and gives the part that code can still be written from. */
  static ConditionSet check(ConditionSet set, Findings findings) {
    UniqueNames names = new UniqueNames(findings);
    List<DeclaredCondition> named = new ArrayList<>();
    int links = 0;
    for (DeclaredCondition condition : set.conditions()) {
      String name = condition.simpleName();
      MessageCheck.check(
          condition.message(), List.of(), name, condition.site().at("message"), findings);
      checkParents(condition, findings);
      if (names.claim(name, name, Site.of(condition.site().element()))) {
        named.add(condition);
      }
      links += condition.implies().size() + condition.kinds().size();
      links += condition.includes().stream().mapToInt(codes -> 1 + codes.constants().size()).sum();
    }
    if (links > Limits.CONDITION_LINKS) {
      findings.add(
          Mistake.TOO_MANY,
          set.origin().site(),
          set.origin().simpleName(),
          links,
          "parents, kinds and included errors",
          Limits.CONDITION_LINKS,
          "Split it, or include whole domains.");
      named.clear();
    }
    return new ConditionSet(set.origin(), set.locales(), List.copyOf(named));
  }

  private static void checkParents(DeclaredCondition condition, Findings findings) {
    if (!condition.kinds().isEmpty() || !condition.includes().isEmpty()) {
      Site site = condition.site().at(condition.kinds().isEmpty() ? "includes" : "kinds");
      condition.implies().stream()
          .filter(parent -> !parent.type().equals(condition.name().type()))
          .findFirst()
          .ifPresent(
              parent ->
                  findings.add(
                      Mistake.FOREIGN_PARENT, site, condition.simpleName(), parent.label()));
    }
  }
}
