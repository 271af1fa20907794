package dev.errc.processor.read;

import static javax.lang.model.element.Modifier.PUBLIC;

import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.Companion;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.InheritedMethod;
import dev.errc.processor.model.Site;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DeclaredCode;
import dev.errc.spi.TypedCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Works out what the enum inherits from errc's interfaces and the user's, as the compiler will. */
final class EnumShapeReader {
  private static final Set<String> STATIC_METHODS =
      Set.of("values()", "valueOf(java.lang.String)", "find(int)");

  private final Compilation compilation;
  private final Map<String, List<InheritedMethod.Version>> bySignature = new TreeMap<>();
  private final Set<String> memberTypes = new HashSet<>();
  private final Set<Element> visited = new HashSet<>();

  private EnumShapeReader(Compilation compilation) {
    this.compilation = compilation;
  }

  /** What {@code implementing} names, less what is unresolved and what the enum is anyway. */
  static List<EnumShape.Listed> listed(Reading reading, AnnotationValues domain) {
    Compilation compilation = reading.compilation;
    List<EnumShape.Listed> listed = new ArrayList<>();
    for (Site item : domain.site().items("implementing")) {
      TypeMirror literal = domain.typeAt(item).orElse(null);
      if (literal == null) {
        continue;
      }
      if (!(compilation.types().asElement(literal) instanceof TypeElement type)
          || type.getKind() != ElementKind.INTERFACE) {
        listed.add(new EnumShape.Listed(item, literal, null));
      } else if (hasMissingAncestor(type.asType())) {
        reading.unresolved(item, type.getSimpleName());
      } else if (!compilation.isSubtype(compilation.typeOf(TypedCode.class).asType(), literal)) {
        listed.add(new EnumShape.Listed(item, literal, type));
        reading.uses(type);
        if (!type.getTypeParameters().isEmpty()) {
          reading.tripsLint("rawtypes");
        }
      }
    }
    return List.copyOf(listed);
  }

  private static boolean hasMissingAncestor(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR
        || ((TypeElement) ((DeclaredType) type).asElement())
            .getInterfaces().stream().anyMatch(EnumShapeReader::hasMissingAncestor);
  }

  static EnumShape read(
      Reading reading,
      EnumType errc,
      List<EnumShape.Listed> listed,
      List<Attribute> attributes,
      Base base,
      @Nullable Companion companion) {
    String name = errc.name().simpleName();
    if (errc.interfaces().isEmpty()) {
      return new EnumShape(name, listed, List.of(), Set.of(), attributes, companion);
    }
    Compilation compilation = reading.compilation;
    EnumShapeReader reader = new EnumShapeReader(compilation);
    reader.collect(compilation.typeOf(DeclaredCode.class).asType(), null);
    for (TypeElement type : errc.interfaces()) {
      reader.collect(compilation.types().erasure(type.asType()), type);
    }
    Map<String, InheritedMethod.Provider> providers = reader.providers(attributes, base);
    for (Companion.Method method :
        companion == null ? List.<Companion.Method>of() : companion.methods()) {
      providers.put(
          method.signature(),
          new InheritedMethod.Provider("its companion", method.element().getReturnType()));
    }
    List<InheritedMethod> inherited = reader.inherited(providers);
    for (InheritedMethod method : inherited) {
      if (method.provider() != null || method.forwarded().isPresent()) {
        method.usersVersions().forEach(overridden -> reading.uses(overridden.element()));
      }
    }
    return new EnumShape(
        name, listed, inherited, Set.copyOf(reader.memberTypes), attributes, companion);
  }

  private void collect(TypeMirror type, @Nullable TypeElement listed) {
    TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
    if (element.getKind() != ElementKind.INTERFACE || !visited.add(element)) {
      return;
    }
    ElementFilter.typesIn(element.getEnclosedElements())
        .forEach(nested -> memberTypes.add(nested.getSimpleName().toString()));
    for (ExecutableElement method : Compilation.instanceMethods(element)) {
      ExecutableType member =
          (ExecutableType) compilation.types().asMemberOf((DeclaredType) type, method);
      bySignature
          .computeIfAbsent(compilation.signature(method, member), first -> new ArrayList<>())
          .add(new InheritedMethod.Version(method, member, listed));
    }
    compilation.types().directSupertypes(type).forEach(parent -> collect(parent, listed));
  }

  private List<InheritedMethod> inherited(Map<String, InheritedMethod.Provider> providers) {
    List<InheritedMethod> methods = new ArrayList<>();
    bySignature.forEach(
        (signature, all) -> {
          List<InheritedMethod.Version> versions =
              all.stream()
                  .filter(version -> all.stream().noneMatch(other -> isNarrower(other, version)))
                  .toList();
          if (versions.stream().anyMatch(version -> !version.isErrcs())) {
            methods.add(new InheritedMethod(signature, versions, providers.get(signature)));
          }
        });
    return List.copyOf(methods);
  }

  private boolean isNarrower(InheritedMethod.Version one, InheritedMethod.Version other) {
    return !one.owner().equals(other.owner())
        && compilation.isSubtype(one.owner().asType(), other.owner().asType());
  }

  /** The methods that the enum has from its superclasses and from the generator, by signature. */
  private Map<String, InheritedMethod.Provider> providers(List<Attribute> attributes, Base base) {
    Map<String, InheritedMethod.Provider> providers = new HashMap<>();
    for (Class<?> type : List.of(Object.class, Enum.class)) {
      for (ExecutableElement method : Compilation.instanceMethods(compilation.typeOf(type))) {
        providers.put(
            compilation.signature(method, method.asType()),
            new InheritedMethod.Provider(
                type.getSimpleName(),
                method.getModifiers().contains(PUBLIC) ? method.getReturnType() : null));
      }
    }
    for (String signature : STATIC_METHODS) {
      providers.put(signature, new InheritedMethod.Provider("its own static methods", null));
    }
    providers.put(
        "category()",
        new InheritedMethod.Provider(
            "ErrorCode", compilation.typeOf(DeclaredCategory.class).asType()));
    providers.put("toException()", new InheritedMethod.Provider("ErrorCode", base.type().asType()));
    for (Attribute attribute : attributes) {
      providers.putIfAbsent(
          attribute.name() + "()",
          new InheritedMethod.Provider(
              "its attribute of type " + compilation.erasedName(attribute.type()),
              attribute.type()));
    }
    return providers;
  }
}
