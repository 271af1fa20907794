package dev.errc.processor.read;

import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;

/** Works out how the generated types are named. A written name that Java forbids is passed over. */
final class Prefixes {
  private Prefixes() {}

  static String ofDomain(AnnotationValues domain) {
    return prefix(domain, "Errors", "Error", "ErrorCodes", "ErrorDomain");
  }

  static String ofConditions(AnnotationValues set) {
    return prefix(set, "ErrorConditions", "Conditions");
  }

  static String ofCatalog(AnnotationValues catalog) {
    return prefix(catalog, "ErrorCatalog", "Catalog");
  }

  /** The simple name of a domain's enum. */
  static String enumName(AnnotationValues domain) {
    String written = domain.string("enumName");
    return Names.isEnumName(written) ? written : ofDomain(domain) + Domain.ERRC;
  }

  private static String prefix(AnnotationValues annotation, String... suffixes) {
    String written = annotation.string("prefix");
    return Names.isIdentifier(written)
        ? written
        : Names.without(annotation.site().element().getSimpleName().toString(), suffixes);
  }
}
