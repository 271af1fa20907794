package dev.errc.system;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.ErrorCategory;
import dev.errc.ErrorTranslator;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.PortUnreachableException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileLockInterruptionException;
import java.nio.channels.InterruptedByTimeoutException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.ReadOnlyFileSystemException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Brings the failures of the operating system and of the JDK under portable conditions.
 *
 * <pre>{@code
 * ErrorCode code = SystemErrors.category().code(errno);
 * if (code.is(PosixCondition.TIMED_OUT)) retry();
 * }</pre>
 */
public final class SystemErrors {
  private static final class Rule {
    final JdkErrc code;
    final Function<String, JdkException> error;

    Rule(JdkErrc code, Function<String, JdkException> error) {
      this.code = code;
      this.error = error;
    }
  }

  private static final Rule TIMED_OUT = new Rule(JdkErrc.TIMED_OUT, JdkException::timedOut);
  private static final Rule INTERRUPTED = new Rule(JdkErrc.INTERRUPTED, JdkException::interrupted);
  private static final Rule REFUSED = new Rule(JdkErrc.REFUSED, JdkException::refused);

  private static final Map<Class<? extends Exception>, Rule> RULES = rules();

  /**
   * The types outside {@code java.base} go by name, so that a program need not have their modules.
   * All are checked, so they reach the translator's fallback.
   */
  private static final Map<String, Rule> RULES_BY_NAME = rulesByName();

  /**
   * Turns each exception that {@link #conditionOf} knows into a {@link JdkException} with that
   * condition, and any other checked one into {@link JdkErrc#OTHER}.
   */
  public static final ErrorTranslator<JdkException> TRANSLATOR = translator();

  private static final ErrorCategory PLATFORM =
      categoryOf(System.getProperty("os.name"), System.getProperty("os.arch"));

  private SystemErrors() {}

  /**
   * The category of the running platform's {@code errno}, or on Windows of {@code GetLastError}. On
   * a platform with no table it is named {@code system}, and all its codes are unknown.
   */
  public static ErrorCategory category() {
    return PLATFORM;
  }

  /**
   * The portable condition of a coded error, or of a JDK exception whose type tells it. It looks
   * through an {@link UncheckedIOException}. An {@link InterruptedIOException} has a condition only
   * if its type or its cause's says whether it was a timeout or an interrupt.
   */
  public static Optional<PosixCondition> conditionOf(Throwable thrown) {
    if (thrown instanceof CodedError) {
      return PosixCondition.of(((CodedError) thrown).errorCode());
    } else if (thrown instanceof UncheckedIOException) {
      return conditionOf(requireNonNull(thrown.getCause()));
    }
    return ruleFor(thrown).flatMap(rule -> PosixCondition.of(rule.code));
  }

  private static Optional<Rule> ruleFor(Throwable thrown) {
    Optional<Rule> own = ruleForType(thrown.getClass());
    Throwable cause = thrown.getCause();
    if (!own.isPresent() && thrown instanceof InterruptedIOException && cause != null) {
      // Libraries throw it for interrupts and for timeouts alike, so only its cause can tell.
      return ruleForType(cause.getClass())
          .filter(rule -> rule.equals(INTERRUPTED) || rule.equals(TIMED_OUT));
    }
    return own;
  }

  private static Optional<Rule> ruleForType(Class<?> thrown) {
    for (Class<?> type = thrown; type != null; type = type.getSuperclass()) {
      Rule rule = RULES.getOrDefault(type, RULES_BY_NAME.get(type.getName()));
      if (rule != null) {
        return Optional.of(rule);
      }
    }
    return Optional.empty();
  }

  static ErrorCategory categoryOf(String system, String architecture) {
    // On these few architectures, Linux took its numbers from their earlier Unix.
    if (system.startsWith("Linux") && !architecture.matches("(mips|sparc|alpha|parisc|hppa).*")) {
      return LinuxCategory.INSTANCE;
    } else if (system.startsWith("Mac") || system.startsWith("Darwin")) {
      return MacOsCategory.INSTANCE;
    }
    return system.startsWith("Windows") ? Win32Category.INSTANCE : new NoTable("system");
  }

