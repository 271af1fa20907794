package dev.errc.processor.read;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What the compiler knows of the program, asked in the ways that reading needs. */
public final class Compilation {
  final Elements elements;
  final Types types;
  final Filer filer;
  final Limits limits;
  final Set<String> usedAttributes = new HashSet<>();
  final SourceTrees sources;
  final FutureTypes future = new FutureTypes();

  private final Set<String> declaredHere = new HashSet<>();

  public Compilation(ProcessingEnvironment environment) {
    this.sources = SourceTrees.of(environment);
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.filer = environment.getFiler();
    boolean eclipse = elements.getClass().getName().startsWith("org.eclipse.");
    this.limits = eclipse ? Limits.ECLIPSE : Limits.JAVAC;
  }

  public Limits limits() {
    return limits;
  }

  /** Notes that this compile generates the code of a declaration. */
  public void declares(TypeElement declaration) {
    declaredHere.add(declaration.getQualifiedName().toString());
    future.expect(declaration, packageOf(declaration));
  }

  /** Whether a domain of this name exists, in source or as a class. */
  public boolean hasDomain(String qualifiedName, Element from) {
    TypeElement type = find(qualifiedName, from);
    return type != null && AnnotationValues.has(type, ErrorDomain.class);
  }

  public boolean isDeclaredHere(String qualifiedName) {
    return declaredHere.contains(qualifiedName);
  }

  public Set<String> usedAttributes() {
    return Set.copyOf(usedAttributes);
  }

  public SourceTrees sources() {
    return sources;
  }

  /** The type of this name, as the module of {@code from} sees it. */
  public @Nullable TypeElement find(String qualifiedName, Element from) {
    ModuleElement module = elements.getModuleOf(from);
    TypeElement type =
        module == null
            ? elements.getTypeElement(qualifiedName)
            : elements.getTypeElement(module, qualifiedName);
    return type == null || type.asType().getKind() == TypeKind.ERROR ? null : type;
  }

  /** Whether code generated from another declaration exists or will. If not, that is a finding. */
  boolean requireGenerated(
      TypeElement declaration, GeneratedName name, Site user, Findings findings) {
    if (declaredHere.contains(declaration.getQualifiedName().toString())
        || find(name.qualified(), declaration) != null) {
      return true;
    }
    findings.add(Mistake.NOT_GENERATED, user, declaration.getQualifiedName(), name.simpleName());
    return false;
  }

  TypeElement typeOf(Class<?> type) {
    return requireNonNull(elements.getTypeElement(type.getCanonicalName()), type.getName());
  }

  /** Whether one type is a subtype of another, leaving type arguments aside. */
  boolean isSubtype(TypeMirror type, TypeMirror ancestor) {
    return types.isSubtype(types.erasure(type), types.erasure(ancestor));
  }

  boolean isA(TypeMirror type, Class<?> ancestor) {
    return isSubtype(type, typeOf(ancestor).asType());
  }

  /** The qualified name of a type without its type arguments, the same under every compiler. */
  String erasedName(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return erasedName(((ArrayType) type).getComponentType()) + "[]";
    }
    return types.asElement(types.erasure(type)) instanceof TypeElement named
        ? named.getQualifiedName().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  /** The name and erased parameter types, such as {@code equals(java.lang.Object)}. */
  String signature(ExecutableElement method, TypeMirror asMember) {
    return ((ExecutableType) asMember)
        .getParameterTypes().stream()
            .map(this::erasedName)
            .collect(joining(",", method.getSimpleName() + "(", ")"));
  }

  String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  /** Whether a top-level type of this package can name the element. */
  boolean isVisible(Element element, String packageName) {
    return packageOf(element).equals(packageName)
        ? nesting(element).noneMatch(level -> level.getModifiers().contains(PRIVATE))
        : isPublic(element);
  }

  static boolean isPublic(Element element) {
    return nesting(element).allMatch(level -> level.getModifiers().contains(PUBLIC));
  }

  static TypeElement topLevel(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? topLevel(outer) : type;
  }

  /** Adds the lint categories that naming the element from another file would trip. */
  void noteUse(Element element, Set<String> lintToSuppress) {
    for (Element level = element;
        !(level instanceof PackageElement);
        level = requireNonNull(level.getEnclosingElement())) {
      if (elements.isDeprecated(level)) {
        Deprecated deprecated = level.getAnnotation(Deprecated.class);
        lintToSuppress.add(
            deprecated != null && deprecated.forRemoval() ? "removal" : "deprecation");
      }
    }
  }

  private static Stream<Element> nesting(Element element) {
    return Stream.iterate(
        element, level -> !(level instanceof PackageElement), Element::getEnclosingElement);
  }
}
