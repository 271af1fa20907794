package dev.errc.processor.read;

import static javax.lang.model.element.Modifier.ABSTRACT;

import dev.errc.annotation.Error;
import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.DomainReference;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads an {@code @ErrorDomain} interface, from source or from a class file. */
final class DomainReader {
  private DomainReader() {}

  static Domain read(Compilation compilation, TypeElement type) {
    Reading reading = new Reading(compilation, type);
    AnnotationValues values = reading.annotation(type, ErrorDomain.class);
    String prefix = Prefixes.ofDomain(values);
    String name = values.string("name").isEmpty() ? Names.kebab(prefix) : values.string("name");
    String idFormat = values.string("idFormat");
    boolean exceptions = values.get("exceptions", Boolean.class, true);
    SortedSet<Integer> retired = new TreeSet<>(values.list("retired", Integer.class));
    int min = values.get("min", Integer.class, Integer.MIN_VALUE);
    int max = values.get("max", Integer.class, Integer.MAX_VALUE);
    String messageFormat = values.get("messageFormat", String.class, Domain.DEFAULT_FORMAT);
    boolean subtypes = exceptions && values.get("subtypes", Boolean.class, true);
    List<Text> locales = values.strings("locales");
    String language = values.string("language");
    String docs = values.string("docs");

    List<DeclaredError> errors = errors(reading);
    List<EnumShape.Listed> listed = EnumShapeReader.listed(reading, values);
    EnumType errc =
        new EnumType(
            compilation,
            new GeneratedName(reading.packageName, Prefixes.enumName(values)),
            EnumShape.interfacesOf(listed));
    BaseReader bases = new BaseReader(reading, errc, errors);
    Base base = exceptions ? bases.read(values) : bases.none();
    EnumShape shape =
        EnumShapeReader.read(
            reading,
            errc,
            listed,
            AttributeReader.read(reading, errors),
            base,
            CompanionReader.read(reading, values, errc, errors));

    reading.uses(type);
    return new Domain(
        reading.origin(values.site(), prefix),
        name,
        min,
        max,
        Collections.unmodifiableSortedSet(retired),
        idFormat.isEmpty() ? name.replace("%", "%%") + ":%d" : idFormat,
        shape,
        exceptions,
        messageFormat,
        base,
        subtypes,
        locales,
        language,
        docs,
        errors);
  }

  /** Follows a class literal in another declaration. */
  static DomainReference referredTo(Reading user, TypeMirror literal, Site site) {
    Compilation compilation = user.compilation;
    if (!(compilation.types().asElement(literal) instanceof TypeElement type)
        || !Annotations.has(type, ErrorDomain.class)) {
      return new DomainReference(site, literal, null);
    }
    Domain domain = read(compilation, type);
    user.uses(type);
    if (domain.origin().isIncomplete()
        && compilation.find(domain.category().qualified(), type) == null) {
      user.unresolved(site, type.getSimpleName());
    }
    return new DomainReference(site, literal, domain);
  }

  private static List<DeclaredError> errors(Reading reading) {
    TypeElement type = reading.type;
    if (type.getKind() != ElementKind.INTERFACE) {
      return List.of();
    }
    if (!type.getTypeParameters().isEmpty()) {
      reading.tripsLint("rawtypes");
    }
    if (type.getInterfaces().stream().anyMatch(parent -> parent.getKind() == TypeKind.ERROR)) {
      reading.unresolved(Site.of(type), type.getSimpleName());
    }
    ErrorReader reader = new ErrorReader(reading);
    List<DeclaredError> errors = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getModifiers().contains(ABSTRACT) && Annotations.has(method, Error.class)) {
        reader.read(method).ifPresent(errors::add);
      }
    }
    return List.copyOf(errors);
  }
}
