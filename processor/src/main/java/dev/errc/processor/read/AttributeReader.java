package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.ErrorCode;
import dev.errc.annotation.ErrorAttribute;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the {@code @ErrorAttribute} annotations that one domain uses. */
final class AttributeReader {
  /**
   * What the enum has already, besides the methods of {@code ErrorCode}, {@code Enum} and {@code
   * Object}.
   */
  private static final Set<String> ENUM_METHODS = Set.of("values", "valueOf", "find");

  private final Compilation compilation;
  private final TypeElement domain;
  private final Findings findings;
  private final Set<String> lintToSuppress;

  /** Where each attribute is written: the interface first, and then its errors. */
  private final Map<TypeElement, List<Site>> uses = new HashMap<>();

  private final Map<Element, Boolean> isAttribute = new HashMap<>();

  AttributeReader(
      Compilation compilation, TypeElement domain, Findings findings, Set<String> lintToSuppress) {
    this.compilation = compilation;
    this.domain = domain;
    this.findings = findings;
    this.lintToSuppress = lintToSuppress;
  }

  /** The usable attributes, in the order of their names. */
  List<Attribute> read(List<DeclaredError> errors) {
    findUses(domain);
    for (DeclaredError error : errors) {
      findUses(error.site().element());
    }
    List<TypeElement> annotations = new ArrayList<>(uses.keySet());
    annotations.sort(Comparator.comparing(type -> type.getQualifiedName().toString()));
    Map<String, Attribute> attributes = new TreeMap<>();
    for (TypeElement annotation : annotations) {
      List<Site> sites = requireNonNull(uses.get(annotation));
      compilation.usedAttributes.add(annotation.getQualifiedName().toString());
      String name = Names.method(annotation.getSimpleName().toString());
      Optional<String> objection = objectionTo(compilation, annotation);
      if (objection.isEmpty() && attributes.containsKey(name)) {
        objection =
            Optional.of(
                "another attribute of this domain also gives the method "
                    + name
                    + "(). Rename one");
      }
      if (objection.isPresent()) {
        findings.add(
            Mistake.BAD_ATTRIBUTE, sites.get(0), annotation.getSimpleName(), objection.get());
      } else {
        attribute(annotation, name, sites, errors)
            .ifPresent(attribute -> attributes.put(name, attribute));
      }
    }
    return List.copyOf(attributes.values());
  }

