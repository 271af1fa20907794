package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.processor.model.Attribute;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.EnumShape;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import dev.errc.spi.DeclaredCategory;
import dev.errc.spi.DeclaredCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Works out what the enum inherits from errc's interfaces and the user's, as the compiler will.
 * What the compiler would refuse inside the generated enum is reported on the declaration instead.
 */
final class InheritedMethods {
  private static final Set<String> STATIC_METHODS =
      Set.of("values()", "valueOf(java.lang.String)", "find(int)");

  /** An interface's method, with its type as the enum sees it. */
  private record Method(ExecutableElement element, ExecutableType type) {
    TypeElement owner() {
      return (TypeElement) requireNonNull(element.getEnclosingElement());
    }
  }

  /** A method that a class gives the enum, which wins over every interface's. */
  private record Provided(String from, Predicate<TypeMirror> canReturn) {}

  private final Compilation compilation;
  private final Site site;
  private final Findings findings;
  private final Map<String, List<Method>> bySignature = new TreeMap<>();
  private final Map<String, Provided> provided = new HashMap<>();
  private final Set<String> memberTypes = new HashSet<>();
  private final Set<Element> visited = new HashSet<>();
  private final List<ExecutableElement> forwarded = new ArrayList<>();

  private InheritedMethods(EnumType errc, Site site, Findings findings) {
    this.compilation = errc.compilation();
    this.site = site;
    this.findings = findings;
  }

  /** The enum's shape. After a mistake it has no interfaces, so that it still compiles. */
  static EnumShape shapeOf(
      EnumType errc,
      List<Attribute> attributes,
      Base base,
      Site site,
      Findings findings,
      Set<String> lintToSuppress) {
    String name = errc.name().simpleName();
    if (errc.interfaces().isEmpty()) {
      return new EnumShape(name, List.of(), List.of(), Set.of(), Set.of(), attributes);
    }
    Findings own = new Findings();
    InheritedMethods methods = new InheritedMethods(errc, site, own);
    methods.noteClassMethods(attributes, base);
    methods.collect(errc.compilation().typeOf(DeclaredCode.class).asType());
    errc.interfaces()
        .forEach(type -> methods.collect(errc.compilation().types.erasure(type.asType())));
    methods.bySignature.forEach(
        (signature, all) -> methods.check(signature, all, base, lintToSuppress));
    findings.addAll(own);
    return own.hasErrors()
        ? new EnumShape(name, List.of(), List.of(), Set.of(), Set.of(), attributes)
        : new EnumShape(
            name,
            errc.interfaces(),
            List.copyOf(methods.forwarded),
            attributes.stream()
                .map(Attribute::name)
                .filter(method -> methods.bySignature.containsKey(method + "()"))
                .collect(Collectors.toUnmodifiableSet()),
            Set.copyOf(methods.memberTypes),
            attributes);
  }

  private void noteClassMethods(List<Attribute> attributes, Base base) {
    for (Class<?> type : List.of(Object.class, Enum.class)) {
      for (ExecutableElement method :
          ElementFilter.methodsIn(compilation.typeOf(type).getEnclosedElements())) {
        if (!method.getModifiers().contains(STATIC) && !method.getModifiers().contains(PRIVATE)) {
          boolean isPublic = method.getModifiers().contains(PUBLIC);
          provided.put(
              compilation.signature(method, method.asType()),
              new Provided(
                  type.getSimpleName(),
                  wanted -> isPublic && canReturn(method.getReturnType(), wanted)));
        }
      }
    }
    STATIC_METHODS.forEach(
        signature ->
            provided.put(signature, new Provided("its own static methods", wanted -> false)));
    TypeMirror category = compilation.typeOf(DeclaredCategory.class).asType();
    provided.put("category()", new Provided("ErrorCode", wanted -> canReturn(category, wanted)));
    provided.put(
        "toException()",
        new Provided("ErrorCode", wanted -> canReturn(base.type().asType(), wanted)));
    for (Attribute attribute : attributes) {
      provided.put(
          attribute.name() + "()",
          new Provided(
              "its attribute of type " + compilation.erasedName(attribute.type()),
              wanted -> canReturnExactly(attribute.type(), wanted)));
    }
  }

