package dev.errc.internal.wire;

import static java.util.Objects.requireNonNull;

import dev.errc.internal.argument.Absence;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.DeclaredParameter;
import dev.errc.internal.argument.Visibility;
import dev.errc.internal.json.ScalarReader;
import dev.errc.internal.json.ValueReader;
import dev.errc.internal.text.ArgumentText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts an error's arguments into a problem, and takes them out again. */
public final class ProblemArguments {
  private ProblemArguments() {}

  /**
   * The texts for a problem's {@code detail}, or null if they are those of the error's message.
   *
   * @param standIns by name, what to show for a hidden argument in place of the usual mark
   */
  public static @Nullable String @Nullable [] redactedTexts(
      Map<String, Argument> arguments, Map<String, String> standIns) {
    @Nullable String[] texts = new String[arguments.size()];
    boolean redacts = false;
    int index = 0;
    for (Map.Entry<String, Argument> argument : arguments.entrySet()) {
      boolean isHidden = argument.getValue().visibility == Visibility.NOT_IN_PROBLEMS;
      texts[index++] =
          isHidden
              ? standIns.getOrDefault(argument.getKey(), ArgumentText.REDACTED)
              : argument.getValue().text;
      redacts |= isHidden;
    }
    return redacts ? texts : null;
  }

  /** The member {@code arguments}. */
  public static Map<String, @Nullable Object> arguments(Map<String, Argument> arguments) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Map.Entry<String, Argument> argument : arguments.entrySet()) {
      if (argument.getValue().visibility != Visibility.NOT_IN_PROBLEMS) {
        members.put(argument.getKey(), argument.getValue().member);
      }
    }
    return Collections.unmodifiableMap(members);
  }

  /** The member {@code values}. */
  public static Map<String, @Nullable Object> values(Map<String, Argument> arguments) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Map.Entry<String, Argument> argument : arguments.entrySet()) {
      if (argument.getValue().hasExact) {
        members.put(argument.getKey(), unmodifiable(argument.getValue().exact));
      }
    }
    return Collections.unmodifiableMap(members);
  }

  /**
   * The value of a member that an application adds. It is captured and hidden as an argument is.
   */
  public static Object ownMember(Object value) {
    Argument captured = Argument.of(value, Visibility.SHOWN);
    Object json =
        (captured.hasExact && !(value instanceof Long)) ? unmodifiable(captured.exact) : null;
    return captured.visibility != Visibility.SHOWN
        ? ArgumentText.REDACTED
        : json != null ? json : requireNonNull(captured.member);
  }

  private static @Nullable Object unmodifiable(@Nullable Object json) {
    if (json instanceof List) {
      List<?> items = (List<?>) json;
      List<@Nullable Object> copy = new ArrayList<>(items.size());
      for (Object item : items) {
        copy.add(unmodifiable(item));
      }
      return Collections.unmodifiableList(copy);
    } else if (json instanceof Map) {
      Map<?, ?> members = (Map<?, ?>) json;
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        copy.put(member.getKey(), unmodifiable(member.getValue()));
      }
      return Collections.unmodifiableMap(copy);
    }
    return json;
  }

  /** An argument from a problem's members. It has a value only if that fits the declared type. */
  public static Argument receive(
      DeclaredParameter parameter, Map<?, ?> arguments, Map<?, ?> values) {
    if (parameter.visibility != Visibility.SHOWN) {
      return Argument.absent(Absence.NOT_RECEIVED, ArgumentText.REDACTED, parameter.visibility);
    }
    Class<?> type = parameter.type.get(0);
    Object member = arguments.get(parameter.name);
    String text =
        member instanceof String && ScalarReader.travelsAsText(type)
            ? ArgumentText.bounded((String) member)
            : null;
    Object value = ValueReader.NONE;
    if (values.containsKey(parameter.name)) {
      value = readValue(parameter, values.get(parameter.name), member);
      if (value != ValueReader.NONE && text != null) {
        return Argument.of(value, Visibility.SHOWN).withText(text);
      }
    }
    if (value == ValueReader.NONE && arguments.containsKey(parameter.name)) {
      value = ValueReader.read(member, type);
    }
    // An argument whose value cannot be restored may still have its text.
    return value == ValueReader.NONE
        ? Argument.absent(Absence.NOT_RECEIVED, text, Visibility.SHOWN)
        : Argument.of(value, Visibility.SHOWN);
  }

  private static @Nullable Object readValue(
      DeclaredParameter parameter, @Nullable Object exact, @Nullable Object member) {
    Class<?> type = parameter.type.get(0);
    if (!type.isAssignableFrom(Long.class) || exact instanceof Collection || exact instanceof Map) {
      return ValueReader.readValue(exact, parameter.type);
    }
    // A type such as Object does not say what the text stands for. A number in arguments does.
    return exact != null && (member instanceof Number || type == Long.class)
        ? ValueReader.read(exact, Long.class)
        : ValueReader.NONE;
  }
}
