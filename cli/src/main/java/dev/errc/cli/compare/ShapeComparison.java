package dev.errc.cli.compare;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Compares what can be seen without running anything. The new enum may have more members, as a
 * generated one does, unless a JSON mapper would write them out.
 */
record ShapeComparison(Version before, Version after, Differences differences) {
  private static final List<String> ACCESS =
      List.of("private", "package-private", "protected", "public");

  void compare() {
    compareType();
    compareConstants();
    before.fields.forEach(this::compareField);
    before.methods.forEach(this::compareMethod);
    if (before.type.isEnum()) {
      findNewProperties();
    }
  }

  private void compareType() {
    String name = before.type.getSimpleName();
    differences.addIfChanged(
        name,
        name,
        before.type.isEnum() ? "an enum" : "no enum",
        after.type.isEnum() ? "an enum" : "no enum");
    compareAccess(name, before.type.getModifiers(), after.type.getModifiers());
    compareAnnotations(name, before.type, after.type);
    Set<String> kept = interfacesOf(after.type);
    interfacesOf(before.type).stream()
        .filter(type -> !kept.contains(type))
        .forEach(type -> differences.add(type, name + " no longer implements " + type));
    List<String> nested =
        Stream.of(after.type.getDeclaredClasses())
            .filter(type -> !Modifier.isPrivate(type.getModifiers()))
            .map(Class::getSimpleName)
            .toList();
    for (Class<?> type : before.type.getDeclaredClasses()) {
      if (!Modifier.isPrivate(type.getModifiers())
          && !type.isSynthetic()
          && !nested.contains(type.getSimpleName())) {
        differences.add(type.getName(), "The nested type " + type.getSimpleName() + " is gone");
      }
    }
  }

  private static Set<String> interfacesOf(Class<?> type) {
    Set<String> names = new TreeSet<>();
    if (type.getSuperclass() != null) {
      names.addAll(interfacesOf(type.getSuperclass()));
    }
    for (Class<?> parent : type.getInterfaces()) {
      names.add(parent.getName());
      names.addAll(interfacesOf(parent));
    }
    return names;
  }

  private void compareConstants() {
    List<String> was = new ArrayList<>(before.constants.keySet());
    List<String> is = new ArrayList<>(after.constants.keySet());
    was.stream()
        .filter(name -> !after.constants.containsKey(name))
        .forEach(name -> differences.add("lost constants", "The constant " + name + " is gone"));
    is.stream()
        .filter(name -> !before.constants.containsKey(name))
        .forEach(name -> differences.add("new constants", "The constant " + name + " is new"));
    was.retainAll(after.constants.keySet());
    is.retainAll(before.constants.keySet());
    for (int i = 0; i < was.size(); i++) {
      if (!was.get(i).equals(is.get(i))) {
        differences.add(
            "order",
            "The order of the constants differs: " + is.get(i) + " now comes before " + was.get(i));
        return;
      }
    }
  }

  private void compareField(String name, Field was) {
    Field is = after.fields.get(name);
    if (is != null) {
      compareMember(name, was, is, was.getGenericType(), is.getGenericType());
      compareAnnotations(name, was, is);
      if ((was.getModifiers() & (Modifier.FINAL | Modifier.PRIVATE)) == 0
          && Modifier.isFinal(is.getModifiers())) {
        differences.add(name, "The field " + name + " can no longer be assigned");
      }
    } else if (!was.isEnumConstant()) {
      differences.add(name, "The field " + name + " is gone");
    }
  }

  private void compareMethod(String signature, Method was) {
    Method is = after.methods.get(signature);
    if (is == null) {
      differences.add(signature, "The method " + signature + " is gone");
      return;
    }
    compareMember(signature, was, is, was.getGenericReturnType(), is.getGenericReturnType());
    differences.addIfChanged(
        signature, "The parameters of " + signature, parameters(was), parameters(is));
    differences.addIfChanged(
        signature, "The checked exceptions of " + signature, checked(was), checked(is));
    compareAnnotations(signature, was, is);
    for (int i = 0; i < was.getParameterCount(); i++) {
      compareAnnotations(
          "parameter " + (i + 1) + " of " + signature,
          was.getParameters()[i],
          is.getParameters()[i]);
    }
  }

  private static String parameters(Method method) {
    String types =
        String.join(
            ", ", Stream.of(method.getGenericParameterTypes()).map(Type::getTypeName).toList());
    return "(" + (method.isVarArgs() ? types.replaceFirst("\\[]$", "...") : types) + ")";
  }

  private static List<String> checked(Method method) {
    return Stream.of(method.getExceptionTypes())
        .filter(
            type ->
                !RuntimeException.class.isAssignableFrom(type)
                    && !Error.class.isAssignableFrom(type))
        .map(Class::getName)
        .sorted()
        .toList();
  }

  private void compareMember(String name, Member was, Member is, Type wasType, Type isType) {
    differences.addIfChanged(
        name, "The type of " + name, wasType.getTypeName(), isType.getTypeName());
    differences.addIfChanged(name, name, staticOrNot(was), staticOrNot(is));
    compareAccess(name, was.getModifiers(), is.getModifiers());
  }

  private static String staticOrNot(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static" : "not static";
  }

  /** Wider access breaks no caller. */
  private void compareAccess(String name, int was, int is) {
    if (access(is) < access(was)) {
      differences.addIfChanged(name, name, ACCESS.get(access(was)), ACCESS.get(access(is)));
    }
  }

  private static int access(int modifiers) {
    return Modifier.isPublic(modifiers)
        ? 3
        : Modifier.isProtected(modifiers) ? 2 : Modifier.isPrivate(modifiers) ? 0 : 1;
  }

  private void compareAnnotations(String name, AnnotatedElement was, AnnotatedElement is) {
    String subject =
        was instanceof Field field && field.isEnumConstant() ? "the constants' annotations" : name;
    differences.addIfChanged(
        subject, "The annotations of " + name, annotations(was), annotations(is));
  }

  private static List<String> annotations(AnnotatedElement element) {
    return Stream.of(element.getAnnotations()).map(ValueText::ofAnnotation).sorted().toList();
  }

  private void findNewProperties() {
    after.methods.forEach(
        (signature, method) -> {
          if (isProperty(method)
              && signature.matches("(get|is)\\p{Lu}.*\\(\\)")
              && !before.methods.containsKey(signature)) {
            differences.add(
                signature, "The getter " + signature + " is new, and a JSON mapper may write it");
          }
        });
    after.fields.forEach(
        (name, field) -> {
          Field was = before.fields.get(name);
          if (isProperty(field) && (was == null || !Modifier.isPublic(was.getModifiers()))) {
            differences.add(
                name, "The public field " + name + " is new, and a JSON mapper may write it");
          }
        });
  }

  private static boolean isProperty(Member member) {
    return Modifier.isPublic(member.getModifiers()) && !Modifier.isStatic(member.getModifiers());
  }
}
