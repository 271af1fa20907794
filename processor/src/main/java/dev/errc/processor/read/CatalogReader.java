package dev.errc.processor.read;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionName;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.DomainReference;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.export.Exports;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/** Reads an {@code @ErrorCatalog} interface, and the domains and conditions that it takes in. */
final class CatalogReader {
  private CatalogReader() {}

  static Catalog read(Compilation compilation, TypeElement type) {
    Reading reading = new Reading(compilation, type);
    AnnotationValues values = reading.annotation(type, ErrorCatalog.class);
    List<DomainReference> listed = new ArrayList<>();
    for (Site item : values.site().items("domains")) {
      values
          .typeAt(item)
          .ifPresent(literal -> listed.add(DomainReader.referredTo(reading, literal, item)));
    }
    List<Catalog.Member> members = Catalog.membersOf(listed);

    List<ConditionSet> sets = new ArrayList<>();
    for (TypeElement element : conditionSets(reading, values, members)) {
      ConditionSet set = ConditionSetReader.read(compilation, element);
      sets.add(set);
      if (set.origin().isIncomplete() && compilation.isDeclaredHere(set.origin().qualifiedName())) {
        reading.unresolved(values.site(), element.getSimpleName());
      }
    }
    boolean uniqueCodes = values.get("uniqueCodes", Boolean.class, false);
    Exports exports = ExportReader.read(reading, values, members, sets);
    return new Catalog(
        reading.origin(values.site(), Prefixes.ofCatalog(values)),
        uniqueCodes,
        List.copyOf(listed),
        sets.stream().flatMap(set -> set.conditions().stream()).toList(),
        exports);
  }

  /** The interfaces that the catalog lists or that its errors name, in the order of their names. */
  private static Collection<TypeElement> conditionSets(
      Reading reading, AnnotationValues values, List<Catalog.Member> members) {
    Compilation compilation = reading.compilation;
    Map<String, TypeElement> sets = new TreeMap<>();
    members.stream()
        .flatMap(member -> member.domain().errors().stream())
        .flatMap(error -> error.conditions().stream())
        .map(ConditionName::set)
        .distinct()
        .flatMap(name -> Stream.ofNullable(compilation.find(name, reading.type)))
        .forEach(set -> sets.put(set.getQualifiedName().toString(), set));
    for (Site item : values.site().items("conditions")) {
      if (values.typeAt(item).map(compilation.types()::asElement).orElse(null)
              instanceof TypeElement set
          && Annotations.has(set, ErrorConditions.class)) {
        sets.put(set.getQualifiedName().toString(), set);
      }
    }
    return sets.values();
  }
}
