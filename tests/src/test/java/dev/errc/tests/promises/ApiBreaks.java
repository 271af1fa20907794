package dev.errc.tests.promises;

import dev.errc.annotation.ErrorDomain;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.ClassPathMode;
import japicmp.config.Options;
import japicmp.filter.BehaviorFilter;
import japicmp.filter.ClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiField;
import japicmp.model.JApiMethod;
import japicmp.output.OutputFilter;
import java.io.File;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.CtMember;
import javassist.CtMethod;
import javassist.bytecode.AnnotationDefaultAttribute;
import javassist.bytecode.BadBytecode;
import javassist.bytecode.SignatureAttribute;

/**
 * Finds the changes to a jar that would break a program, compiled or as source. japicmp finds most.
 * The rules here add those that it passes, chiefly in annotations and type arguments.
 */
final class ApiBreaks {
  private final Set<String> breaks = new TreeSet<>();

  private ApiBreaks() {}

  /** Each break, as the type or member and what happened to it. */
  static Set<String> between(Path released, Path today) throws Exception {
    Options visible = Options.newDefault();
    visible.setAccessModifier(AccessModifier.PROTECTED);
    List<JApiClass> types =
        new JarArchiveComparator(options(released, today))
            .compare(
                new JApiCmpArchive(released.toFile(), "released"),
                new JApiCmpArchive(today.toFile(), "today"));
    new OutputFilter(visible).filter(types);
    ApiBreaks found = new ApiBreaks();
    for (JApiClass type : types) {
      if (type.getOldClass().isPresent() && isVisible(type.getOldClass().get())) {
        found.check(type);
      }
    }
    return found.breaks;
  }

  /** japicmp also reports a hidden class, if it has a public member. */
  private static boolean isVisible(CtClass type) {
    return Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers());
  }

  private static JarArchiveComparatorOptions options(Path released, Path today) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    // Each side needs a pool of its own, or it would take its supertypes from the other's jar.
    List<String> libraries =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator));
    options.setClassPathMode(ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(
        Stream.concat(Stream.of(released.toString()), libraries.stream()).toList());
    options.setNewClassPath(
        Stream.concat(Stream.of(today.toString()), libraries.stream()).toList());
    // Public only so that errc's own packages can reach each other. The two in spi say so
    // themselves.
    ClassFilter internal =
        type -> type.getName().matches("dev\\.errc\\.(internal\\..*|spi\\.(Wire|ErrorTransfer))");
    // Nobody implements a declaration, so it may gain errors. Its lock file guards those it has.
    BehaviorFilter errors = method -> method.getDeclaringClass().hasAnnotation(ErrorDomain.class);
    options.getFilters().getExcludes().addAll(List.of(internal, errors));
    return options;
  }

  private void check(JApiClass type) throws Exception {
    String name = type.getFullyQualifiedName();
    addVerdicts(name, type);
    if (type.getNewClass().isEmpty()) {
      return;
    }
    addVerdicts(name, type.getSuperclass());
    type.getInterfaces().forEach(parent -> addVerdicts(name, parent));
    checkHead(name, type.getOldClass().orElseThrow(), type.getNewClass().orElseThrow());
    for (JApiField field : type.getFields()) {
      String member = name + "." + field.getName();
      addVerdicts(member, field);
      checkGenerics(member, field.getOldFieldOptional(), field.getNewFieldOptional());
    }
    for (var constructor : type.getConstructors()) {
      checkCall(
          name + ".new",
          constructor,
          constructor.getOldConstructor(),
          constructor.getNewConstructor());
    }
    for (JApiMethod method : type.getMethods()) {
      String member = name + "." + method.getName();
      checkDefault(member, method);
      if (!isOptionalAddition(method)) {
        addVerdicts(member, method.getReturnType());
        checkCall(member, method, method.getOldMethod(), method.getNewMethod());
      }
    }
  }

  /** japicmp refuses an annotation's new element with a default, and some new default methods. */
  private static boolean isOptionalAddition(JApiMethod method) {
    if (method.getOldMethod().isPresent()) {
      return false;
    }
    CtMethod added = method.getNewMethod().orElseThrow();
    return added.getDeclaringClass().isInterface()
        && (!Modifier.isAbstract(added.getModifiers()) || defaultOf(added).isPresent());
  }

  private void addVerdicts(String name, JApiCompatibility part) {
    part.getCompatibilityChanges().stream()
        .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
        .forEach(change -> breaks.add(name + ": " + change.getType()));
  }

  private void require(boolean holds, String name, String otherwise) {
    if (!holds) {
      breaks.add(name + ": " + otherwise);
    }
  }

  private void checkHead(String name, CtClass before, CtClass after) throws Exception {
    require(isSealed(before) == isSealed(after), name, "SEALING_CHANGED");
    require(genericsOf(after).containsAll(genericsOf(before)), name, "GENERICS_CHANGED");
    require(retentionOf(before) == retentionOf(after), name, "RETENTION_CHANGED");
    if (after.getAnnotation(Target.class) instanceof Target now) {
      require(
          before.getAnnotation(Target.class) instanceof Target then
              && List.of(now.value()).containsAll(List.of(then.value())),
          name,
          "TARGET_REMOVED");
    }
  }

  private static RetentionPolicy retentionOf(CtClass type) throws ClassNotFoundException {
    return type.getAnnotation(Retention.class) instanceof Retention retention
        ? retention.value()
        : RetentionPolicy.CLASS;
  }

  private static boolean isSealed(CtClass type) {
    return type.getAttribute("PermittedSubclasses") != null;
  }

  /** A type's own type parameters, and each of its supertypes that has type arguments. */
  private static List<String> genericsOf(CtClass type) throws BadBytecode {
    if (type.getGenericSignature() == null) {
      return List.of("[]");
    }
    var signature = SignatureAttribute.toClassSignature(type.getGenericSignature());
    List<String> generics = new ArrayList<>(List.of(List.of(signature.getParameters()).toString()));
    Stream.concat(Stream.of(signature.getSuperClass()), Stream.of(signature.getInterfaces()))
        .filter(parent -> parent.getTypeArguments() != null)
        .forEach(parent -> generics.add(parent.toString()));
    return generics;
  }

  private void checkCall(
      String name,
      JApiBehavior call,
      Optional<? extends CtMember> before,
      Optional<? extends CtMember> after) {
    addVerdicts(name, call);
    call.getParameters().forEach(parameter -> addVerdicts(name, parameter));
    checkGenerics(name, before, after);
  }

  private void checkGenerics(
      String name, Optional<? extends CtMember> before, Optional<? extends CtMember> after) {
    if (before.isPresent() && after.isPresent()) {
      require(
          Objects.equals(before.get().getGenericSignature(), after.get().getGenericSignature()),
          name,
          "GENERICS_CHANGED");
    }
  }

  private void checkDefault(String name, JApiMethod element) {
    Optional<String> now = element.getNewMethod().flatMap(ApiBreaks::defaultOf);
    Optional<String> then = element.getOldMethod().flatMap(ApiBreaks::defaultOf);
    require(then.isEmpty() || then.equals(now), name, "DEFAULT_CHANGED");
  }

  private static Optional<String> defaultOf(CtMethod element) {
    return Optional.ofNullable(
            element.getMethodInfo2().getAttribute(AnnotationDefaultAttribute.tag))
        .map(value -> ((AnnotationDefaultAttribute) value).getDefaultValue().toString());
  }
}
