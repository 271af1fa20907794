package dev.errc.processor.check.domain;

import dev.errc.ErrorCode;
import dev.errc.processor.check.common.OriginCheck;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Domain;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Checks the {@code @ErrorAttribute} annotations that one domain uses. */
final class AttributeCheck {
  /**
   * What the enum has besides the methods of {@code ErrorCode}, {@code Enum} and {@code Object}.
   */
  private static final Set<String> ENUM_METHODS = Set.of("values", "valueOf", "find");

  private final Compilation compilation;
  private final Domain domain;
  private final Findings findings;
  private final Set<String> names = new HashSet<>();

  private AttributeCheck(Compilation compilation, Domain domain, Findings findings) {
    this.compilation = compilation;
    this.domain = domain;
    this.findings = findings;
  }

  /** Gives the attributes that the enum can have a method for. */
  static List<Attribute> check(Compilation compilation, Domain domain, Findings findings) {
    AttributeCheck check = new AttributeCheck(compilation, domain, findings);
    List<Attribute> usable = new ArrayList<>();
    for (Attribute attribute : domain.enumShape().attributes()) {
      Site first = attribute.uses().get(0);
      Optional<String> objection = check.objectionTo(attribute);
      if (objection.isPresent()) {
        findings.add(
            Mistake.BAD_ATTRIBUTE, first, attribute.annotation().getSimpleName(), objection.get());
      } else if (check.canName(attribute.type(), first)) {
        check.checkEveryErrorHasOne(attribute);
        usable.add(check.withUsableValues(attribute));
      }
    }
    return List.copyOf(usable);
  }

  /** Why the annotation cannot be an attribute, with the fix. */
  private Optional<String> objectionTo(Attribute attribute) {
    TypeElement annotation = attribute.annotation();
    Retention retention = annotation.getAnnotation(Retention.class);
    String name = attribute.name();
    if (Attribute.memberOf(annotation).isEmpty()) {
      return Optional.of(
          "it must have one member, named value. Use one annotation for each column");
    } else if (!Attribute.isScalar(attribute.type())) {
      return Optional.of(
          "its value is a "
              + compilation.erasedName(attribute.type())
              + ". Use a primitive, a String, an enum or a Class");
    } else if (retention != null && retention.value() == RetentionPolicy.SOURCE) {
      return Optional.of("a catalog could not read it from a jar. Remove its @Retention(SOURCE)");
    } else if (Annotations.has(annotation, Repeatable.class)) {
      return Optional.of("an error has only one value. Remove its @Repeatable");
    } else if (!Names.isIdentifier(name)) {
      return Optional.of(name + " cannot be the name of a method. Rename the annotation");
    } else if (isEnumMethod(name)) {
      return Optional.of("the enum has a method " + name + "() already. Rename the annotation");
    } else if (!names.add(name)) {
      return Optional.of(
          "another attribute of this domain also gives the method " + name + "(). Rename one");
    }
    return Optional.empty();
  }

  private boolean isEnumMethod(String name) {
    return ENUM_METHODS.contains(name)
        || Stream.of(ErrorCode.class, Enum.class, Object.class)
            .flatMap(type -> Compilation.instanceMethods(compilation.typeOf(type)).stream())
            .anyMatch(method -> method.getSimpleName().contentEquals(name));
  }

  private void checkEveryErrorHasOne(Attribute attribute) {
    Set<Element> annotated =
        attribute.uses().stream().map(Site::element).collect(Collectors.toSet());
    if (Attribute.memberOf(attribute.annotation()).orElseThrow().getDefaultValue() != null
        || annotated.contains(domain.origin().element())) {
      return;
    }
    for (DeclaredError error : domain.errors()) {
      if (!annotated.contains(error.site().element())) {
        findings.add(
            Mistake.MISSING_ATTRIBUTE,
            Site.of(error.site().element()),
            error.method(),
            attribute.annotation().getSimpleName());
      }
    }
  }

  private Attribute withUsableValues(Attribute attribute) {
    Attribute.Value fallback = attribute.fallback();
    Map<String, Attribute.Value> own = new LinkedHashMap<>(attribute.own());
    own.values().removeIf(value -> !isUsable(value));
    return new Attribute(
        attribute.annotation(),
        attribute.uses(),
        attribute.name(),
        attribute.type(),
        Collections.unmodifiableMap(own),
        fallback != null && isUsable(fallback) ? fallback : null);
  }

  private boolean isUsable(Attribute.Value value) {
    if (value.written() instanceof String text) {
      OriginCheck.checkText(text, value.site(), findings);
    }
    return !(value.written() instanceof TypeMirror literal) || canName(literal, value.site());
  }

  /** Whether the enum can name the type. If not, that is a finding, here or as unresolved. */
  private boolean canName(TypeMirror type, Site site) {
    for (DeclaredType part : Compilation.classesIn(type)) {
      TypeElement element = (TypeElement) part.asElement();
      if (part.getKind() == TypeKind.ERROR) {
        return false;
      } else if (!compilation.isVisible(element, domain.origin().packageName())) {
        findings.add(Mistake.INACCESSIBLE, site, element.getQualifiedName(), "public");
        return false;
      }
    }
    return true;
  }
}
