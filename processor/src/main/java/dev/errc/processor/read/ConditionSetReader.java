package dev.errc.processor.read;

import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.model.Advice;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads an {@code @ErrorConditions} interface, from source or from a class file. */
public final class ConditionSetReader {
  private final Compilation compilation;
  private final Findings findings;
  private final Set<String> lintToSuppress = new HashSet<>();
  private final ConditionResolver resolver;

  /** Many conditions may include errors of one large domain. */
  private final Map<String, Domain> domains = new HashMap<>();

  private ConditionSetReader(Compilation compilation, Findings findings) {
    this.compilation = compilation;
    this.findings = findings;
    // The enum names only its own constants, and so no parent from elsewhere.
    this.resolver = new ConditionResolver(compilation, findings, new HashSet<>());
  }

  /** The conditions, less whatever the findings say could not be read. */
  public static ConditionSet read(Compilation compilation, TypeElement type, Findings findings) {
    return new ConditionSetReader(compilation, findings).read(type);
  }

  private ConditionSet read(TypeElement type) {
    AnnotationValues attributes = AnnotationValues.of(type, ErrorConditions.class, findings);
    OriginReader.requireInterface(attributes.site(), ErrorConditions.class, findings);
    List<TypeElement> members = ElementFilter.typesIn(type.getEnclosedElements());
    if (members.size() > Limits.CONDITIONS) {
      findings.add(
          Mistake.TOO_MANY,
          attributes.site(),
          type.getSimpleName(),
          members.size(),
          "conditions",
          Limits.CONDITIONS,
          "Split it.");
      members = List.of();
    }
    List<DeclaredCondition> conditions = new ArrayList<>();
    for (TypeElement member : members) {
      if (AnnotationValues.has(member, Condition.class)) {
        conditions.add(readCondition(member));
      } else if (member.getKind() == ElementKind.INTERFACE
          && !AnnotationValues.has(member, ErrorDomain.class)) {
        findings.add(
            Mistake.MISSING_CONDITION,
            Site.of(member),
            member.getSimpleName(),
            type.getSimpleName());
      }
    }
    String prefix = OriginReader.conditionPrefix(type, findings);
    return new ConditionSet(
        OriginReader.read(compilation, attributes.site(), prefix, Set.of(), lintToSuppress),
        attributes.strings("locales"),
        List.copyOf(conditions));
  }

  private DeclaredCondition readCondition(TypeElement type) {
    AnnotationValues attributes = AnnotationValues.of(type, Condition.class, findings);
    Site site = attributes.site();
    OriginReader.requireInterface(site, Condition.class, findings);
    Set<ConditionName> implies = new LinkedHashSet<>();
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent.getKind() == TypeKind.ERROR) {
        findings.add(Mistake.UNRESOLVED, Site.of(type), type.getSimpleName());
      } else {
        implies.addAll(resolver.withParents(parent, Site.of(type)));
      }
    }
    return new DeclaredCondition(
        site,
        type.getSimpleName().toString(),
        resolver.nameOf(type),
        attributes.textAt(site.at("message")).map(Text::value).orElse("unresolved"),
        List.copyOf(implies),
        site.items("kinds").stream()
            .flatMap(item -> attributes.kindAt(item).stream())
            .distinct()
            .toList(),
        attributes.annotations("includes").stream()
            .flatMap(codes -> readInclusion(codes).stream())
            .toList(),
        DocReader.read(compilation, type));
  }

  private Optional<DeclaredCondition.Inclusion> readInclusion(AnnotationValues codes) {
    Site site = codes.site().at("domain");
    Domain domain =
        codes
            .typeAt(site)
            .map(
                literal ->
                    domains.computeIfAbsent(
                        literal.toString(),
                        unread ->
                            DomainReader.referredTo(compilation, literal, site, findings)
                                .orElse(null)))
            .orElse(null);
    if (domain == null) {
      return Optional.empty();
    }
    compilation.noteUse(domain.origin().element(), lintToSuppress);
    Map<String, DeclaredError> byName = new LinkedHashMap<>();
    for (DeclaredError error : domain.errors()) {
      byName.put(error.method(), error);
      byName.put(error.constant(), error);
      error.aliases().forEach(alias -> byName.put(alias.value(), error));
    }
    List<Text> wanted = codes.strings("errors");
    Map<String, Integer> constants = new LinkedHashMap<>();
    for (Text name : wanted) {
      DeclaredError error =
          byName.getOrDefault(name.value(), byName.get(Names.constant(name.value())));
      if (error == null) {
        String advice =
            Advice.nearest(name.value(), byName.keySet(), "%s", "Name one of its methods.");
        findings.add(
            Mistake.UNKNOWN_ERROR, name.site(), domain.origin().simpleName(), name.value(), advice);
      } else {
        constants.put(error.constant(), error.code());
        compilation.noteUse(error.site().element(), lintToSuppress);
      }
    }
    return constants.isEmpty() && !wanted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new DeclaredCondition.Inclusion(
                domain.name(),
                domain.errc(),
                domain.category(),
                List.copyOf(constants.keySet()),
                List.copyOf(constants.values())));
  }
}
