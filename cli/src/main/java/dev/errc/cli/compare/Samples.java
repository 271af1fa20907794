package dev.errc.cli.compare;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the arguments to call a method with. */
final class Samples {
  /** An argument that can be given to either version. */
  record Sample(@Nullable Object value) {
    String text() {
      return value instanceof Enum<?> constant ? constant.name() : ValueText.of(value);
    }

    /**
     * The value for a parameter of one version. Each has enums of its own, and may change an array
     * that it is given.
     */
    @Nullable Object as(Class<?> type, Version version) {
      if (value instanceof Enum<?> constant) {
        // An enum that has lost the parameter's interface has nothing to pass.
        return (type.isEnum()
                ? Stream.<Object>of(type.getEnumConstants())
                : version.constants.values().stream())
            .filter(
                each -> type.isInstance(each) && ((Enum<?>) each).name().equals(constant.name()))
            .findFirst()
            .orElse(null);
      } else if (value instanceof Object[] items && type.isArray()) {
        Object array = Array.newInstance(type.getComponentType(), items.length);
        for (int i = 0; i < items.length; i++) {
          Array.set(array, i, new Sample(items[i]).as(type.getComponentType(), version));
        }
        return array;
      }
      return value;
    }
  }

  /** How many values an instance method gets, since it is called on every constant too. */
  private static final int FEW = 6;

  private static final Map<Class<?>, LongFunction<Object>> NUMBERS =
      Map.of(
          Long.class, number -> number,
          Integer.class, number -> (int) number,
          Short.class, number -> (short) number,
          Byte.class, number -> (byte) number,
          Character.class, number -> (char) number,
          Double.class, number -> (double) number,
          Float.class, number -> (float) number);

  // Each starts with values that no code is likely to have.
  private final Set<Long> numbers = new LinkedHashSet<>(List.of(0L, -7_654_321L));
  private final Set<String> texts = new LinkedHashSet<>(List.of("", "no such {0} %s"));

  private final Class<?> compared;

  /** Takes the old version of the enum. */
  Samples(Class<?> compared) {
    this.compared = compared;
  }

  /** Notes something that the enum gave, which a lookup may take. */
  void learn(@Nullable Object answer) {
    if (answer instanceof Number || answer instanceof Character) {
      numbers.add(
          answer instanceof Character letter
              ? (long) letter.charValue()
              : ((Number) answer).longValue());
      texts.add(answer.toString());
    } else if (answer instanceof String text) {
      texts.add(text);
      texts.add(text.toLowerCase(Locale.ROOT));
    }
  }

  /** The lists of arguments to try. There is none if a parameter's type has no samples. */
  List<List<Sample>> callsOf(Method method) {
    List<List<@Nullable Object>> choices = new ArrayList<>();
    for (Class<?> type : method.getParameterTypes()) {
      List<@Nullable Object> values = valuesOf(type);
      if (method.getParameterCount() > 1) {
        // It is no lookup. A search for the empty text in another is the usual endless loop.
        values.remove("");
      }
      choices.add(values);
    }
    if (choices.stream().anyMatch(List::isEmpty)) {
      return List.of();
    }
    // Every value of each parameter is tried once, and not every combination.
    int count = choices.stream().mapToInt(List::size).max().orElse(1);
    List<List<Sample>> calls = new ArrayList<>();
    for (int i = 0;
        i < (Modifier.isStatic(method.getModifiers()) ? count : Math.min(count, FEW));
        i++) {
      int turn = i;
      calls.add(
          choices.stream().map(values -> new Sample(values.get(turn % values.size()))).toList());
    }
    return calls;
  }

  private List<@Nullable Object> valuesOf(Class<?> declared) {
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    LongFunction<Object> asNumber = NUMBERS.get(type);
    List<@Nullable Object> values = new ArrayList<>();
    if (asNumber != null) {
      numbers.forEach(number -> values.add(asNumber.apply(number)));
    } else if (type == Boolean.class) {
      values.addAll(List.of(true, false));
    } else if (type.isAssignableFrom(String.class)) {
      values.addAll(texts);
      if (type == Object.class) {
        numbers.forEach(number -> values.add(number.intValue()));
      }
    } else if (type.isArray()) {
      Class<?> item = type.getComponentType();
      values.addAll(
          arraysOf(
              item.isAssignableFrom(String.class)
                  ? List.of("a", "b", "c", "d", "e", "f", "g", "h")
                  : constantsFor(item)));
    } else if (type == Locale.class) {
      values.addAll(List.of(Locale.ROOT, Locale.ENGLISH, Locale.GERMAN, Locale.SIMPLIFIED_CHINESE));
    } else if (type.isAssignableFrom(RuntimeException.class)) {
      values.add(new RuntimeException("a cause"));
    } else {
      values.addAll(constantsFor(type));
    }
    if (!declared.isPrimitive() && !values.isEmpty()) {
      values.add(1, null);
    }
    return values;
  }

  /** The constants that fit a type: its own, or those of the compared enum. */
  private List<Object> constantsFor(Class<?> type) {
    Class<?> owner = type.isAssignableFrom(compared) ? compared : type;
    return owner.isEnum() ? List.of((Object[]) owner.getEnumConstants()) : List.of();
  }

  /** An empty array, one with the first item, and one with all. */
  private static List<Object> arraysOf(List<?> items) {
    return items.isEmpty()
        ? List.of()
        : List.of(new Object[0], new Object[] {items.get(0)}, items.toArray());
  }
}
