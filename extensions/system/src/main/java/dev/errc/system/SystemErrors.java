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
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Brings the failures of the operating system and of the JDK under portable conditions.
 *
 * <pre>{@code
 * ErrorCode code = SystemErrors.category().code(errno);
 * if (code.is(PosixCondition.TIMED_OUT)) retry();
 * }</pre>
 */
public final class SystemErrors {
  private record Rule(JdkErrc code, Function<String, JdkException> error) {}

  private static final Rule TIMED_OUT = new Rule(JdkErrc.TIMED_OUT, JdkException::timedOut);
  private static final Rule INTERRUPTED = new Rule(JdkErrc.INTERRUPTED, JdkException::interrupted);
  private static final Rule REFUSED = new Rule(JdkErrc.REFUSED, JdkException::refused);

  private static final Map<Class<? extends Exception>, Rule> RULES = rules();

  /**
   * The types outside {@code java.base} go by name, so that a program need not have their modules.
   * All are checked, so they reach the translator's fallback.
   */
  private static final Map<String, Rule> RULES_BY_NAME =
      Map.of(
          "java.net.http.HttpTimeoutException", TIMED_OUT,
          "java.sql.SQLTimeoutException", TIMED_OUT,
          "javax.naming.TimeLimitExceededException", TIMED_OUT,
          "javax.naming.InterruptedNamingException", INTERRUPTED,
          "java.rmi.ConnectException", REFUSED);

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
    if (thrown instanceof CodedError error) {
      return PosixCondition.of(error.errorCode());
    } else if (thrown instanceof UncheckedIOException wrapper) {
      return conditionOf(requireNonNull(wrapper.getCause()));
    }
    return ruleFor(thrown).flatMap(rule -> PosixCondition.of(rule.code));
  }

  private static Optional<Rule> ruleFor(Throwable thrown) {
    Optional<Rule> own = ruleForType(thrown.getClass());
    Throwable cause = thrown.getCause();
    if (own.isEmpty() && thrown instanceof InterruptedIOException && cause != null) {
      // Libraries throw it for interrupts and for timeouts alike, so only its cause can tell.
      return ruleForType(cause.getClass())
          .filter(rule -> rule.equals(INTERRUPTED) || rule.equals(TIMED_OUT));
    }
    return own;
  }

  private static Optional<Rule> ruleForType(Class<?> thrown) {
    return Stream.<Class<?>>iterate(thrown, Objects::nonNull, Class::getSuperclass)
        .flatMap(
            type -> Stream.ofNullable(RULES.getOrDefault(type, RULES_BY_NAME.get(type.getName()))))
        .findFirst();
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

  private record NoTable(String name) implements ErrorCategory, Serializable {
    @Override
    public String message(int value) {
      return "Unknown " + name + " error " + value;
    }
  }

  private static Map<Class<? extends Exception>, Rule> rules() {
    return Map.ofEntries(
        Map.entry(NoSuchFileException.class, new Rule(JdkErrc.NOT_FOUND, JdkException::notFound)),
        Map.entry(AccessDeniedException.class, new Rule(JdkErrc.DENIED, JdkException::denied)),
        Map.entry(FileAlreadyExistsException.class, new Rule(JdkErrc.EXISTS, JdkException::exists)),
        Map.entry(
            DirectoryNotEmptyException.class, new Rule(JdkErrc.NOT_EMPTY, JdkException::notEmpty)),
        Map.entry(
            NotDirectoryException.class,
            new Rule(JdkErrc.NOT_DIRECTORY, JdkException::notDirectory)),
        Map.entry(
            FileSystemLoopException.class, new Rule(JdkErrc.LINK_LOOP, JdkException::linkLoop)),
        Map.entry(
            AtomicMoveNotSupportedException.class,
            new Rule(JdkErrc.CROSS_DEVICE, JdkException::crossDevice)),
        Map.entry(
            ReadOnlyFileSystemException.class, new Rule(JdkErrc.READ_ONLY, JdkException::readOnly)),
        Map.entry(ClosedChannelException.class, new Rule(JdkErrc.CLOSED, JdkException::closed)),
        Map.entry(
            CharacterCodingException.class,
            new Rule(JdkErrc.BAD_ENCODING, JdkException::badEncoding)),
        Map.entry(
            CancellationException.class, new Rule(JdkErrc.CANCELLED, JdkException::cancelled)),
        Map.entry(
            NoRouteToHostException.class, new Rule(JdkErrc.UNREACHABLE, JdkException::unreachable)),
        Map.entry(
            BindException.class, new Rule(JdkErrc.ADDRESS_IN_USE, JdkException::addressInUse)),
        Map.entry(ProtocolException.class, new Rule(JdkErrc.PROTOCOL, JdkException::protocol)),
        Map.entry(ConnectException.class, REFUSED),
        Map.entry(PortUnreachableException.class, REFUSED),
        Map.entry(SocketTimeoutException.class, TIMED_OUT),
        Map.entry(TimeoutException.class, TIMED_OUT),
        Map.entry(InterruptedByTimeoutException.class, TIMED_OUT),
        Map.entry(InterruptedException.class, INTERRUPTED),
        Map.entry(ClosedByInterruptException.class, INTERRUPTED),
        Map.entry(FileLockInterruptionException.class, INTERRUPTED));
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
    String reason =
        Objects.requireNonNullElse(thrown.getMessage(), thrown.getClass().getSimpleName());
    return ruleFor(thrown)
        .map(rule -> rule.error.apply(reason))
        .orElseGet(() -> JdkException.other(thrown.toString()));
  }
}
