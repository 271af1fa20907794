package dev.errc.internal;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts an error's arguments into a problem, and takes them out again. */
public final class Wire {
  private final CodedError error;
  private final Map<String, Argument> arguments;

  public Wire(CodedError error) {
    ErrorState state = ErrorState.of(error);
    this.error = error;
    this.arguments = state != null ? state.arguments() : captureNow(error);
  }

  /** A class that implements the interface itself has captured nothing. */
  private static Map<String, Argument> captureNow(CodedError error) {
    ErrorShape shape = ErrorShape.of(error.errorCode());
    Map<String, Argument> arguments = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> given : error.errorArguments().entrySet()) {
      int index = shape == null ? -1 : shape.parameterNames.indexOf(given.getKey());
      Visibility declared =
          shape == null || index < 0 ? Visibility.SHOWN : shape.parameters[index].visibility;
      arguments.put(given.getKey(), Argument.of(given.getValue(), declared));
    }
    return arguments;
  }

  /** The error's message, with every exception among its arguments redacted. */
  public String detail(Locale locale) {
    ErrorShape shape = ErrorShape.of(error.errorCode());
    @Nullable String[] texts = new String[arguments.size()];
    boolean redacts = false;
    int index = 0;
    for (Argument argument : arguments.values()) {
      boolean isHidden = argument.visibility == Visibility.NOT_IN_PROBLEMS;
      texts[index++] = isHidden ? ArgumentText.REDACTED : argument.text;
      redacts |= isHidden;
    }
    return redacts && shape != null
        ? shape.template(locale).fill(List.copyOf(arguments.keySet()), texts)
        : error.errorMessage(locale);
  }

  /** The member {@code arguments}. */
  public Map<String, @Nullable Object> arguments() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Map.Entry<String, Argument> argument : arguments.entrySet()) {
      if (argument.getValue().visibility != Visibility.NOT_IN_PROBLEMS) {
        members.put(argument.getKey(), argument.getValue().member);
      }
    }
    return Collections.unmodifiableMap(members);
  }

  /** The member {@code values}. */
  public Map<String, @Nullable Object> values() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    for (Map.Entry<String, Argument> argument : arguments.entrySet()) {
      if (argument.getValue().hasExact) {
        members.put(argument.getKey(), unmodifiable(argument.getValue().exact));
      }
    }
    return Collections.unmodifiableMap(members);
  }

  private static @Nullable Object unmodifiable(@Nullable Object json) {
    if (json instanceof List<?> items) {
      List<@Nullable Object> copy = new ArrayList<>(items.size());
      for (Object item : items) {
        copy.add(unmodifiable(item));
      }
      return Collections.unmodifiableList(copy);
    } else if (json instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        copy.put(member.getKey(), unmodifiable(member.getValue()));
      }
      return Collections.unmodifiableMap(copy);
    }
    return json;
  }

  /** The exception of a code, with the arguments that fit their declared types. */
  public static Exception restore(
      ErrorCode code, @Nullable String detail, Map<?, ?> arguments, Map<?, ?> values) {
    ErrorShape shape = ErrorShape.of(code);
    if (shape == null) {
      return detail == null ? new CodedException(code) : new CodedException(code, detail, null);
    }
    Object[] received = new Object[shape.parameters.length];
    for (int i = 0; i < received.length; i++) {
      received[i] = receive(shape.parameters[i], arguments, values);
    }
    return shape.newException(new ErrorState(code, received, null, null));
  }

  private static Argument receive(
      DeclaredParameter parameter, Map<?, ?> arguments, Map<?, ?> values) {
    if (parameter.visibility != Visibility.SHOWN) {
      return Argument.absent(Absence.NOT_RECEIVED, ArgumentText.REDACTED, parameter.visibility);
    }
    Class<?> type = parameter.type.get(0);
    Object member = arguments.get(parameter.name);
    String text =
        member instanceof String sent && ScalarReader.travelsAsText(type)
            ? ArgumentText.bounded(sent)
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
