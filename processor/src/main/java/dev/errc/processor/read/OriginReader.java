package dev.errc.processor.read;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Origin;
import dev.errc.processor.model.Site;
import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Reads what every kind of annotated interface has in common. */
final class OriginReader {
  /** The types of {@code java.lang} that generated code names on its own account. */
  private static final List<String> JAVA_LANG =
      List.of(
          "AssertionError",
          "Class",
          "Double",
          "Exception",
          "Float",
          "Deprecated",
          "Object",
          "Override",
          "SafeVarargs",
          "StackTraceElement",
          "String",
          "SuppressWarnings",
          "Throwable");

  /** What Java allows no type to be named, and the variables and packages of generated code. */
  private static final Set<String> NO_ENUM_NAMES =
      Set.of(
          "permits",
          "record",
          "sealed",
          "var",
          "yield",
          "INSTANCE",
          "details",
          "serialVersionUID",
          "dev",
          "java");

  private OriginReader() {}

  /** The start of the names generated from a domain. */
  static String domainPrefix(TypeElement type, Findings findings) {
    return prefix(
        type,
        AnnotationValues.of(type, ErrorDomain.class, findings),
        findings,
        "Errors",
        "Error",
        "ErrorCodes",
        "ErrorDomain");
  }

  /** The simple name of a domain's enum. */
  static String enumName(AnnotationValues domain, String prefix, Findings findings) {
    String written = domain.string("enumName");
    if (Names.isIdentifier(written) && !NO_ENUM_NAMES.contains(written)) {
      return written;
    } else if (!written.isEmpty()) {
      findings.add(Mistake.BAD_ENUM_NAME, domain.site().at("enumName"), written);
    }
    return prefix + Domain.ERRC;
  }

  /** The start of the name generated from a set of conditions. */
  static String conditionPrefix(TypeElement type, Findings findings) {
    return prefix(
        type,
        AnnotationValues.of(type, ErrorConditions.class, findings),
        findings,
        "ErrorConditions",
        "Conditions");
  }

  /** The start of the names generated from a catalog. */
  static String catalogPrefix(TypeElement type, Findings findings) {
    return prefix(
        type,
        AnnotationValues.of(type, ErrorCatalog.class, findings),
        findings,
        "ErrorCatalog",
        "Catalog");
  }

  private static String prefix(
      TypeElement type, AnnotationValues attributes, Findings findings, String... suffixes) {
    String written = attributes.string("prefix");
    if (Names.isIdentifier(written)) {
      return written;
    }
    if (!written.isEmpty()) {
      findings.add(Mistake.BAD_NAME, attributes.site().at("prefix"), written);
    }
    return Names.without(type.getSimpleName().toString(), suffixes);
  }

  /** Whether the annotation is on an interface. If not, that is a finding. */
  static boolean requireInterface(
      Site site, Class<? extends Annotation> annotation, Findings findings) {
    boolean isInterface = site.element().getKind() == ElementKind.INTERFACE;
    if (!isInterface) {
      findings.add(
          Mistake.NOT_AN_INTERFACE,
          site,
          annotation.getSimpleName(),
          site.element().getSimpleName());
    }
    return isInterface;
  }

  /**
   * Reads the origin. Call it after the rest is read, because that adds to {@code lintToSuppress}.
   *
   * @param javaLang more simple names from {@code java.lang} that the generated code will use
   */
  static Origin read(
      Compilation compilation,
      Site site,
      String prefix,
      Set<String> javaLang,
      Set<String> lintToSuppress) {
    TypeElement type = (TypeElement) site.element();
    String packageName = compilation.packageOf(type);
    Set<String> hidden =
        Stream.concat(JAVA_LANG.stream(), javaLang.stream())
            .filter(
                name ->
                    compilation.future.has(packageName, name)
                        || compilation.find(Names.qualified(packageName, name), type) != null)
            .collect(Collectors.toUnmodifiableSet());
    return new Origin(
        type,
        site,
        packageName,
        prefix,
        Compilation.isPublic(type),
        DocReader.read(compilation, type),
        hidden,
        Collections.unmodifiableSortedSet(new TreeSet<>(lintToSuppress)));
  }
}
