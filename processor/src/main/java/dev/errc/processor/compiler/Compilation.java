package dev.errc.processor.compiler;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import dev.errc.annotation.ErrorDomain;
import dev.errc.processor.model.Declaration;
import dev.errc.processor.model.GeneratedName;
import dev.errc.processor.model.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What the compiler knows of the program, asked in the ways that reading and checking need. */
public final class Compilation {
  private final Elements elements;
  private final Types types;
  private final SourceVersion sourceVersion;
  private final CompilerFiles files;
  private final SourceTrees trees;
  private final Sources sources;
  private final FutureTypes future = new FutureTypes();
  private final Set<String> declaredHere = new HashSet<>();

  public Compilation(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.sourceVersion = environment.getSourceVersion();
    this.files = new CompilerFiles(environment.getFiler(), elements);
    this.trees = SourceTrees.of(environment);
    this.sources = new Sources(trees, files, elements);
  }

  public Elements elements() {
    return elements;
  }

  public Types types() {
    return types;
  }

  /** The version of Java that generated code must be written in. */
  public SourceVersion sourceVersion() {
    return sourceVersion;
  }

  public CompilerFiles files() {
    return files;
  }

  public SourceTrees trees() {
    return trees;
  }

  public Sources sources() {
    return sources;
  }

  public FutureTypes future() {
    return future;
  }

  public Limits limits() {
    return elements.getClass().getName().startsWith("org.eclipse.") ? Limits.ECLIPSE : Limits.JAVAC;
  }

  /** Notes that this compile generates the code of a declaration. */
  public void declares(TypeElement declaration) {
    declaredHere.add(declaration.getQualifiedName().toString());
    sources.recall(declaration);
  }

  /** Whether a domain of this name exists, in source or as a class. */
  public boolean hasDomain(String qualifiedName, Element from) {
    TypeElement type = find(qualifiedName, from);
    return type != null && Annotations.has(type, ErrorDomain.class);
  }

  public boolean isDeclaredHere(String qualifiedName) {
    return declaredHere.contains(qualifiedName);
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

  /** Whether a type that errc generates from a declaration exists, or will after this round. */
  public boolean isGenerated(GeneratedName name, TypeElement declaration) {
    return isDeclaredHere(declaration.getQualifiedName().toString())
        || find(name.qualified(), declaration) != null;
  }

  /**
   * Whether an earlier compile's files are there, and are truer than any written from the class.
   */
  public boolean keepsItsFiles(Declaration declaration) {
    TypeElement type = declaration.origin().element();
    return sources.differsFromItsClass(type)
        && declaration.generatedNames().stream()
            .allMatch(name -> find(name.qualified(), type) != null);
  }

  public TypeElement typeOf(Class<?> type) {
    return requireNonNull(elements.getTypeElement(type.getCanonicalName()), type.getName());
  }

  /** Whether one type is a subtype of another, leaving type arguments aside. */
  public boolean isSubtype(TypeMirror type, TypeMirror ancestor) {
    return types.isSubtype(types.erasure(type), types.erasure(ancestor));
  }

  public boolean isA(TypeMirror type, Class<?> ancestor) {
    return isSubtype(type, typeOf(ancestor).asType());
  }

  /** The qualified name of a type without its type arguments, the same under every compiler. */
  public String erasedName(TypeMirror type) {
    if (type.getKind() == TypeKind.ARRAY) {
      return erasedName(((ArrayType) type).getComponentType()) + "[]";
    }
    return types.asElement(types.erasure(type)) instanceof TypeElement named
        ? named.getQualifiedName().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  /** The name and erased parameter types, such as {@code equals(java.lang.Object)}. */
  public String signature(ExecutableElement method, TypeMirror asMember) {
    return ((ExecutableType) asMember)
        .getParameterTypes().stream()
            .map(this::erasedName)
            .collect(joining(",", method.getSimpleName() + "(", ")"));
  }

  public String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }

  /** Whether a top-level type of this package can name the element. */
  public boolean isVisible(Element element, String packageName) {
    return packageOf(element).equals(packageName)
        ? nesting(element).noneMatch(level -> level.getModifiers().contains(PRIVATE))
        : isPublic(element);
  }

  public static boolean isPublic(Element element) {
    return nesting(element).allMatch(level -> level.getModifiers().contains(PUBLIC));
  }

  public static TypeElement topLevel(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? topLevel(outer) : type;
  }

  /** The methods of a type that its subtypes inherit and can override. */
  public static List<ExecutableElement> instanceMethods(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(
            method ->
                !method.getModifiers().contains(STATIC) && !method.getModifiers().contains(PRIVATE))
        .toList();
  }

  /** Each class that spelling a type involves, also those that do not exist. */
  public static List<DeclaredType> classesIn(@Nullable TypeMirror type) {
    List<DeclaredType> classes = new ArrayList<>();
    // The Eclipse compiler's mirrors implement several of these interfaces, so ask for the kind.
    switch (type == null ? TypeKind.NONE : type.getKind()) {
      case ARRAY ->
          classes.addAll(classesIn(((ArrayType) requireNonNull(type)).getComponentType()));
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) requireNonNull(type);
        classes.addAll(classesIn(wildcard.getExtendsBound()));
        classes.addAll(classesIn(wildcard.getSuperBound()));
      }
      case DECLARED, ERROR -> {
        DeclaredType declared = (DeclaredType) requireNonNull(type);
        classes.add(declared);
        declared.getTypeArguments().forEach(argument -> classes.addAll(classesIn(argument)));
      }
      default -> {}
    }
    return classes;
  }

  private static Stream<Element> nesting(Element element) {
    return Stream.iterate(
        element, level -> !(level instanceof PackageElement), Element::getEnclosingElement);
  }
}
