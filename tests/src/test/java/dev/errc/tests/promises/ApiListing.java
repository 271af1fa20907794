package dev.errc.tests.promises;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes what other code can see of a type, one fact on each line, alike on every JDK. */
final class ApiListing {
  /** The modifiers that callers and subclasses depend on. */
  private static final int SHOWN =
      Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private ApiListing() {}

  static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  /** What kind of type it is, and its supertypes. */
  static List<String> head(Class<?> type) {
    List<String> facts = new ArrayList<>();
    String kind =
        type.isAnnotation()
            ? "annotation"
            : type.isEnum()
                ? "enum"
                : type.isRecord()
                    ? "record"
                    : type.isInterface() ? "interface" : modifiers(type.getModifiers()) + "class";
    facts.add(
        "is "
            + (type.isSealed() ? "sealed " : "")
            + kind
            + " "
            + variables(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(
            parent -> !List.<Type>of(Object.class, Record.class, Annotation.class).contains(parent))
        .forEach(parent -> facts.add("extends " + parent.getTypeName()));
    // An interface that a type now has by way of another is still one of its supertypes.
    Stream.of(type.getInterfaces())
        .flatMap(parent -> Stream.of(parent.getInterfaces()))
        .filter(ancestor -> ancestor.getName().startsWith("dev.errc."))
        .forEach(ancestor -> facts.add("extends " + ancestor.getName()));
    if (type.isAnnotation()) {
      facts.add("has retention " + type.getAnnotation(Retention.class).value());
      Stream.of(type.getAnnotation(Target.class).value())
          .forEach(target -> facts.add("targets " + target));
    }
    return lines(type, facts);
  }

  /** Its fields, constructors and methods. */
  static List<String> members(Class<?> type) {
    return lines(
        type,
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            // Nothing outside can reach a protected member of a final class.
            .filter(
                member ->
                    Modifier.isPublic(member.getModifiers())
                        || !Modifier.isFinal(type.getModifiers()))
            .map(
                member ->
                    member instanceof Field field
                        ? modifiers(field.getModifiers())
                            + field.getGenericType().getTypeName()
                            + " "
                            + field.getName()
                        : describe((Executable) member))
            .toList());
  }

  /** The changes that would break a caller, a subclass or an annotation's user. */
  static List<String> breaks(SortedSet<String> before, SortedSet<String> after) {
    Set<String> oldTypes = before.stream().map(ApiListing::ownerOf).collect(Collectors.toSet());
    return Stream.concat(
            before.stream()
                .filter(line -> !after.contains(line))
                .map(line -> "removed or changed: " + line),
            after.stream()
                .filter(
                    line ->
                        !before.contains(line)
                            && oldTypes.contains(ownerOf(line))
                            && line.contains("abstract "))
                .map(line -> "new and required: " + line))
        .toList();
  }

  private static String ownerOf(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private static String describe(Executable call) {
    String name = "new";
    int modifiers = call.getModifiers();
    String last =
        call.getExceptionTypes().length == 0
            ? ""
            : " throws " + names(call.getGenericExceptionTypes(), ", ");
    if (call instanceof Method method) {
      name = method.getGenericReturnType().getTypeName() + " " + method.getName();
      Object value = method.getDefaultValue();
      if (value != null) {
        modifiers &= ~Modifier.ABSTRACT;
        last =
            " default "
                + Arrays.deepToString(new Object[] {value})
                    .replaceAll("^\\[(.*)]$", value instanceof String ? "\"$1\"" : "$1");
      }
    }
    String parameters = names(call.getGenericParameterTypes(), ", ");
    return modifiers(modifiers)
        + variables(call.getTypeParameters())
        + name
        + "("
        + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + last;
  }

  private static String modifiers(int modifiers) {
    return (modifiers & SHOWN) == 0 ? "" : Modifier.toString(modifiers & SHOWN) + " ";
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(
                variable ->
                    (variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .replace(" extends java.lang.Object", ""))
            .collect(joining(", ", "<", "> "));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static List<String> lines(Class<?> type, List<String> facts) {
    return facts.stream()
        .map(fact -> type.getName() + ": " + fact.strip().replaceAll("java\\.lang\\.(?=[A-Z])", ""))
        .toList();
  }
}
