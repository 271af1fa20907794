package dev.errc.internal.argument;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The first items of one class that an argument holds, and how many more it has. */
public final class Excerpt {
  private final List<Object> first = new ArrayList<>();
  private final Class<?> type;
  private final int limit;
  private long omitted;

  private Excerpt(Class<?> type, int limit, long omitted) {
    this.type = type;
    this.limit = limit;
    this.omitted = omitted;
  }

  /**
   * Looks through arrays, collections, optionals and the values of maps.
   *
   * @param omitted how many were left out before the value was made
   */
  public static Excerpt of(@Nullable Object value, Class<?> type, int limit, long omitted) {
    Excerpt excerpt = new Excerpt(type, limit, omitted);
    try {
      excerpt.visit(value, Collections.newSetFromMap(new IdentityHashMap<>()));
    } catch (RuntimeException changedByAnotherThread) {
      // Making an error must not fail. What was not reached counts as one.
      excerpt.omitted++;
    }
    return excerpt;
  }

  public List<?> first() {
    return first;
  }

  public long omitted() {
    return omitted;
  }

  private void visit(@Nullable Object value, Set<Object> enclosing) {
    if (value == null) {
      return;
    } else if (type.isInstance(value)) {
      if (first.size() < limit) {
        first.add(value);
      } else {
        omitted++;
      }
    } else if (enclosing.add(value)) {
      for (Object part : partsOf(value)) {
        visit(part, enclosing);
      }
      enclosing.remove(value);
    }
  }

  private static Iterable<?> partsOf(Object value) {
    if (value instanceof Collection) {
      return (Collection<?>) value;
    } else if (value instanceof Map) {
      return ((Map<?, ?>) value).values();
    } else if (value instanceof Optional) {
      return Collections.singleton(((Optional<?>) value).orElse(null));
    }
    return value instanceof Object[] ? Arrays.asList((Object[]) value) : Collections.emptyList();
  }
}