  /** Streams name this class and its field, so neither can be renamed or moved. */
  private static final class NoTable implements ErrorCategory, Serializable {
    /** It was released as a record, and that is a record's number. */
    private static final long serialVersionUID = 0L;

    private final String name;

    NoTable(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String message(int value) {
      return "Unknown " + name + " error " + value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof NoTable && name.equals(((NoTable) other).name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static Map<String, Rule> rulesByName() {
    Map<String, Rule> rules = new HashMap<>();
    rules.put("java.net.http.HttpTimeoutException", TIMED_OUT);
    rules.put("java.sql.SQLTimeoutException", TIMED_OUT);
    rules.put("javax.naming.TimeLimitExceededException", TIMED_OUT);
    rules.put("javax.naming.InterruptedNamingException", INTERRUPTED);
    rules.put("java.rmi.ConnectException", REFUSED);
    return rules;
  }

  private static Map<Class<? extends Exception>, Rule> rules() {
    Map<Class<? extends Exception>, Rule> rules = new HashMap<>();
    rules.put(NoSuchFileException.class, new Rule(JdkErrc.NOT_FOUND, JdkException::notFound));
    rules.put(AccessDeniedException.class, new Rule(JdkErrc.DENIED, JdkException::denied));
    rules.put(FileAlreadyExistsException.class, new Rule(JdkErrc.EXISTS, JdkException::exists));
    rules.put(
        DirectoryNotEmptyException.class, new Rule(JdkErrc.NOT_EMPTY, JdkException::notEmpty));
    rules.put(
        NotDirectoryException.class, new Rule(JdkErrc.NOT_DIRECTORY, JdkException::notDirectory));
    rules.put(FileSystemLoopException.class, new Rule(JdkErrc.LINK_LOOP, JdkException::linkLoop));
    rules.put(
        AtomicMoveNotSupportedException.class,
        new Rule(JdkErrc.CROSS_DEVICE, JdkException::crossDevice));
    rules.put(
        ReadOnlyFileSystemException.class, new Rule(JdkErrc.READ_ONLY, JdkException::readOnly));
    rules.put(ClosedChannelException.class, new Rule(JdkErrc.CLOSED, JdkException::closed));
    rules.put(
        CharacterCodingException.class, new Rule(JdkErrc.BAD_ENCODING, JdkException::badEncoding));
    rules.put(CancellationException.class, new Rule(JdkErrc.CANCELLED, JdkException::cancelled));
    rules.put(
        NoRouteToHostException.class, new Rule(JdkErrc.UNREACHABLE, JdkException::unreachable));
    rules.put(BindException.class, new Rule(JdkErrc.ADDRESS_IN_USE, JdkException::addressInUse));
    rules.put(ProtocolException.class, new Rule(JdkErrc.PROTOCOL, JdkException::protocol));
    rules.put(ConnectException.class, REFUSED);
    rules.put(PortUnreachableException.class, REFUSED);
    rules.put(SocketTimeoutException.class, TIMED_OUT);
    rules.put(TimeoutException.class, TIMED_OUT);
    rules.put(InterruptedByTimeoutException.class, TIMED_OUT);
    rules.put(InterruptedException.class, INTERRUPTED);
    rules.put(ClosedByInterruptException.class, INTERRUPTED);
    rules.put(FileLockInterruptionException.class, INTERRUPTED);
    return rules;
  }

  private static ErrorTranslator<JdkException> translator() {
    // A rule for each type keeps it ahead of a broader one that a user adds, and catches the
    // unchecked types, which never reach the fallback.
    ErrorTranslator<JdkException> translator =
        ErrorTranslator.to(JdkException.class, SystemErrors::translate)
            .on(InterruptedIOException.class, SystemErrors::translate);
    for (Class<? extends Exception> type : RULES.keySet()) {
      translator = translator.on(type, SystemErrors::translate);
    }
    return translator;
  }

  private static JdkException translate(Exception thrown) {
    String reason = Objects.toString(thrown.getMessage(), thrown.getClass().getSimpleName());
    return ruleFor(thrown)
        .map(rule -> rule.error.apply(reason))
        .orElseGet(() -> JdkException.other(thrown.toString()));
  }
}
