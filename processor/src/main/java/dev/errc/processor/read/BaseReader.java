package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.processor.model.Base;
import dev.errc.processor.model.DeclaredError;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Reads a domain's {@code base}, and finds out whether generated exceptions can extend it. */
final class BaseReader {
  private final Compilation compilation;
  private final EnumType errc;
  private final Findings findings;
  private final Set<String> lintToSuppress;

  BaseReader(
      Compilation compilation, EnumType errc, Findings findings, Set<String> lintToSuppress) {
    this.compilation = compilation;
    this.errc = errc;
    this.findings = findings;
    this.lintToSuppress = lintToSuppress;
  }

  /** The declared base, or {@code CodedException} if there is none or it is unusable. */
  Base read(AnnotationValues attributes, List<DeclaredError> errors) {
    Site site = attributes.site().at("base");
    if (attributes.typeAt(site).map(compilation.types::asElement).orElse(null)
        instanceof TypeElement type) {
      if (hasMissingAncestor(type)) {
        findings.add(Mistake.UNRESOLVED, site, type.getSimpleName());
      } else {
        Optional<String> objection =
            objectionTo(type, errors.stream().anyMatch(error -> !error.stackTrace()));
        if (objection.isEmpty()) {
          return describe(type, site);
        }
        findings.add(Mistake.UNUSABLE_BASE, site, type.getSimpleName(), objection.get());
      }
    }
    return describe(compilation.typeOf(CodedException.class), site);
  }

  /** The base of a domain without exceptions. Nothing extends it, so its members do not matter. */
  Base none() {
    TypeElement type = compilation.typeOf(CodedException.class);
    Base.Constructor details = new Base.Constructor(List.of(Base.Role.DETAILS), null);
    return new Base(
        type, details, true, Set.of(), Set.of(), Set.of(), type.asType(), true, Set.of());
  }

  private boolean hasMissingAncestor(TypeElement type) {
    TypeMirror parent = type.getSuperclass();
    return parent.getKind() == TypeKind.ERROR
        || (compilation.types.asElement(parent) instanceof TypeElement element
            && hasMissingAncestor(element));
  }

  private Optional<String> objectionTo(TypeElement type, boolean stackless) {
    Set<Modifier> modifiers = type.getModifiers();
    if (!isA(type, Exception.class)) {
      return Optional.of("it is no Exception. Use a subclass of Exception");
    } else if (modifiers.contains(FINAL) || modifiers.contains(SEALED)) {
      return Optional.of(
          "it is "
              + (modifiers.contains(FINAL) ? "final" : "sealed")
              + ". Use a class that can be extended");
    } else if (type.getNestingKind().isNested() && !modifiers.contains(STATIC)) {
      return Optional.of("it is an inner class. Make it static");
    } else if (!compilation.isVisible(type, errc.name().packageName())) {
      return Optional.of("the generated code cannot see it. Make it package-private or public");
    }
    List<BaseConstructors.Candidate> best = new BaseConstructors(compilation, type, errc).best();
    if (best.isEmpty()) {
      return Optional.of(
          isA(type, CodedException.class)
              ? "it extends CodedException. Give it a constructor that passes an ErrorDetails or the code to super"
              : "it has no suitable constructor. Add a visible one that takes (String), () or (String, Throwable) and throws nothing,"
                  + " or one that takes the code as the enum or as an interface in implementing, with at most a String and a Throwable");
    } else if (compilation.elements.getOrigin(best.get(0).element()) == Elements.Origin.MANDATED
        && !BaseWarnings.lombokConstructors(type).isEmpty()
        && !BaseWarnings.lombokAnnotations(type).contains("NoArgsConstructor")
        && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .anyMatch(field -> !field.getModifiers().contains(STATIC))) {
      return Optional.of(
          "Lombok writes its constructors after errc has looked. List Lombok before errc among the processors, or write the constructor by hand");
    } else if (best.size() > 1) {
      return Optional.of(
          "its constructors "
              + parametersOf(best.get(0).element())
              + " and "
              + parametersOf(best.get(1).element())
              + " fit equally. Remove one, or extend it with a class that has only one");
    }
    return objectionToMethods(type, overridden(type, stackless));
  }

