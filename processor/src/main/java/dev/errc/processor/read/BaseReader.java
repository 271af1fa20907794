package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.compiler.EnumType;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads a domain's {@code base}: its constructors, and the members that exceptions inherit. */
final class BaseReader {
  private final Reading reading;
  private final Compilation compilation;
  private final EnumType errc;
  private final boolean hasStacklessError;

  BaseReader(Reading reading, EnumType errc, List<DeclaredError> errors) {
    this.reading = reading;
    this.compilation = reading.compilation;
    this.errc = errc;
    this.hasStacklessError = errors.stream().anyMatch(error -> !error.stackTrace());
  }

  /** The declared base, or {@code CodedException} if there is none or it is unresolved. */
  Base read(AnnotationValues domain) {
    Site site = domain.site().at("base");
    Base plain = describe(compilation.typeOf(CodedException.class), null);
    if (domain.typeAt(site).map(compilation.types()::asElement).orElse(null)
        instanceof TypeElement type) {
      if (!hasMissingAncestor(type)) {
        return describe(type, plain);
      }
      reading.unresolved(site, type.getSimpleName());
    }
    return plain;
  }

  /** The base of a domain without exceptions. Nothing extends it, so its members do not matter. */
  Base none() {
    TypeElement type = compilation.typeOf(CodedException.class);
    return new Base(
        type,
        new BaseConstructors(compilation, type, errc).best(),
        Map.of(),
        null,
        true,
        Set.of(),
        Set.of(),
        Set.of(),
        type.asType(),
        true,
        Set.of());
  }

  private boolean hasMissingAncestor(TypeElement type) {
    TypeMirror parent = type.getSuperclass();
    return parent.getKind() == TypeKind.ERROR
        || (compilation.types().asElement(parent) instanceof TypeElement element
            && hasMissingAncestor(element));
  }

  /** The methods that generated code declares, each with a type that its return value has. */
  private Map<String, TypeMirror> overrides(TypeElement type) {
    Map<String, TypeMirror> returns = new HashMap<>();
    returns.put("errorCode()", erased(ErrorCode.class));
    returns.put("addContext(java.lang.String)", type.asType());
    if (hasStacklessError) {
      returns.put("fillInStackTrace()", type.asType());
    }
    if (!isA(type, CodedException.class)) {
      returns.put("errorArguments()", erased(Map.class));
      returns.put("errorMessage()", erased(String.class));
      returns.put("errorMessage(java.util.Locale)", erased(String.class));
      returns.put("errorArgument(int)", erased(Object.class));
      returns.put("getMessage()", erased(String.class));
      returns.put("getCause()", erased(Throwable.class));
    }
    returns.put("initCause(java.lang.Throwable)", type.asType());
    return Map.copyOf(returns);
  }

  private Base describe(TypeElement type, @Nullable Base standIn) {
    List<Base.Constructor> constructors = new BaseConstructors(compilation, type, errc).best();
    Map<String, TypeMirror> overrides = overrides(type);
    reading.uses(type);
    constructors.forEach(constructor -> reading.uses(constructor.element()));
    List<Element> members = new ArrayList<>(compilation.elements().getAllMembers(type));
    members.addAll(compilation.typeOf(CodedError.class).getEnclosedElements());
    Set<String> methods = new HashSet<>();
    Set<String> getters = new HashSet<>();
    TypeMirror fillType = erased(Throwable.class);
    boolean letsTraceWait = true;
    for (ExecutableElement method : ElementFilter.methodsIn(members)) {
      String name = method.getSimpleName().toString();
      if (!method.getModifiers().contains(PRIVATE)) {
        methods.add(name);
        if (overrides.containsKey(compilation.signature(method, method.asType()))) {
          reading.uses(method);
        }
        letsTraceWait &=
            !(method.getModifiers().contains(FINAL)
                && (name.equals("getStackTrace") || name.equals("printStackTrace")));
        if (method.getParameters().isEmpty()) {
          getters.add(name);
          if (name.equals("fillInStackTrace")
              && compilation.types().isSubtype(method.getReturnType(), fillType)) {
            fillType = method.getReturnType();
          }
        }
      }
    }
    Set<String> memberTypes =
        ElementFilter.typesIn(members).stream()
            .filter(member -> !member.getModifiers().contains(PRIVATE))
            .map(member -> member.getSimpleName().toString())
            .collect(Collectors.toUnmodifiableSet());
    boolean holdsDetails = isA(type, CodedException.class);
    boolean isGivenNoCode =
        !holdsDetails
            && constructors.stream()
                .noneMatch(constructor -> constructor.roles().contains(Base.Role.CODE));
    return new Base(
        type,
        constructors,
        overrides,
        standIn,
        holdsDetails,
        Set.copyOf(methods),
        Set.copyOf(getters),
        memberTypes,
        fillType,
        letsTraceWait,
        isGivenNoCode ? sqlGetters(ElementFilter.methodsIn(members)) : Set.of());
  }

  /** The getters of {@code SQLException} that the base has not overridden, if it is one. */
  private static Set<String> sqlGetters(List<ExecutableElement> methods) {
    Set<String> inherited = new HashSet<>();
    Set<String> overridden = new HashSet<>();
    for (ExecutableElement method : methods) {
      String name = method.getSimpleName().toString();
      if (method.getParameters().isEmpty()
          && (name.equals(Base.SQL_ERROR_CODE) || name.equals(Base.SQL_STATE))) {
        TypeElement owner = (TypeElement) requireNonNull(method.getEnclosingElement());
        if (owner.getKind() == ElementKind.CLASS) {
          (owner.getQualifiedName().contentEquals("java.sql.SQLException") ? inherited : overridden)
              .add(name);
        }
      }
    }
    inherited.removeAll(overridden);
    return Set.copyOf(inherited);
  }

  private boolean isA(TypeElement type, Class<?> ancestor) {
    return compilation.isA(type.asType(), ancestor);
  }

  private TypeMirror erased(Class<?> type) {
    return compilation.types().erasure(compilation.typeOf(type).asType());
  }
}
