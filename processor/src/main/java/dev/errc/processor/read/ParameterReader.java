package dev.errc.processor.read;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.annotation.Sensitive;
import dev.errc.processor.compiler.Annotations;
import dev.errc.processor.compiler.Compilation;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.processor.model.TypeAnnotation;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Reads the parameters of one domain's errors, and the types in its companion. */
final class ParameterReader {
  /** What is known of a parameter's type. */
  private record Spelled(TypeMirror type, String name, Speller parts, boolean throwable) {}

  private final Reading reading;
  private final Compilation compilation;
  private final TypeMirror throwable;

  /** The compiler gives most parameters the same few objects as their types. */
  private final IdentityHashMap<TypeMirror, Spelled> known = new IdentityHashMap<>();

  ParameterReader(Reading reading) {
    this.reading = reading;
    this.compilation = reading.compilation;
    this.throwable = compilation.typeOf(Throwable.class).asType();
  }

  /** A parameter whose type is unresolved or a type variable is read as an {@code Object}. */
  Parameter read(VariableElement element) {
    Parameter parameter =
        read(element, element.asType(), compilation.sources().typeAnnotations(element));
    return parameter.hasVariable()
        ? parameter.as(compilation.typeOf(Object.class).asType())
        : parameter;
  }

  /** Any type that an element has or names. One that is unresolved is read as an {@code Object}. */
  Parameter read(Element element, TypeMirror declared, List<TypeAnnotation> annotations) {
    Site site = Site.of(element);
    String name =
        element instanceof VariableElement variable && element.getKind() == ElementKind.PARAMETER
            ? compilation.sources().nameOf(variable)
            : element.getSimpleName().toString();
    reading.addToChecksum(name);
    Spelled spelled =
        annotations.isEmpty()
            ? known.computeIfAbsent(declared, type -> spell(type, List.of()))
            : spell(declared, annotations);
    Speller parts = spelled.parts;
    if (parts.isUnresolved) {
      reading.unresolved(
          site, (element.getKind() == ElementKind.PARAMETER ? "The parameter " : "") + name);
    }
    Parameter parameter =
        new Parameter(
            site,
            name,
            spelled.type,
            spelled.name,
            annotations,
            Collections.unmodifiableSet(parts.named),
            Collections.unmodifiableSet(parts.topLevel),
            Collections.unmodifiableMap(parts.futureTypes),
            Collections.unmodifiableSet(parts.namesakes),
            parts.hasVariable,
            Annotations.has(element, Sensitive.class),
            spelled.throwable);
    return parts.isUnresolved ? parameter.as(compilation.typeOf(Object.class).asType()) : parameter;
  }

  private Spelled spell(TypeMirror type, List<TypeAnnotation> annotations) {
    Speller parts = new Speller();
    String name = parts.spell(type);
    boolean isThrowable =
        Parameter.kindOf(type) == TypeKind.ERROR
            ? parts.topLevel.stream().anyMatch(compilation.future()::isException)
            : type.getKind() == TypeKind.DECLARED && compilation.types().isSubtype(type, throwable);
    for (TypeAnnotation annotation : annotations) {
      TypeElement found = compilation.find(annotation.type(), reading.type);
      if (found == null) {
        parts.isUnresolved = true;
      } else {
        parts.note(found);
      }
    }
    return new Spelled(type, name, parts, isThrowable);
  }

  /** Walks one type, and gathers what {@link Parameter} says of its parts. */
  private final class Speller {
    private final Set<TypeElement> named = new LinkedHashSet<>();
    private final Set<String> topLevel = new HashSet<>();
    private final Map<String, GeneratedName> futureTypes = new HashMap<>();
    private final Set<String> namesakes = new TreeSet<>();
    private boolean isUnresolved;
    private boolean hasVariable;

    String spell(TypeMirror type) {
      return switch (Parameter.kindOf(type)) {
        case ARRAY -> spell(((ArrayType) type).getComponentType()) + "[]";
        case DECLARED -> spellDeclared((DeclaredType) type);
        case WILDCARD -> spellWildcard((WildcardType) type);
        case ERROR -> spellMissing((DeclaredType) type);
        case TYPEVAR -> {
          hasVariable = true;
          yield "?";
        }
        default -> type.getKind().name().toLowerCase(Locale.ROOT);
      };
    }

    void note(TypeElement element) {
      TypeElement outermost = Compilation.topLevel(element);
      named.add(element);
      topLevel.add(outermost.getQualifiedName().toString());
      if (compilation.future().has(reading.packageName, outermost.getSimpleName().toString())
          && !compilation.packageOf(outermost).equals(reading.packageName)) {
        namesakes.add(outermost.getQualifiedName().toString());
      }
      reading.uses(element);
    }

    private String spellDeclared(DeclaredType type) {
      TypeElement element = (TypeElement) type.asElement();
      note(element);
      String name =
          type.getEnclosingType().getKind() == TypeKind.DECLARED
                  && !element.getModifiers().contains(STATIC)
              ? spell(type.getEnclosingType()) + "." + element.getSimpleName()
              : element.getQualifiedName().toString();
      if (type.getTypeArguments().isEmpty()) {
        if (!element.getTypeParameters().isEmpty()) {
          reading.tripsLint("rawtypes");
          reading.tripsLint("unchecked");
        }
        return name;
      }
      return type.getTypeArguments().stream()
          .map(this::spell)
          .collect(joining(", ", name + "<", ">"));
    }

    private String spellWildcard(WildcardType type) {
      if (type.getExtendsBound() != null) {
        return "? extends " + spell(type.getExtendsBound());
      }
      return type.getSuperBound() == null ? "?" : "? super " + spell(type.getSuperBound());
    }

    /**
     * A type that errc generates is not waited for. It may be this domain's own, or belong to a
     * domain that is waiting for this one.
     */
    private String spellMissing(DeclaredType type) {
      String name = ((TypeElement) type.asElement()).getQualifiedName().toString();
      GeneratedName future = compilation.future().resolve(name, reading.packageName);
      if (future == null) {
        isUnresolved = true;
        return name;
      }
      futureTypes.put(name, future);
      topLevel.add(Names.qualified(future.packageName(), future.simpleName().split("\\.", 2)[0]));
      return future.qualified();
    }
  }
}
