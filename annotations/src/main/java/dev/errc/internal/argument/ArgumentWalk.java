package dev.errc.internal.argument;

import dev.errc.internal.json.Scalars;
import dev.errc.internal.json.ValueReader;
import dev.errc.internal.text.ArgumentText;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Hashtable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Vector;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The one look that errc takes at an argument. In a single pass it builds the argument's text and
 * its JSON value, and notes any exception inside. It stops at the limit of a text, so a huge array
 * or collection costs no more than one that just fits.
 */
final class ArgumentWalk {
  private final StringBuilder text = new StringBuilder();
  private final List<Object> enclosing = new ArrayList<>();
  private int steps;
  private boolean isCut;

  /** The argument as lists, maps, text, numbers, booleans and null. */
  final @Nullable Object json;

  /** Whether {@link #json} has all of the argument. */
  boolean isWhole = true;

  boolean foundException;

  ArgumentWalk(@Nullable Object argument) {
    json = visit(argument);
  }

  String text() {
    return isCut ? ArgumentText.cut(text) : text.toString();
  }

  static boolean hasParts(@Nullable Object value) {
    return value instanceof Collection
        || value instanceof Map
        || value instanceof Map.Entry
        || value instanceof Optional
        || (value != null && value.getClass().isArray());
  }

  private @Nullable Object visit(@Nullable Object value) {
    if (isCut || ++steps > ArgumentText.MAX_CHARS) {
      isCut = true;
      isWhole = false;
      return null;
    }
    foundException |= printsException(value);
    if (value != null && hasParts(value)) {
      return visitContainer(value);
    }
    String own =
        (value instanceof StringBuilder || value instanceof StringBuffer)
                && ((CharSequence) value).length() > ArgumentText.MAX_CHARS
            ? ((CharSequence) value).subSequence(0, ArgumentText.MAX_CHARS + 1).toString()
            : ArgumentText.of(value);
    append(own);
    return Scalars.isLargeLong(value) ? own : Scalars.of(value, own);
  }

  /** Whether it is an exception, or one of the usual holders whose text includes an exception's. */
  private static boolean printsException(@Nullable Object value) {
    Object held = value instanceof AtomicReference ? ((AtomicReference<?>) value).get() : value;
    return held instanceof Throwable
        || (held instanceof MayHoldException && ((MayHoldException) held).holdsException())
        || (held instanceof CompletableFuture
            && ((CompletableFuture<?>) held).isCompletedExceptionally());
  }

  private @Nullable Object visitContainer(Object container) {
    if (enclosing.size() == ValueReader.MAX_DEPTH || isInside(container)) {
      isWhole = false;
      append("[...]");
      return null;
    }
    int start = text.length();
    Object parts = null;
    enclosing.add(container);
    try {
      parts = visitPartsUnderItsLock(container);
    } catch (RuntimeException failure) { // Another thread changed it, or it could not be loaded.
      replaceFrom(start, ArgumentText.failed(container, failure));
    }
    enclosing.remove(enclosing.size() - 1);
    if (mayHaveItsOwnText(container)) {
      // A class that prints itself in another way may be hiding a part, so only its text is kept.
      String own = ArgumentText.of(container);
      if (isCut || !own.equals(text.substring(start))) {
        replaceFrom(start, own);
      }
    }
    return parts;
  }

  private boolean isInside(Object container) {
    for (Object outer : enclosing) {
      if (outer == container) {
        return true;
      }
    }
    return false;
  }

  /** The synchronized collections hold their own lock while they print, and so must this walk. */
  private @Nullable Object visitPartsUnderItsLock(Object container) {
    if (container instanceof Vector
        || container instanceof Hashtable
        || container.getClass().getName().startsWith("java.util.Collections$Synchronized")) {
      synchronized (container) {
        return visitParts(container);
      }
    }
    return visitParts(container);
  }

  private @Nullable Object visitParts(Object container) {
    if (container instanceof Optional) {
      return visitOptional((Optional<?>) container);
    } else if (container instanceof Map) {
      return visitMap((Map<?, ?>) container);
    } else if (container instanceof Collection) {
      List<@Nullable Object> items = new ArrayList<>();
      append("[");
      for (Iterator<?> rest = ((Collection<?>) container).iterator(); !isCut && rest.hasNext(); ) {
        append(items.isEmpty() ? "" : ", ");
        items.add(visit(rest.next()));
      }
      append("]");
      return items;
    } else if (container instanceof Map.Entry) {
      isWhole = false; // JSON has no form for an entry outside a map.
      return visitEntry((Map.Entry<?, ?>) container);
    }
    List<@Nullable Object> items = new ArrayList<>();
    append("[");
    for (int i = 0; !isCut && i < Array.getLength(container); i++) {
      append(i == 0 ? "" : ", ");
      items.add(visit(Array.get(container, i)));
    }
    append("]");
    return items;
  }

  private @Nullable Object visitOptional(Optional<?> optional) {
    if (!optional.isPresent()) {
      append("Optional.empty");
      return null;
    }
    append("Optional[");
    Object content = visit(optional.get());
    append("]");
    isWhole &= content != null; // An empty optional inside would read as this one being empty.
    return content;
  }

  private Object visitMap(Map<?, ?> map) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    String separator = "";
    append("{");
    for (Iterator<? extends Map.Entry<?, ?>> rest = map.entrySet().iterator();
        !isCut && rest.hasNext(); ) {
      Map.Entry<?, ?> entry = rest.next();
      append(separator);
      separator = ", ";
      Object value = visitEntry(entry);
      Object key =
          entry.getKey() instanceof Enum ? ((Enum<?>) entry.getKey()).name() : entry.getKey();
      if (key instanceof String && !members.containsKey(key)) {
        members.put((String) key, value);
      } else {
        isWhole = false;
      }
    }
    append("}");
    return members;
  }

  private @Nullable Object visitEntry(Map.Entry<?, ?> entry) {
    visit(entry.getKey());
    append("=");
    return visit(entry.getValue());
  }

  /** Whether its {@code toString()} can differ from the text of its parts. */
  private boolean mayHaveItsOwnText(Object container) {
    Class<?> type = container.getClass();
    if (type.isArray()) {
      return false;
    } else if (isOfJavaUtil(type)) {
      // These wrappers print what they wrap. Asking them is cheap only if the walk came to an end.
      String name = type.getName();
      return !isCut
          && (name.startsWith("java.util.Collections$Unmodifiable")
              || name.startsWith("java.util.Collections$Synchronized")
              || name.startsWith("java.util.Collections$Checked"));
    }
    try {
      return !isOfJavaUtil(type.getMethod("toString").getDeclaringClass());
    } catch (NoSuchMethodException | LinkageError unknown) {
      return true;
    }
  }

  private static boolean isOfJavaUtil(Class<?> type) {
    String name = type.getName().substring(0, Math.max(0, type.getName().lastIndexOf('.')));
    return name.equals("java.util") || name.equals("java.util.concurrent");
  }

  private void replaceFrom(int start, String replacement) {
    isWhole = false;
    isCut = false;
    text.setLength(start);
    append(replacement);
  }

  private void append(String more) {
    int room = isCut ? 0 : ArgumentText.MAX_CHARS - text.length();
    text.append(more, 0, Math.min(room, more.length()));
    if (more.length() > room) {
      isCut = true;
      isWhole = false;
    }
  }
}
