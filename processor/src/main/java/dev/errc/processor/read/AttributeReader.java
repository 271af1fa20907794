package dev.errc.processor.read;

import dev.errc.annotation.ErrorAttribute;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the {@code @ErrorAttribute} annotations that one domain uses. */
final class AttributeReader {
  private final Reading reading;
  private final Compilation compilation;

  /** Where each attribute is written: the interface first, and then its errors. */
  private final Map<TypeElement, List<Site>> uses =
      new TreeMap<>(Comparator.comparing(type -> type.getQualifiedName().toString()));

  private final Map<Element, Boolean> isAttribute = new HashMap<>();

  private AttributeReader(Reading reading) {
    this.reading = reading;
    this.compilation = reading.compilation;
  }

  /** The attributes, in the order of their names. */
  static List<Attribute> read(Reading reading, List<DeclaredError> errors) {
    AttributeReader reader = new AttributeReader(reading);
    reader.findUses(reading.type);
    for (DeclaredError error : errors) {
      reader.findUses(error.site().element());
    }
    return reader.uses.entrySet().stream()
        .map(use -> reader.attribute(use.getKey(), List.copyOf(use.getValue())))
        .sorted(Comparator.comparing(Attribute::name))
        .toList();
  }

  private void findUses(Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Element type = mirror.getAnnotationType().asElement();
      if (mirror.getAnnotationType().getKind() == TypeKind.DECLARED
          && isAttribute.computeIfAbsent(
              type, first -> Annotations.has(type, ErrorAttribute.class))) {
        uses.computeIfAbsent((TypeElement) type, first -> new ArrayList<>())
            .add(Site.of(element, mirror));
      }
    }
  }

  private Attribute attribute(TypeElement annotation, List<Site> sites) {
    reading.dependsOn(annotation);
    String name = Names.method(annotation.getSimpleName().toString());
    ExecutableElement member = Attribute.memberOf(annotation).orElse(null);
    TypeMirror type =
        member == null ? compilation.types().getNoType(TypeKind.NONE) : member.getReturnType();
    if (member == null || !Attribute.isScalar(type) || !isResolved(type, sites.get(0))) {
      return new Attribute(annotation, sites, name, type, Map.of(), null);
    }
    Attribute.Value byDefault = valueOf(member.getDefaultValue(), type, sites.get(0));
    Attribute.Value fallback = byDefault;
    Map<String, Attribute.Value> own = new LinkedHashMap<>();
    for (Site site : sites) {
      AnnotationValue written = site.at("value").value();
      Attribute.Value value =
          written == null ? byDefault : valueOf(written, type, site.at("value"));
      if (site.element().equals(reading.type)) {
        fallback = value;
      } else if (value != null) {
        own.put(site.element().getSimpleName().toString(), value);
      }
    }
    return new Attribute(annotation, sites, name, type, Collections.unmodifiableMap(own), fallback);
  }

  /** Null if there is no value, or if it is unresolved. */
  private Attribute.@Nullable Value valueOf(
      @Nullable AnnotationValue written, TypeMirror type, Site site) {
    if (written == null) {
      return null;
    }
    Object value = written.getValue();
    if (value instanceof VariableElement constant) {
      reading.uses(constant);
      return new Attribute.Value(site, constant, constant.getSimpleName().toString());
    } else if (value instanceof TypeMirror literal) {
      return isResolved(literal, site)
          ? new Attribute.Value(site, literal, compilation.erasedName(literal))
          : null;
    }
    Object constant = asType(value, type);
    if (constant == null || AnnotationValues.isUnresolved(written)) {
      unresolved(site);
      return null;
    }
    return new Attribute.Value(site, constant, constant.toString());
  }

  /**
   * Compilers differ in whether they convert a constant, such as 1 for a long, to its member's
   * type.
   */
  private @Nullable Object asType(Object value, TypeMirror type) {
    Object widened = value instanceof Character letter ? (Object) (int) letter : value;
    if (widened instanceof Number number) {
      return switch (type.getKind()) {
        case BYTE, SHORT, INT -> (Object) number.intValue();
        case LONG -> (Object) number.longValue();
        case FLOAT -> (Object) number.floatValue();
        case DOUBLE -> (Object) number.doubleValue();
        case CHAR -> (Object) (char) number.intValue();
        default -> null;
      };
    }
    String wanted = compilation.erasedName(type);
    boolean fits =
        value instanceof Boolean
            ? wanted.equals("boolean")
            : value instanceof String && wanted.equals("java.lang.String");
    return fits ? value : null;
  }

  /** Notes that the enum names a type, and says whether all its parts exist. */
  private boolean isResolved(TypeMirror type, Site site) {
    for (DeclaredType part : Compilation.classesIn(type)) {
      if (part.getKind() == TypeKind.ERROR) {
        unresolved(site);
        return false;
      }
      TypeElement element = (TypeElement) part.asElement();
      reading.uses(element);
      if (part.getTypeArguments().isEmpty() && !element.getTypeParameters().isEmpty()) {
        reading.tripsLint("rawtypes");
      }
    }
    return true;
  }

  private void unresolved(Site site) {
    reading.unresolved(site, "The annotation on " + site.element().getSimpleName());
  }
}
