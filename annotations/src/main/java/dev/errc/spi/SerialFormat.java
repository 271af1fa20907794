package dev.errc.spi;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.internal.Absence;
import dev.errc.internal.Argument;
import dev.errc.internal.DeclaredParameter;
import dev.errc.internal.ErrorShape;
import dev.errc.internal.ErrorState;
import dev.errc.internal.UnlistedCode;
import dev.errc.internal.Visibility;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error's state in a stream of Java serialization. Format 1 is, in this order:
 *
 * <ol>
 *   <li>the format's number
 *   <li>a generated category or else the code, and the code's number
 *   <li>the message that replaces the code's or null, the filled message, and the context or null
 *   <li>the cause or null
 *   <li>the count of arguments, then for each its name, its text, and its value or a {@link
 *       Arguments.Missing}
 *   <li>a map of further facts. 0.1.0 does not write it, and skips it when it reads.
 * </ol>
 */
final class SerialFormat {
  private static final int FORMAT = 1;
  private static final String ARGUMENTS = "arguments";
  private static final String CAUSE_WAS_SET = "causeWasSet";
  private static final String BASE_HAS_CAUSE = "baseHasCause";
  private static final String UNCONSTRUCTED = "unconstructed";
  private static final String TRACE_ENTRY = "traceEntry";
  private static final DeclaredParameter[] NO_PARAMETERS = {};

  private SerialFormat() {}

  static void write(ErrorState state, ObjectOutputStream out) throws IOException {
    ErrorCode code = state.code;
    String filled = state.message(Locale.ROOT);
    out.writeInt(FORMAT);
    out.writeObject(writable(code, filled));
    out.writeInt(code.value());
    out.writeObject(state.message);
    out.writeObject(filled);
    out.writeObject(state.context);
    out.writeObject(StandIns.writable(state.cause));

    DeclaredParameter[] parameters = parametersOf(code);
    Map<String, Object> captures = new HashMap<>();
    out.writeInt(parameters.length);
    for (int i = 0; i < parameters.length; i++) {
      Argument argument = state.argument(i);
      out.writeObject(parameters[i].name);
      out.writeObject(argument.text);
      out.writeObject(writable(state.objectOrAbsence(i), argument));
      captures.put(parameters[i].name, argument.saved());
    }

    Map<String, @Nullable Object> facts = new HashMap<>();
    facts.put("id", code.id());
    facts.put("name", code.name());
    facts.put("kind", code.kind().name());
    facts.put("status", code.httpStatus());
    facts.put(ARGUMENTS, captures);
    facts.put(CAUSE_WAS_SET, state.causeWasSet);
    facts.put(BASE_HAS_CAUSE, state.baseHasCause);
    facts.put(UNCONSTRUCTED, state.isUnconstructed);
    facts.put(TRACE_ENTRY, state.traceEntry);
    out.writeObject(facts);
  }

  /** A declared code goes by its category and number, which outlive a rename of its constant. */
  private static Object writable(ErrorCode code, String message) {
    if (code.category() instanceof DeclaredCategory) {
      return code.category();
    } else if (StandIns.isSerializable(code)) {
      return code;
    }
    ErrorCategory detached =
        new Portability.DetachedCategory(code.category().name(), message, code.kind());
    return new UnlistedCode(detached, code.value(), code.id());
  }

  private static @Nullable Object writable(@Nullable Object object, Argument argument) {
    return object instanceof Absence
            || argument.absence == Absence.SENSITIVE
            || !StandIns.isSerializable(object)
        ? Arguments.Missing.valueOf(argument.absence.name())
        : object;
  }

  static ErrorState read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    int format = in.readInt();
    if (format != FORMAT) {
      throw new InvalidObjectException(
          "The error is in format " + format + ", which needs a newer errc");
    }
    Object written = in.readObject();
    int number = in.readInt();
    ErrorCode code =
        written instanceof DeclaredCategory<?> category
            ? category.code(number)
            : (ErrorCode) written;
    String message = (String) in.readObject();
    String filled = (String) in.readObject();
    String context = (String) in.readObject();
    Throwable cause = (Throwable) in.readObject();
    // By name, because the reader's declaration may differ from the writer's.
    Map<String, @Nullable String> texts = new HashMap<>();
    Map<String, @Nullable Object> values = new HashMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      String name = (String) in.readObject();
      texts.put(name, (String) in.readObject());
      values.put(name, in.readObject());
    }
    Map<?, ?> facts = readFacts(in);

    Map<?, ?> captures = facts.get(ARGUMENTS) instanceof Map<?, ?> saved ? saved : Map.of();
    DeclaredParameter[] parameters = parametersOf(code);
    Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      String name = parameters[i].name;
      arguments[i] =
          argument(
              parameters[i].visibility,
              texts.get(name),
              values.getOrDefault(name, Arguments.Missing.NOT_RECEIVED),
              (List<?>) captures.get(name));
    }
    // The writer may have known a code that this version of the domain does not.
    boolean isUnknown = written instanceof DeclaredCategory && code instanceof UnlistedCode;
    ErrorState state =
        new ErrorState(
            isUnknown ? UnlistedCode.describedBy(code, facts) : code,
            arguments,
            isUnknown ? filled : message,
            cause);
    state.context = context;
    state.causeWasSet = Boolean.TRUE.equals(facts.get(CAUSE_WAS_SET));
    state.baseHasCause = Boolean.TRUE.equals(facts.get(BASE_HAS_CAUSE));
    state.isUnconstructed = Boolean.TRUE.equals(facts.get(UNCONSTRUCTED));
    state.traceEntry = (String) facts.get(TRACE_ENTRY);
    return state;
  }

  private static Map<?, ?> readFacts(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    try {
      return (Map<?, ?>) in.readObject();
    } catch (OptionalDataException notWritten) {
      return Map.of();
    }
  }

  private static Argument argument(
      Visibility declared, @Nullable String text, @Nullable Object value, @Nullable List<?> saved) {
    if (value instanceof Arguments.Missing missing) {
      Absence absence = Absence.valueOf(missing.name());
      return absence == Absence.BARE
          ? Argument.BARE
          : saved == null
              ? Argument.absent(absence, text, declared)
              : Argument.loaded(absence, text, saved, declared);
    } else if (saved != null) {
      return Argument.loaded(Absence.NOT_SERIALIZABLE, text, saved, declared).holding(value);
    }
    Argument captured = Argument.of(value, declared);
    return text == null ? captured : captured.withText(text);
  }

  private static DeclaredParameter[] parametersOf(ErrorCode code) {
    ErrorShape shape = ErrorShape.of(code);
    return shape == null ? NO_PARAMETERS : shape.parameters;
  }
}
