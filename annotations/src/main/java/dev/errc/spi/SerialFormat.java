package dev.errc.spi;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.internal.UnlistedCode;
import dev.errc.internal.argument.Absence;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.DeclaredParameter;
import dev.errc.internal.argument.Visibility;
import dev.errc.internal.wire.ProblemMembers;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Collections;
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
  private static final DeclaredParameter[] NO_PARAMETERS = {};

  private SerialFormat() {}

  static void write(ErrorDetails details, ObjectOutputStream out) throws IOException {
    ErrorCode code = details.code();
    String filled = details.message(Locale.ROOT);
    out.writeInt(FORMAT);
    out.writeObject(writable(code, filled));
    out.writeInt(code.value());
    out.writeObject(details.ownMessage());
    out.writeObject(filled);
    out.writeObject(details.context());
    out.writeObject(StandIns.writable(details.cause()));

    DeclaredParameter[] parameters = parametersOf(code);
    Map<String, Object> captures = new HashMap<>();
    out.writeInt(parameters.length);
    for (int i = 0; i < parameters.length; i++) {
      Argument argument = details.captured().get(i);
      out.writeObject(parameters[i].name);
      out.writeObject(argument.text);
      out.writeObject(
          writable(details.captured().objectOrAbsence(parameters, i, details.cause()), argument));
      captures.put(parameters[i].name, argument.saved());
    }

    Map<String, @Nullable Object> facts = new HashMap<>(details.marks());
    facts.put(ProblemMembers.ID, code.id());
    facts.put(ProblemMembers.NAME, code.name());
    facts.put(ProblemMembers.KIND, code.kind().name());
    facts.put(ProblemMembers.STATUS, ErrorTransfer.httpStatus(code));
    facts.put(ARGUMENTS, captures);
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

  static ErrorDetails read(ObjectInputStream in) throws IOException, ClassNotFoundException {
    int format = in.readInt();
    if (format != FORMAT) {
      throw new InvalidObjectException(
          "The error is in format " + format + ", which needs a newer errc");
    }
    Object written = in.readObject();
    int number = in.readInt();
    ErrorCode code =
        written instanceof DeclaredCategory
            ? ((DeclaredCategory<?>) written).code(number)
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
    Map<?, ?> facts = EarlierReleases.factsIfAny(in);

    Map<?, ?> captures =
        facts.get(ARGUMENTS) instanceof Map
            ? (Map<?, ?>) facts.get(ARGUMENTS)
            : Collections.emptyMap();
    DeclaredParameter[] parameters = parametersOf(code);
    Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      String name = parameters[i].name;
      arguments[i] =
          argument(
              parameters[i],
              texts.get(name),
              values.getOrDefault(name, Arguments.Missing.NOT_RECEIVED),
              (List<?>) captures.get(name));
    }
    // The writer may have known a code that this version of the domain does not.
    boolean isUnknown = written instanceof DeclaredCategory && code instanceof UnlistedCode;
    ErrorDetails details =
        new ErrorDetails(
            isUnknown ? UnlistedCode.describedBy(code, facts) : code,
            new Arguments(arguments),
            isUnknown ? filled : message,
            cause);
    details.restore(context, facts);
    return details;
  }

  private static Argument argument(
      DeclaredParameter parameter,
      @Nullable String text,
      @Nullable Object value,
      @Nullable List<?> saved) {
    Visibility declared = parameter.visibility;
    Absence absence =
        value instanceof Arguments.Missing
            ? Absence.valueOf(((Arguments.Missing) value).name())
            : null;
    if (absence == Absence.BARE) {
      return Argument.BARE;
    } else if (saved == null) {
      // The writer had no such parameter, or was 0.1.0.
      return absence != null
          ? Argument.absent(absence, text, declared)
          : EarlierReleases.argumentFromStream(value, text, declared);
    }
    if (absence != null) {
      return Argument.loaded(absence, text, saved, declared);
    }
    Argument argument =
        Argument.loaded(Absence.NOT_SERIALIZABLE, text, saved, declared).holding(value);
    return value != null && Violations.areHeldBy(parameter)
        ? Violations.noting(argument, value, 0)
        : argument;
  }

  private static DeclaredParameter[] parametersOf(ErrorCode code) {
    Definition definition = Definition.find(code);
    return definition == null ? NO_PARAMETERS : definition.parameters;
  }
}
