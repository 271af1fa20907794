package dev.errc.internal.json;

import dev.errc.internal.text.ArgumentText;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns a JSON value back into an argument. The declared type alone decides what the value becomes,
 * so the sender cannot name a class. Each method gives {@link #NONE} for what does not fit.
 */
public final class ValueReader {
  /** Stands for no value, since null is one. */
  public static final Object NONE = new Object();

  /** How many arrays, collections and optionals may lie inside each other. */
  public static final int MAX_DEPTH = 64;

  /**
   * The declared class, and then those of its type arguments in the order that they are written.
   */
  private final List<Class<?>> classes;

  /** Whether a type such as {@code Object} takes JSON's own types, or counts as unknown. */
  private final boolean takesAnything;

  /**
   * Counts down the characters that the value would have as text. A sender of ours stays within the
   * limit of a text, but for enums, whose names can be longer than their texts.
   */
  private int room = ArgumentText.MAX_CHARS + ArgumentText.MAX_CHARS / 4;

  private ValueReader(List<Class<?>> classes, boolean takesAnything) {
    this.classes = classes;
    this.takesAnything = takesAnything;
  }

  /** Reads a text, number or boolean, as in a problem's {@code arguments}. */
  public static @Nullable Object read(@Nullable Object sent, Class<?> type) {
    return sent == null ? (type.isPrimitive() ? NONE : null) : ScalarReader.read(sent, type);
  }

  /** Reads a member of a problem's {@code values}. */
  public static @Nullable Object readValue(@Nullable Object sent, List<Class<?>> type) {
    return new ValueReader(type, true).read(sent, type.get(0), 1, 0);
  }

  /** Reads a captured argument, if its type leaves no doubt about what the original was. */
  public static @Nullable Object readExactly(
      @Nullable Object captured, boolean isExact, List<Class<?>> type) {
    Class<?> raw = type.get(0);
    return isExact
        ? new ValueReader(type, false).read(captured, raw, 1, 0)
        : isOpen(raw) ? NONE : read(captured, raw);
  }

  /** Whether the type holds text and other things too. */
  private static boolean isOpen(Class<?> type) {
    return type != String.class && type.isAssignableFrom(String.class);
  }

  /** Reads a value of class {@code raw}, whose type arguments start at position {@code next}. */
  private @Nullable Object read(@Nullable Object sent, Class<?> raw, int next, int depth) {
    if (depth > MAX_DEPTH || room < 0 || (isOpen(raw) && !takesAnything)) {
      return NONE;
    } else if (raw == Optional.class) {
      Object content = sent == null ? null : readPart(sent, raw, next, depth);
      return content == NONE ? NONE : Optional.ofNullable(content);
    }
    room -= 2;
    try {
      if (sent instanceof Collection) {
        Collection<?> items = (Collection<?>) sent;
        return raw.isArray()
            ? readArray(items, raw.getComponentType(), next, depth)
            : readCollection(items, raw, next, depth);
      } else if (sent instanceof Map) {
        return readMap((Map<?, ?>) sent, raw, next, depth);
      }
    } catch (ClassCastException | NullPointerException cannotBeSorted) {
      return NONE;
    }
    if (isOpen(raw) && sent instanceof String && mayBeLargeLong((String) sent)) {
      return NONE;
    }
    Object scalar = read(sent, raw);
    room -= scalar == NONE ? 0 : String.valueOf(scalar).length();
    return room < 0 ? NONE : scalar;
  }

  /** A large {@code long} travels as text, and only a declared type can tell it from a string. */
  private static boolean mayBeLargeLong(String text) {
    return text.length() >= 16
        && text.length() <= 20
        && Scalars.isLargeLong(read(text, Long.class));
  }

  /** Reads a part of a container as the type argument at a position. */
  private @Nullable Object readPart(@Nullable Object sent, Class<?> container, int at, int depth) {
    if (container == Object.class) {
      return read(sent, Object.class, at, depth + 1);
    }
    // Code that 0.1.0 generated does not name its type arguments.
    return at < classes.size() ? read(sent, classes.get(at), at + 1, depth + 1) : NONE;
  }

  private Object readArray(Collection<?> items, Class<?> component, int next, int depth) {
    if (items.size() > room) {
      return NONE;
    }
    Object array = Array.newInstance(component, items.size());
    int index = 0;
    for (Object item : items) {
      Object element = read(item, component, next, depth + 1);
      if (element == NONE) {
        return NONE;
      }
      Array.set(array, index++, element);
    }
    return array;
  }

  private Object readCollection(Collection<?> items, Class<?> raw, int next, int depth) {
    Collection<@Nullable Object> collection = newCollection(raw, next);
    if (collection == null || !hasTypeArguments(raw, 1)) {
      return NONE;
    }
    for (Object item : items) {
      Object element = readPart(item, raw, next, depth);
      if (element == NONE || !collection.add(element)) {
        return NONE;
      }
    }
    return collection;
  }

  @SuppressWarnings({"JdkObsolete", "unchecked"}) // The declaration asks for these classes.
  private @Nullable Collection<@Nullable Object> newCollection(Class<?> declared, int next) {
    if (declared == EnumSet.class && isEnumAt(next)) {
      return (Collection<@Nullable Object>) (Object) EnumSet.noneOf(enumAt(next));
    } else if (declared.isAssignableFrom(ArrayList.class)) {
      return new ArrayList<>();
    } else if (declared.isAssignableFrom(LinkedHashSet.class)) {
      return new LinkedHashSet<>();
    } else if (declared.isAssignableFrom(TreeSet.class)) {
      return new TreeSet<>();
    }
    return declared.isAssignableFrom(LinkedList.class) ? new LinkedList<>() : null;
  }

  private boolean isEnumAt(int position) {
    return position < classes.size() && classes.get(position).isEnum();
  }

  /** The enum at a position. Any enum can stand for it here, since generics are erased. */
  @SuppressWarnings("unchecked")
  private Class<Thread.State> enumAt(int position) {
    return (Class<Thread.State>) classes.get(position);
  }

  @SuppressWarnings("unchecked") // Its keys are read as that enum.
  private Map<@Nullable Object, @Nullable Object> newMap(Class<?> declared, int next) {
    if (declared == EnumMap.class && isEnumAt(next)) {
      return (Map<@Nullable Object, @Nullable Object>) (Object) new EnumMap<>(enumAt(next));
    }
    return declared.isAssignableFrom(LinkedHashMap.class) ? new LinkedHashMap<>() : new TreeMap<>();
  }

  private Object readMap(Map<?, ?> members, Class<?> raw, int next, int depth) {
    Map<@Nullable Object, @Nullable Object> map = newMap(raw, next);
    if (!raw.isInstance(map) || !hasTypeArguments(raw, 2)) {
      return NONE;
    }
    for (Map.Entry<?, ?> member : members.entrySet()) {
      Object key = readPart(member.getKey(), raw, next, depth);
      room += 1; // The text has only = between a key and its value.
      Object value = readPart(member.getValue(), raw, after(next), depth);
      if (key == NONE || value == NONE) {
        return NONE;
      }
      map.put(key, value);
    }
    return map;
  }

  /**
   * Supertypes such as {@code Serializable} hold a collection too, but say nothing of its parts.
   */
  private static boolean hasTypeArguments(Class<?> raw, int count) {
    return raw == Object.class || raw.getTypeParameters().length == count;
  }

  /** The position behind the type that starts at this one. */
  private int after(int position) {
    int end = position + 1;
    for (int at = position; at < end && at < classes.size(); at++) {
      Class<?> element = classes.get(at);
      while (element.isArray()) {
        element = element.getComponentType();
      }
      end += element.getTypeParameters().length;
    }
    return end;
  }
}