  private String parametersOf(ExecutableElement constructor) {
    return constructor.getParameters().stream()
        .map(parameter -> compilation.erasedName(parameter.asType()).replaceFirst(".*\\.", ""))
        .collect(joining(", ", "(", ")"));
  }

  /** The methods that generated code declares, each with a type that its return value has. */
  private Map<String, TypeMirror> overridden(TypeElement type, boolean stackless) {
    Map<String, TypeMirror> returns = new HashMap<>();
    returns.put("errorCode()", erased(ErrorCode.class));
    returns.put("addContext(java.lang.String)", type.asType());
    if (stackless) {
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
    return returns;
  }

  private Optional<String> objectionToMethods(
      TypeElement type, Map<String, TypeMirror> overridden) {
    List<ExecutableElement> methods =
        ElementFilter.methodsIn(compilation.elements.getAllMembers(type));
    Set<String> implemented = new HashSet<>(overridden.keySet());
    Set<String> required = new TreeSet<>();
    for (ExecutableElement method : methods) {
      ExecutableType member =
          (ExecutableType) compilation.types.asMemberOf((DeclaredType) type.asType(), method);
      String signature = compilation.signature(method, member);
      Set<Modifier> modifiers = method.getModifiers();
      (modifiers.contains(ABSTRACT) ? required : implemented).add(signature);
      TypeMirror returned = overridden.get(signature);
      if (returned != null && !modifiers.contains(PRIVATE)) {
        compilation.noteUse(method, lintToSuppress);
        TypeMirror wanted = member.getReturnType();
        boolean wantsTheEnum =
            signature.equals("errorCode()")
                && (errc.is(wanted, method) || errc.hasInterface(wanted));
        if (modifiers.contains(FINAL)
            || modifiers.contains(STATIC)
            || !(wantsTheEnum
                || compilation.types.isAssignable(returned, compilation.types.erasure(wanted)))) {
          return Optional.of(
              "the generated exception cannot override its "
                  + signature
                  + ". Remove final, or rename that method");
        }
      }
    }
    required.removeAll(implemented);
    return required.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "it leaves "
                + String.join(" and ", required)
                + " abstract. Implement that in the base");
  }

  private Base describe(TypeElement type, Site site) {
    BaseConstructors.Candidate chosen = new BaseConstructors(compilation, type, errc).best().get(0);
    compilation.noteUse(type, lintToSuppress);
    compilation.noteUse(chosen.element(), lintToSuppress);
    List<Element> members = new ArrayList<>(compilation.elements.getAllMembers(type));
    members.addAll(compilation.typeOf(CodedError.class).getEnclosedElements());
    Set<String> methods = new HashSet<>();
    Set<String> getters = new HashSet<>();
    TypeMirror fillType = erased(Throwable.class);
    boolean letsTraceWait = true;
    for (ExecutableElement method : ElementFilter.methodsIn(members)) {
      String name = method.getSimpleName().toString();
      if (!method.getModifiers().contains(PRIVATE)) {
        methods.add(name);
        letsTraceWait &=
            !(method.getModifiers().contains(FINAL)
                && (name.equals("getStackTrace") || name.equals("printStackTrace")));
        if (method.getParameters().isEmpty()) {
          getters.add(name);
          if (name.equals("fillInStackTrace")
              && compilation.types.isSubtype(method.getReturnType(), fillType)) {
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
    boolean isGivenNoCode = !holdsDetails && !chosen.constructor().roles().contains(Base.Role.CODE);
    List<ExecutableElement> all = ElementFilter.methodsIn(members);
    if (isGivenNoCode) {
      BaseWarnings.check(compilation, type, all, site, findings);
    }
    return new Base(
        type,
        chosen.constructor(),
        holdsDetails,
        Set.copyOf(methods),
        Set.copyOf(getters),
        memberTypes,
        fillType,
        letsTraceWait,
        isGivenNoCode ? sqlGetters(all) : Set.of());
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
    return compilation.types.erasure(compilation.typeOf(type).asType());
  }
}