  private void collect(TypeMirror type) {
    TypeElement element = (TypeElement) ((DeclaredType) type).asElement();
    if (element.getKind() != ElementKind.INTERFACE || !visited.add(element)) {
      return;
    }
    ElementFilter.typesIn(element.getEnclosedElements())
        .forEach(nested -> memberTypes.add(nested.getSimpleName().toString()));
    for (ExecutableElement method : ElementFilter.methodsIn(element.getEnclosedElements())) {
      if (!method.getModifiers().contains(STATIC) && !method.getModifiers().contains(PRIVATE)) {
        ExecutableType member =
            (ExecutableType) compilation.types.asMemberOf((DeclaredType) type, method);
        bySignature
            .computeIfAbsent(compilation.signature(method, member), first -> new ArrayList<>())
            .add(new Method(method, member));
      }
    }
    compilation.types.directSupertypes(type).forEach(this::collect);
  }

  private void check(String signature, List<Method> all, Base base, Set<String> lintToSuppress) {
    // A method that a narrower interface overrides is not inherited.
    List<Method> inherited =
        all.stream()
            .filter(method -> all.stream().noneMatch(other -> isNarrower(other, method)))
            .toList();
    List<Method> users = inherited.stream().filter(method -> !isOurs(method)).toList();
    if (users.isEmpty()) {
      return;
    }
    Provided fromClass = provided.get(signature);
    List<Method> defaults =
        inherited.stream().filter(method -> method.element.isDefault()).toList();
    if (fromClass != null) {
      users.forEach(method -> checkReturn(method, fromClass, lintToSuppress));
    } else if (defaults.isEmpty()) {
      Method wanted = users.get(0);
      String attribute =
          wanted.element.getParameters().isEmpty()
              ? ", or annotate the domain with an @ErrorAttribute of that name"
              : "";
      findings.add(
          Mistake.UNIMPLEMENTED_METHOD,
          site,
          label(wanted),
          wanted.owner().getSimpleName(),
          attribute);
    } else if (defaults.size() == 1 && isOurs(defaults.get(0))) {
      ExecutableElement ours = defaults.get(0).element;
      TypeMirror returned =
          ours.getSimpleName().contentEquals("toException")
              ? base.type().asType()
              : ours.getReturnType();
      Provided byErrc = new Provided("ErrorCode", wanted -> canReturnExactly(returned, wanted));
      users.forEach(method -> checkReturn(method, byErrc, lintToSuppress));
      forwarded.add(ours);
    } else if (inherited.size() > 1 || signature.startsWith("toException(")) {
      Method last = users.get(users.size() - 1);
      boolean withErrc = inherited.size() == 1 || isOurs(inherited.get(0));
      findings.add(
          Mistake.METHOD_CLASH,
          site,
          label(last),
          withErrc ? "ErrorCode" : inherited.get(0).owner().getSimpleName(),
          last.owner().getSimpleName(),
          withErrc
              ? ". Rename the second, or remove its body"
              : ". List one interface that extends both and overrides it");
    }
  }

  private void checkReturn(Method method, Provided by, Set<String> lintToSuppress) {
    compilation.noteUse(method.element, lintToSuppress);
    TypeMirror wanted = method.type.getReturnType();
    if (wanted.getKind() != TypeKind.ERROR && !by.canReturn.test(wanted)) {
      findings.add(
          Mistake.METHOD_CLASH,
          site,
          label(method),
          by.from,
          method.owner().getSimpleName(),
          ", and the first cannot stand for the second, which returns "
              + compilation.erasedName(wanted)
              + ". Rename one, or make their types agree");
    }
  }

  private boolean isNarrower(Method one, Method other) {
    return !one.owner().equals(other.owner())
        && compilation.isSubtype(one.owner().asType(), other.owner().asType());
  }

  private boolean isOurs(Method method) {
    return compilation.isSubtype(
        compilation.typeOf(DeclaredCode.class).asType(), method.owner().asType());
  }

  private boolean canReturn(TypeMirror returned, TypeMirror wanted) {
    return canReturnExactly(erased(returned), erased(wanted));
  }

  private TypeMirror erased(TypeMirror type) {
    return type.getKind() == TypeKind.VOID ? type : compilation.types.erasure(type);
  }

  /** An overriding method may narrow a class, but can neither widen nor box a primitive. */
  private boolean canReturnExactly(TypeMirror returned, TypeMirror wanted) {
    boolean isPlain =
        returned.getKind().isPrimitive()
            || wanted.getKind().isPrimitive()
            || returned.getKind() == TypeKind.VOID
            || wanted.getKind() == TypeKind.VOID;
    return isPlain
        ? returned.getKind() == wanted.getKind()
        : compilation.types.isSubtype(returned, wanted);
  }

  private String label(Method method) {
    return compilation
        .signature(method.element, method.type)
        .replace("java.lang.", "")
        .replace(",", ", ");
  }
}
