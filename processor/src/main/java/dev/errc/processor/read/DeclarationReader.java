package dev.errc.processor.read;

import dev.errc.annotation.ErrorCatalog;
import dev.errc.annotation.ErrorConditions;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.FutureTypes;
import dev.errc.processor.model.Catalog;
import dev.errc.processor.model.ConditionSet;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.Domain;
import java.lang.annotation.Annotation;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Reads the annotated interfaces of one compile. */
public final class DeclarationReader {
  /** The annotations that start a declaration. */
  public static final List<Class<? extends Annotation>> ANNOTATIONS =
      List.of(ErrorConditions.class, ErrorDomain.class, ErrorCatalog.class);

  private final Compilation compilation;

  public DeclarationReader(Compilation compilation) {
    this.compilation = compilation;
  }

  /** Notes the types that a declaration will give, since other declarations may name them. */
  public void expect(TypeElement type) {
    compilation.declares(type);
    Reading reading = new Reading(compilation, type);
    FutureTypes future = compilation.future();
    String packageName = compilation.packageOf(type);
    if (Annotations.has(type, ErrorDomain.class)) {
      AnnotationValues domain = reading.annotation(type, ErrorDomain.class);
      String prefix = Prefixes.ofDomain(domain);
      future.expect(packageName, Prefixes.enumName(domain));
      future.expect(packageName, prefix + Domain.CATEGORY);
      if (domain.get("exceptions", Boolean.class, true)) {
        boolean hasSubtypes = domain.get("subtypes", Boolean.class, true);
        future.expectException(
            packageName,
            prefix + Domain.EXCEPTION,
            hasSubtypes ? type.getEnclosedElements() : List.of());
      }
    }
    if (Annotations.has(type, ErrorConditions.class)) {
      future.expect(
          packageName,
          Prefixes.ofConditions(reading.annotation(type, ErrorConditions.class))
              + ConditionSet.CONDITION);
    }
    if (Annotations.has(type, ErrorCatalog.class)) {
      future.expect(
          packageName,
          Prefixes.ofCatalog(reading.annotation(type, ErrorCatalog.class)) + Catalog.REGISTRY);
    }
  }

  /** What one of {@link #ANNOTATIONS} declares on a type. */
  public Declaration read(TypeElement type, Class<? extends Annotation> annotation) {
    if (annotation == ErrorDomain.class) {
      return DomainReader.read(compilation, type);
    } else if (annotation == ErrorCatalog.class) {
      return CatalogReader.read(compilation, type);
    }
    return ConditionSetReader.read(compilation, type);
  }
}