  private void findUses(Element element) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Element type = mirror.getAnnotationType().asElement();
      if (mirror.getAnnotationType().getKind() == TypeKind.DECLARED
          && isAttribute.computeIfAbsent(
              type, first -> AnnotationValues.has(type, ErrorAttribute.class))) {
        uses.computeIfAbsent((TypeElement) type, first -> new ArrayList<>())
            .add(Site.of(element, mirror));
      }
    }
  }

  /** Why the annotation cannot be an attribute, with the fix. */
  private static Optional<String> objectionTo(Compilation compilation, TypeElement annotation) {
    List<ExecutableElement> members = ElementFilter.methodsIn(annotation.getEnclosedElements());
    Retention retention = annotation.getAnnotation(Retention.class);
    String name = Names.method(annotation.getSimpleName().toString());
    if (members.size() != 1 || !members.get(0).getSimpleName().contentEquals("value")) {
      return Optional.of(
          "it must have one member, named value. Use one annotation for each column");
    }
    TypeMirror type = members.get(0).getReturnType();
    Element element = compilation.types.asElement(type);
    if (type.getKind() == TypeKind.ARRAY
        || (element != null && element.getKind() == ElementKind.ANNOTATION_TYPE)) {
      return Optional.of(
          "its value is a "
              + compilation.erasedName(type)
              + ". Use a primitive, a String, an enum or a Class");
    } else if (retention != null && retention.value() == RetentionPolicy.SOURCE) {
      return Optional.of("a catalog could not read it from a jar. Remove its @Retention(SOURCE)");
    } else if (AnnotationValues.has(annotation, Repeatable.class)) {
      return Optional.of("an error has only one value. Remove its @Repeatable");
    } else if (!Names.isIdentifier(name)) {
      return Optional.of(name + " cannot be the name of a method. Rename the annotation");
    } else if (isEnumMethod(compilation, name)) {
      return Optional.of("the enum has a method " + name + "() already. Rename the annotation");
    }
    return Optional.empty();
  }

  private static boolean isEnumMethod(Compilation compilation, String name) {
    return ENUM_METHODS.contains(name)
        || Stream.of(ErrorCode.class, Enum.class, Object.class)
            .flatMap(
                type ->
                    ElementFilter.methodsIn(compilation.typeOf(type).getEnclosedElements())
                        .stream())
            .filter(
                method ->
                    !method.getModifiers().contains(STATIC)
                        && !method.getModifiers().contains(PRIVATE))
            .anyMatch(method -> method.getSimpleName().contentEquals(name));
  }

  private Optional<Attribute> attribute(
      TypeElement annotation, String name, List<Site> sites, List<DeclaredError> errors) {
    ExecutableElement member = ElementFilter.methodsIn(annotation.getEnclosedElements()).get(0);
    TypeMirror type = member.getReturnType();
    Site first = sites.get(0);
    if (!isUsable(type, first)) {
      return Optional.empty();
    }
    Attribute.Value byDefault = valueOf(member.getDefaultValue(), type, first);
    Attribute.Value fallback = byDefault;
    Map<String, Attribute.Value> own = new HashMap<>();
    Set<Element> annotated = new HashSet<>();
    for (Site site : sites) {
      AnnotationValue written = site.at("value").value();
      Attribute.Value value =
          written == null ? byDefault : valueOf(written, type, site.at("value"));
      annotated.add(site.element());
      if (site.element().equals(domain)) {
        fallback = value;
      } else if (value != null) {
        own.put(site.element().getSimpleName().toString(), value);
      }
    }
    if (member.getDefaultValue() == null && !annotated.contains(domain)) {
      for (DeclaredError error : errors) {
        if (!annotated.contains(error.site().element())) {
          findings.add(
              Mistake.MISSING_ATTRIBUTE,
              Site.of(error.site().element()),
              error.method(),
              annotation.getSimpleName());
        }
      }
    }
    return Optional.of(new Attribute(name, type, Map.copyOf(own), fallback));
  }

  /** Null if there is no value, or after a finding. */
  private Attribute.@Nullable Value valueOf(
      @Nullable AnnotationValue written, TypeMirror type, Site site) {
    if (written == null) {
      return null;
    }
    Object value = written.getValue();
    if (value instanceof VariableElement constant) {
      compilation.noteUse(constant, lintToSuppress);
      return new Attribute.Value(constant, constant.getSimpleName().toString());
    } else if (value instanceof TypeMirror literal) {
      return isUsable(literal, site)
          ? new Attribute.Value(literal, compilation.erasedName(literal))
          : null;
    }
    Object constant = asType(value, type);
    if (constant == null || AnnotationValues.isUnresolved(written)) {
      findings.add(Mistake.UNRESOLVED, site, "The annotation on " + site.element().getSimpleName());
    } else if (constant instanceof String text && Limits.bytesOf(text) > Limits.TEXT_BYTES) {
      findings.add(Mistake.TEXT_TOO_LONG, site, Limits.bytesOf(text));
    } else {
      return new Attribute.Value(constant, constant.toString());
    }
    return null;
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

  /** Whether the enum can name the type. If not, that is a finding. */
  private boolean isUsable(TypeMirror type, Site site) {
    if (type.getKind() == TypeKind.ERROR) {
      findings.add(Mistake.UNRESOLVED, site, "The annotation on " + site.element().getSimpleName());
      return false;
    } else if (type.getKind() == TypeKind.ARRAY) {
      return isUsable(((ArrayType) type).getComponentType(), site);
    } else if (type.getKind() == TypeKind.WILDCARD) {
      WildcardType wildcard = (WildcardType) type;
      return Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
          .allMatch(bound -> bound == null || isUsable(bound, site));
    } else if (type.getKind() != TypeKind.DECLARED) {
      return true;
    }
    TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
    compilation.noteUse(element, lintToSuppress);
    if (!compilation.isVisible(element, compilation.packageOf(domain))) {
      findings.add(Mistake.INACCESSIBLE, site, element.getQualifiedName(), "public");
      return false;
    }
    List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
    if (arguments.isEmpty() && !element.getTypeParameters().isEmpty()) {
      lintToSuppress.add("rawtypes");
    }
    return arguments.stream().allMatch(argument -> isUsable(argument, site));
  }
}
