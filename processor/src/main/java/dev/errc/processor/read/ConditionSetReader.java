package dev.errc.processor.read;

import dev.errc.annotation.Condition;
import dev.errc.annotation.ErrorConditions;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.ConditionReference;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DeclaredCondition;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.DomainReference;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads an {@code @ErrorConditions} interface, from source or from a class file. */
final class ConditionSetReader {
  private final Reading reading;

  /** By class literal, since many conditions may include errors of one large domain. */
  private final Map<String, DomainReference> domains = new HashMap<>();

  private final Map<String, Map<String, DeclaredError>> errorsByName = new HashMap<>();

  private ConditionSetReader(Reading reading) {
    this.reading = reading;
  }

  static ConditionSet read(Compilation compilation, TypeElement type) {
    Reading reading = new Reading(compilation, type);
    AnnotationValues values = reading.annotation(type, ErrorConditions.class);
    ConditionSetReader reader = new ConditionSetReader(reading);
    List<DeclaredCondition> conditions =
        compilation.sources().nestedTypes(type).stream()
            .filter(member -> Annotations.has(member, Condition.class))
            .map(reader::condition)
            .toList();
    List<Text> locales = values.strings("locales");
    return new ConditionSet(
        reading.origin(values.site(), Prefixes.ofConditions(values)), locales, conditions);
  }

  private DeclaredCondition condition(TypeElement type) {
    AnnotationValues values = reading.annotation(type, Condition.class);
    List<ConditionReference> parents = new ArrayList<>();
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent.getKind() == TypeKind.ERROR) {
        reading.unresolved(Site.of(type), type.getSimpleName());
      } else {
        parents.add(ConditionReferences.parent(reading, parent, Site.of(type)));
      }
    }
    return new DeclaredCondition(
        values.site(),
        type.getSimpleName().toString(),
        ConditionReferences.nameOf(reading.compilation, type),
        values.get("message", String.class, "unresolved"),
        List.copyOf(parents),
        ConditionReference.namesOf(parents),
        values.site().items("kinds").stream()
            .flatMap(item -> values.kindAt(item).stream())
            .distinct()
            .toList(),
        values.annotations("includes").stream()
            .flatMap(codes -> inclusion(codes).stream())
            .toList(),
        DocReader.read(reading, type));
  }

  private Optional<DeclaredCondition.Inclusion> inclusion(AnnotationValues codes) {
    Site site = codes.site().at("domain");
    TypeMirror literal = codes.typeAt(site).orElse(null);
    if (literal == null) {
      return Optional.empty();
    }
    String key = literal.toString();
    Domain domain =
        domains
            .computeIfAbsent(key, unread -> DomainReader.referredTo(reading, literal, site))
            .domain();
    Map<String, DeclaredError> byName =
        domain == null
            ? Map.of()
            : errorsByName.computeIfAbsent(key, unread -> domain.errorsByName());
    Map<String, DeclaredError> found = new LinkedHashMap<>();
    List<Text> unknown = new ArrayList<>();
    for (Text name : codes.strings("errors")) {
      DeclaredError error =
          byName.getOrDefault(name.value(), byName.get(Names.constant(name.value())));
      if (error == null) {
        unknown.add(name);
      } else {
        found.put(error.constant(), error);
        reading.uses(error.site().element());
      }
    }
    return Optional.of(
        new DeclaredCondition.Inclusion(
            new DomainReference(site, literal, domain),
            List.copyOf(found.values()),
            List.copyOf(unknown)));
  }
}
