package dev.errc.processor.read;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.annotation.Sensitive;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Parameter;
import dev.errc.processor.model.Site;
import dev.errc.spi.ErrorDetails;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * Reads the parameters of one domain's errors, and checks that generated code can name their types.
 */
final class ParameterReader {
  private final Compilation compilation;
  private final String packageName;
  private final Findings findings;
  private final Set<String> lintToSuppress;
  private final TypeMirror throwable;

  /** The first parameter of each type. The compiler gives most parameters the same few objects. */
  private final IdentityHashMap<TypeMirror, Parameter> firstOfType = new IdentityHashMap<>();

  ParameterReader(
      Compilation compilation, String packageName, Findings findings, Set<String> lintToSuppress) {
    this.compilation = compilation;
    this.packageName = packageName;
    this.findings = findings;
    this.lintToSuppress = lintToSuppress;
    this.throwable = compilation.typeOf(Throwable.class).asType();
  }

  /** A parameter whose type generated code cannot name is read as an {@code Object}. */
  Parameter read(VariableElement element) {
    Site site = Site.of(element);
    String name = element.getSimpleName().toString();
    boolean sensitive = AnnotationValues.has(element, Sensitive.class);
    TypeMirror type = element.asType();
    Parameter alike = firstOfType.get(type);
    if (alike != null && !alike.mayBeHidden()) {
      return new Parameter(
          site,
          name,
          type,
          alike.typeName(),
          alike.topLevelTypes(),
          alike.futureTypes(),
          alike.mayBeHidden(),
          sensitive,
          alike.throwable());
    }
    Speller speller = new Speller(site);
    String typeName = speller.spell(type);
    if (typeName.equals(ErrorDetails.class.getName())) {
      findings.add(Mistake.DETAILS_PARAMETER, site, name);
      speller.usable = false;
    }
    if (!speller.usable) {
      TypeMirror object = compilation.typeOf(Object.class).asType();
      return new Parameter(
          site, name, object, typeName, Set.of(), Map.of(), false, sensitive, false);
    }
    boolean isThrowable =
        Parameter.kindOf(type) == TypeKind.ERROR
            ? speller.topLevel.stream().anyMatch(compilation.future::isException)
            : type.getKind() == TypeKind.DECLARED && compilation.types.isSubtype(type, throwable);
    Parameter parameter =
        new Parameter(
            site,
            name,
            type,
            typeName,
            Set.copyOf(speller.topLevel),
            Map.copyOf(speller.futureTypes),
            speller.mayBeHidden,
            sensitive,
            isThrowable);
    firstOfType.put(type, parameter);
    return parameter;
  }

  /** Walks one type. */
  private final class Speller {
    private final Site site;
    private final Set<String> topLevel = new HashSet<>();
    private final Map<String, GeneratedName> futureTypes = new HashMap<>();
    private boolean usable = true;
    private boolean mayBeHidden;

    Speller(Site site) {
      this.site = site;
    }

    String spell(TypeMirror type) {
      for (AnnotationMirror annotation : type.getAnnotationMirrors()) {
        spell(annotation.getAnnotationType());
      }
      return switch (Parameter.kindOf(type)) {
        case ARRAY -> spell(((ArrayType) type).getComponentType()) + "[]";
        case DECLARED -> spellDeclared((DeclaredType) type);
        case WILDCARD -> spellWildcard((WildcardType) type);
        case ERROR -> spellMissing((DeclaredType) type);
        case TYPEVAR -> {
          usable = false; // Reported on the method or interface that declares it.
          yield "?";
        }
        default -> type.getKind().name().toLowerCase(Locale.ROOT);
      };
    }

    private String spellDeclared(DeclaredType type) {
      TypeElement element = (TypeElement) type.asElement();
      TypeElement outermost = Compilation.topLevel(element);
      topLevel.add(outermost.getQualifiedName().toString());
      if (compilation.future.has(packageName, outermost.getSimpleName().toString())
          && !compilation.packageOf(outermost).equals(packageName)) {
        mayBeHidden = true;
        if (compilation.sources.namesLoosely(
            site.element(), outermost.getQualifiedName().toString())) {
          findings.add(
              Mistake.HIDDEN_PARAMETER,
              site,
              site.element().getSimpleName(),
              outermost.getQualifiedName());
        }
      }
      compilation.noteUse(element, lintToSuppress);
      if (!compilation.isVisible(element, packageName)) {
        findings.add(
            Mistake.INACCESSIBLE, site, element.getQualifiedName(), "package-private or public");
        usable = false;
      }
      String name =
          type.getEnclosingType().getKind() == TypeKind.DECLARED
                  && !element.getModifiers().contains(STATIC)
              ? spell(type.getEnclosingType()) + "." + element.getSimpleName()
              : element.getQualifiedName().toString();
      if (type.getTypeArguments().isEmpty()) {
        if (!element.getTypeParameters().isEmpty()) {
          lintToSuppress.add("rawtypes");
          lintToSuppress.add("unchecked");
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
      GeneratedName future = compilation.future.resolve(name, packageName);
      if (future != null) {
        futureTypes.put(name, future);
        topLevel.add(Names.qualified(future.packageName(), future.simpleName().split("\\.", 2)[0]));
        return future.qualified();
      }
      findings.add(Mistake.UNRESOLVED, site, "The parameter " + site.element().getSimpleName());
      usable = false;
      return name;
    }
  }
}
