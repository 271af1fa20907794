package dev.errc.spi;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.internal.UnconstructedError;
import dev.errc.internal.stack.Callers;
import dev.errc.internal.stack.StackTraces;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.HashMap;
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

  /** Java serialization writes no field. Other serializers do, and so none is transient. */
  @SuppressWarnings("UnusedVariable") // Serialization reads it.
  private static final ObjectStreamField[] serialPersistentFields = {};

  private static final String CAUSE_WAS_SET = "causeWasSet";
  private static final String BASE_HAS_CAUSE = "baseHasCause";
  private static final String UNCONSTRUCTED = "unconstructed";
  private static final String TRACE_ENTRY = "traceEntry";

  @SuppressWarnings("serial") // SerialFormat writes what stands for a code that cannot be written.
  private ErrorCode code;

  private Arguments arguments;

  /** Replaces the code's message. */
  private @Nullable String message;

  private @Nullable Throwable cause;

  /** The contexts, newest first, each with its separator. */
  private volatile @Nullable String context;

  /** Whether {@code initCause} was called, even with null. */
  private boolean causeWasSet;

  /** Whether the exception's superclass was given the cause, and so will try to serialize it. */
  private boolean baseHasCause;

  /** Whether no constructor made the exception, so that its superclass has no message either. */
  private boolean isUnconstructed;

  /** The class whose frames are still to be dropped from the top of the stack trace, if any. */
  private @Nullable String traceEntry;

  ErrorDetails(
      ErrorCode code, Arguments arguments, @Nullable String message, @Nullable Throwable cause) {
    this.code = code;
    this.arguments = arguments;
    this.message = message;
    this.cause = cause;
  }

  /** The details of a declared error with all its arguments. It takes over the array. */
  public static ErrorDetails of(
      DeclaredCode code, @Nullable Throwable cause, @Nullable Object... arguments) {
    // A ForkJoinTask copies an exception from another thread by passing it to a constructor as the
    // only argument. A program may nest an error in one of its own code too, so the caller decides.
    if (arguments.length <= 1
        && cause instanceof CodedError
        && code.equals(((CodedError) cause).errorCode())
        && Callers.isForkJoinTaskConstructing()) {
      ErrorDetails original = find((CodedError) cause);
      if (original != null) {
        return original.withCause(cause);
      }
    }
    return new ErrorDetails(code, Arguments.capture(Definition.of(code), arguments), null, cause);
  }

  /**
   * The details of any code with no arguments, and with a message in place of its own if given. An
   * error that only repeats its cause's code and message has that one's arguments.
   */
  public static ErrorDetails bare(
      ErrorCode code, @Nullable String message, @Nullable Throwable cause) {
    requireNonNull(code, "code");
    ErrorDetails inner =
        message != null && cause instanceof CodedError ? find((CodedError) cause) : null;
    return inner != null && code.equals(inner.code) && inner.message(Locale.ROOT).equals(message)
        ? new ErrorDetails(code, inner.arguments, inner.message, cause)
        : new ErrorDetails(code, Arguments.NONE, message, cause);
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
    bare.isUnconstructed = true;
    return bare;
  }

  /**
   * An error's details, or null if its class answers for itself, as a mock or a user's own does.
   */
  static @Nullable ErrorDetails find(CodedError error) {
    ErrorDetails details = heldBy(error);
    return details != null && details.code.equals(error.errorCode()) ? details : null;
  }

  private static @Nullable ErrorDetails heldBy(CodedError error) {
    return error instanceof HasDetails
        ? ((HasDetails) error).errorDetails(HasDetails.Key.KEY)
        : EarlierReleases.detailsOf(error);
  }

  /**
   * The {@code getMessage()} of an exception whose base was given the code: any context, and then
   * the base's own message.
   */
  @NullUnmarked // Generated code has no nullness marks, so it could not return a nullable result.
  public static String messageOf(
      @Nullable ErrorDetails details, CodedError owner, Supplier<String> base) {
    if (details == null && Callers.isConstructing(owner.getClass())) {
      return base.get();
    }
    ErrorDetails known = orBare(details, owner);
    String own = known.isUnconstructed ? known.formattedMessage() : base.get();
    return known.inContext(own == null && known.context != null ? known.formattedMessage() : own);
  }

  /** Drops a static factory's own frame from the exception that it made. */
  public static <T extends Throwable> T fromFactory(T exception) {
    return StackTraces.startAtCallerOf(exception.getClass(), exception);
  }

  /** Notes that {@link #beforeTraceIsRead} must drop the frames of this class's factories. */
  public void hideFramesOf(Class<?> factories) {
    traceEntry = factories.getName();
  }

  /** Drops the frames that were to be hidden, if that is not done yet. */
  public static void beforeTraceIsRead(@Nullable ErrorDetails details, Throwable owner) {
    if (details == null) {
      return;
    }
    synchronized (owner) {
      String entry = details.traceEntry;
      if (entry != null) {
        details.traceEntry = null; // First, because reading the trace leads back here.
        StackTraces.dropFrames(entry, owner);
      }
    }
  }

  /**
   * What to serialize in place of a coded exception: itself, or a copy if a suppressed exception
   * cannot be written, or a cause that its base holds. The copy has that one's text and stack
   * trace.
   */
  public static <T extends Exception & CodedError> Object writable(T error) {
    return StandIns.writableError(error, requireNonNull(heldBy(error)));
  }

  /**
   * What to deserialize in place of a generated exception: itself, or a plain {@link
   * CodedException} if only the writer's version of the domain had its code.
   */
  public static <T extends Exception & CodedError> Exception resolve(T read, ErrorCode code) {
    if (code instanceof DeclaredCode) {
      return read;
    }
    Exception plain = requireNonNull(heldBy(read)).plainException();
    StandIns.copyTraces(read, plain);
    return plain;
  }

  /** An exception with these details, for a domain that has no exception class. */
  public CodedException plainException() {
    CodedException plain = new CodedException(code);
    giveTo(plain);
    return plain;
  }

  /** Gives these details to an exception whose constructor was only given their code. */
  public void giveTo(CodedException error) {
    error.errorDetails(HasDetails.Key.KEY).takeOver(this);
  }

  /** The code. */
  public ErrorCode code() {
    return code;
  }

  /**
   * The cause given at construction, or else the one that the exception's superclass holds. The
   * details are null while that superclass is constructed.
   */
  @NullUnmarked // Generated code has no nullness marks, so it could not return a nullable result.
  public static Throwable causeOf(@Nullable ErrorDetails details, @Nullable Throwable inherited) {
    return details != null && details.cause != null ? details.cause : inherited;
  }

  /** Does what {@link Throwable#initCause} does, for the exception that holds these details. */
  public void initCause(Throwable owner, @Nullable Throwable cause) {
    if (causeWasSet || owner.getCause() != null) {
      throw new IllegalStateException("The error's cause is set already", owner);
    } else if (owner.equals(cause)) {
      throw new IllegalArgumentException("An error cannot be its own cause", owner);
    }
    this.cause = cause;
    causeWasSet = true;
  }

  /**
   * The argument at a position, as it was given.
   *
   * @throws IllegalStateException if the exception does not have it, with the reason
   */
  @SuppressWarnings("NullAway") // Null only where the caller gave null, which the accessor allows.
  public Object argument(int index) {
    return arguments.object(code, index, cause);
  }

  /** See {@link CodedError#errorArguments}. */
  public Map<String, @Nullable Object> argumentsByName() {
    return arguments.byName(code, cause);
  }

  /** As {@link #argumentsByName}, for the code that 0.1.0 and 0.2.0 generated. */
  public Map<String, @Nullable Object> arguments() {
    return EarlierReleases.argumentsLeadingTo(this);
  }

  /** See {@link CodedError#errorMessage(Locale)}. */
  public String message(Locale locale) {
    if (message != null) {
      return message;
    } else if (code instanceof DeclaredCode) {
      return Definition.of((DeclaredCode) code).message(locale, arguments);
    }
    try {
      return locale.equals(Locale.ROOT) ? code.message() : code.message(locale);
    } catch (RuntimeException failure) { // A category written by hand must not break a stack trace.
      return "<message(" + code.value() + ") threw " + failure.getClass().getName() + ">";
    }
  }

  /** The exception's {@code getMessage()}. */
  public String fullMessage() {
    return inContext(formattedMessage());
  }

  /** The message in the domain's format and without context, for a base that takes the code. */
  public String formattedMessage() {
    if (message == null && code instanceof DeclaredCode) {
      return Definition.of((DeclaredCode) code).formattedMessage(arguments);
    }
    String filled = message(Locale.ROOT);
    return code.category() instanceof DeclaredCategory
        ? ((DeclaredCategory<?>) code.category())
            .layout.apply(filled, code.id(), code.value(), code.name())
        : filled + " [" + code.id() + "]";
  }

  private String inContext(String text) {
    String contexts = context;
    return contexts == null ? text : contexts + text;
  }

  /** The cause or null, for a base that takes it. */
  @NullUnmarked // The base's parameter may have no nullness mark.
  public Throwable causeForBase() {
    baseHasCause = cause != null;
    return cause;
  }

  /** See {@link CodedError#addContext}. */
  public synchronized void addContext(String newest) {
    String earlier = context;
    context = newest + ": " + (earlier == null ? "" : earlier);
  }

  Arguments captured() {
    return arguments;
  }

  /** The message from the throw site, which replaces the code's. */
  @Nullable String ownMessage() {
    return message;
  }

  @Nullable Throwable cause() {
    return cause;
  }

  @Nullable String context() {
    return context;
  }

  boolean baseHasCause() {
    return baseHasCause;
  }

  /** The same error and context, with another cause. */
  ErrorDetails withCause(@Nullable Throwable other) {
    ErrorDetails copy = new ErrorDetails(code, arguments, message, other);
    copy.context = context;
    return copy;
  }

  private void takeOver(ErrorDetails other) {
    code = other.code;
    arguments = other.arguments;
    message = other.message;
    cause = other.cause;
    context = other.context;
  }

  /** What a stream must remember of how the exception was made. Streams have these keys. */
  Map<String, @Nullable Object> marks() {
    Map<String, @Nullable Object> marks = new HashMap<>();
    marks.put(CAUSE_WAS_SET, causeWasSet);
    marks.put(BASE_HAS_CAUSE, baseHasCause);
    marks.put(UNCONSTRUCTED, isUnconstructed);
    marks.put(TRACE_ENTRY, traceEntry);
    return marks;
  }

  /** Takes back the context and the {@link #marks} from a stream. */
  void restore(@Nullable String contexts, Map<?, ?> marks) {
    context = contexts;
    causeWasSet = Boolean.TRUE.equals(marks.get(CAUSE_WAS_SET));
    baseHasCause = Boolean.TRUE.equals(marks.get(BASE_HAS_CAUSE));
    isUnconstructed = Boolean.TRUE.equals(marks.get(UNCONSTRUCTED));
    traceEntry = (String) marks.get(TRACE_ENTRY);
  }

  /**
   * Writes what can be written, and text for the rest.
   *
   * @serialData the format's number, then the code, message, context, cause and arguments
   */
  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    if (!StandIns.isTrial()) {
      SerialFormat.write(this, out);
    }
  }

  /** Reads what {@code writeObject} wrote. */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    ErrorDetails read = SerialFormat.read(in);
    takeOver(read);
    restore(read.context, read.marks());
  }
}
