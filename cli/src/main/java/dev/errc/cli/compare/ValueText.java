package dev.errc.cli.compare;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a value on one line. The two versions have different classes, so their values can be
 * compared only by such a text.
 */
final class ValueText {
  /** An object can hold itself. */
  private static final int MAX_DEPTH = 4;

  private ValueText() {}

  static String of(@Nullable Object value) {
    return of(value, 0);
  }

  /** Whether it is an object that a caller might compare with {@code ==}. */
  static boolean hasIdentity(@Nullable Object value) {
    return value != null
        && !(value instanceof Enum)
        && !value.getClass().isArray()
        && !isOfTheJdk(value.getClass());
  }

  /** With its members in the order of their names, which {@code toString()} does not promise. */
  static String ofAnnotation(Annotation annotation) {
    List<String> members = new ArrayList<>();
    for (Method member : annotation.annotationType().getDeclaredMethods()) {
      try {
        member.trySetAccessible();
        members.add(member.getName() + " = " + of(member.invoke(annotation)));
      } catch (ReflectiveOperationException unreadable) {
        throw CannotCompare.of("Reading " + annotation.annotationType(), unreadable);
      }
    }
    return members.stream()
        .sorted()
        .collect(Collectors.joining(", ", "@" + annotation.annotationType().getName() + "(", ")"));
  }

  private static String of(@Nullable Object value, int depth) {
    if (value == null) {
      return "null";
    } else if (value instanceof CharSequence || value instanceof Character) {
      return '"'
          + value.toString().replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r")
          + '"';
    } else if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    } else if (value instanceof Annotation annotation) {
      return ofAnnotation(annotation);
    } else if (value instanceof NullPointerException) {
      return value.getClass().getName(); // The JVM's message names variables, which no caller sees.
    }
    return depth == MAX_DEPTH ? value.getClass().getSimpleName() : ofParts(value, depth + 1);
  }

  private static String ofParts(Object value, int depth) {
    Class<?> type = value.getClass();
    if (value instanceof Throwable thrown) {
      return type.getName()
          + " "
          + of(thrown.getMessage())
          + (isOfTheJdk(type) ? "" : " " + fieldsOf(thrown, depth))
          + (thrown.getCause() == null ? "" : " caused by " + of(thrown.getCause(), depth));
    } else if (value instanceof Optional<?> optional) {
      return "Optional[" + optional.map(content -> of(content, depth)).orElse("") + "]";
    } else if (value instanceof Map<?, ?> map) {
      // A hash table of constants has another order in each run.
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey(), depth) + "=" + of(entry.getValue(), depth))
          .sorted()
          .toList()
          .toString();
    } else if (value instanceof Collection<?> items) {
      Stream<String> texts = items.stream().map(item -> of(item, depth));
      return (value instanceof Set ? texts.sorted() : texts).toList().toString();
    } else if (type.isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> of(Array.get(value, i), depth))
          .toList()
          .toString();
    } else if (type.isHidden() || type.isAnonymousClass()) {
      return "a function"; // Its name depends on where it is written.
    }
    return isOfTheJdk(type)
        ? value.toString().replaceFirst("@\\p{XDigit}+$", "")
        : type.getSimpleName() + fieldsOf(value, depth);
  }

  /** Its {@code toString()} may leave fields out, or hold a hash code. */
  private static List<String> fieldsOf(Object value, int depth) {
    List<String> fields = new ArrayList<>();
    for (Class<?> type = value.getClass(); !isOfTheJdk(type); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())
            && !field.isSynthetic()
            && field.trySetAccessible()) {
          try {
            fields.add(field.getName() + "=" + of(field.get(value), depth));
          } catch (IllegalAccessException refused) {
            throw CannotCompare.of("Reading " + field, refused);
          }
        }
      }
    }
    return fields;
  }

  private static boolean isOfTheJdk(Class<?> type) {
    return type.getModule().isNamed();
  }
}
