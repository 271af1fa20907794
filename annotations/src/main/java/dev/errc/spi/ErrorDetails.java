package dev.errc.spi;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.internal.ErrorShape;
import dev.errc.internal.ErrorState;
import dev.errc.internal.StackTraces;
import dev.errc.internal.UnconstructedError;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/**
 * The state of one coded exception: its code, arguments, cause and context. It is a separate object
 * so that an exception with any superclass can hold it.
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class ErrorDetails implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * Java serialization writes no field. Other serializers do, and so the state is not transient.
   */
  @SuppressWarnings("UnusedVariable") // Serialization reads it.
  private static final ObjectStreamField[] serialPersistentFields = {};

  private ErrorState state;

  ErrorDetails(ErrorState state) {
    this.state = state;
  }

  /** The details of a declared error with all its arguments. It takes over the array. */
  public static ErrorDetails of(
      DeclaredCode code, @Nullable Throwable cause, @Nullable Object... arguments) {
    Definition definition = code.category().definitionAt(code.ordinal());
    return new ErrorDetails(ErrorState.capture(code, definition, arguments, cause));
  }

  /** The details of any code with no arguments, and with a message in place of its own if given. */
  public static ErrorDetails bare(
      ErrorCode code, @Nullable String message, @Nullable Throwable cause) {
    return new ErrorDetails(ErrorState.bare(requireNonNull(code, "code"), message, cause));
  }

  /**
   * These details, or those of a bare code if the exception has none. That is so while its
   * superclass is constructed, and for good if a mocking library made it without a constructor.
   */
  public static ErrorDetails orBare(@Nullable ErrorDetails details, CodedError owner) {
    if (details != null) {
      return details;
    }
    ErrorDetails bare = bare(UnconstructedError.codeOf(owner.getClass()), null, null);
    bare.state.isUnconstructed = true;
    return bare;
  }

  /**
   * The {@code getMessage()} of an exception whose base was given the code: any context, and then
   * the base's own message.
   */
  @NullUnmarked // Generated code has no nullness marks, so it could not return a nullable result.
  public static String messageOf(
      @Nullable ErrorDetails details, CodedError owner, Supplier<String> base) {
    if (details == null && UnconstructedError.isUnderConstruction(owner.getClass())) {
      return base.get();
    }
    ErrorState state = orBare(details, owner).state;
    String own = state.isUnconstructed ? state.formattedMessage() : base.get();
    return (own == null && state.context != null)
        ? state.inContext(state.formattedMessage())
        : state.inContext(own);
  }

  /** Drops a static factory's own frame from the exception that it made. */
  public static <T extends Throwable> T fromFactory(T exception) {
    return StackTraces.startAtCallerOf(exception.getClass(), exception);
  }

  /** Notes that {@link #beforeTraceIsRead} must drop the frames of this class's factories. */
  public void hideFramesOf(Class<?> factories) {
    state.traceEntry = factories.getName();
  }

  /** Drops the frames that were to be hidden, if that is not done yet. */
  public static void beforeTraceIsRead(@Nullable ErrorDetails details, Throwable owner) {
    if (details != null) {
      StackTraces.dropPendingFrames(details.state, owner);
    }
  }

  /**
   * What to serialize in place of a coded exception: itself, or a copy if a suppressed exception
   * cannot be written, or a cause that its base holds. The copy has that one's text and stack
   * trace.
   */
  public static <T extends Exception & CodedError> Object writable(T error) {
    ErrorState state = ErrorState.behind(error);
    // What the superclass holds, and would write without asking whether it can.
    List<Throwable> held = new ArrayList<>(List.of(error.getSuppressed()));
    if (state.baseHasCause) {
      held.add(requireNonNull(state.cause));
    }
    if (!held.isEmpty() && StandIns.isTrial()) {
      return "";
    } else if (held.isEmpty() || StandIns.isSerializable(held)) {
      return error;
    }
    ErrorShape shape = ErrorShape.of(state.code);
    Exception copy =
        shape == null || error.getClass() == CodedException.class
            ? new ErrorDetails(state).plainException()
            : shape.newException(
                state.copyWith(state.baseHasCause ? StandIns.writable(state.cause) : state.cause));
    StandIns.copyTraces(error, copy);
    return copy;
  }

  /**
   * What to deserialize in place of a generated exception: itself, or a plain {@link
   * CodedException} if only the writer's version of the domain had its code.
   */
  public static <T extends Exception & CodedError> Exception resolve(T read, ErrorCode code) {
    if (code instanceof DeclaredCode) {
      return read;
    }
    Exception plain = new ErrorDetails(ErrorState.behind(read)).plainException();
    StandIns.copyTraces(read, plain);
    return plain;
  }

  /** An exception with these details, for a domain that has no exception class. */
  public CodedException plainException() {
    CodedException plain = new CodedException(state.code);
    giveTo(plain);
    return plain;
  }

  /** Gives these details to an exception whose constructor was only given their code. */
  public void giveTo(CodedException error) {
    ErrorState.behind(error).takeOver(state);
  }

  /** The code. */
  public ErrorCode code() {
    return state.code;
  }

  /**
   * The cause given at construction, or else the one that the exception's superclass holds. The
   * details are null while that superclass is constructed.
   */
  @NullUnmarked // Generated code has no nullness marks, so it could not return a nullable result.
  public static Throwable causeOf(@Nullable ErrorDetails details, @Nullable Throwable inherited) {
    return details != null && details.state.cause != null ? details.state.cause : inherited;
  }

  /** Does what {@link Throwable#initCause} does, for the exception that holds these details. */
  public void initCause(Throwable owner, @Nullable Throwable cause) {
    if (state.causeWasSet || owner.getCause() != null) {
      throw new IllegalStateException("The error's cause is set already", owner);
    } else if (owner.equals(cause)) {
      throw new IllegalArgumentException("An error cannot be its own cause", owner);
    }
    state.cause = cause;
    state.causeWasSet = true;
  }

  /**
   * The argument at a position, as it was given.
   *
   * @throws IllegalStateException if the exception does not have it, with the reason
   */
  @SuppressWarnings("NullAway") // Null only where the caller gave null, which the accessor allows.
  public Object argument(int index) {
    return state.object(index);
  }

  /** See {@link CodedError#errorArguments}. */
  public Map<String, @Nullable Object> arguments() {
    return state.asMap();
  }

  /** See {@link CodedError#errorMessage(Locale)}. */
  public String message(Locale locale) {
    return state.message(locale);
  }

  /** The exception's {@code getMessage()}. */
  public String fullMessage() {
    return state.inContext(state.formattedMessage());
  }

  /** The message in the domain's format and without context, for a base that takes the code. */
  public String formattedMessage() {
    return state.formattedMessage();
  }

  /** The cause or null, for a base that takes it. */
  @NullUnmarked // The base's parameter may have no nullness mark.
  public Throwable causeForBase() {
    state.baseHasCause = state.cause != null;
    return state.cause;
  }

  /** See {@link CodedError#addContext}. */
  public void addContext(String newest) {
    state.addContext(newest);
  }

  /**
   * Writes what can be written, and text for the rest.
   *
   * @serialData the format's number, then the code, message, context, cause and arguments
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    if (!StandIns.isTrial()) {
      SerialFormat.write(state, out);
    }
  }

  /** Reads what {@code writeObject} wrote. */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    state = SerialFormat.read(in);
  }
}
