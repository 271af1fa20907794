package dev.errc.spi;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.Visibility;
import dev.errc.internal.stack.StackTraces;
import dev.errc.internal.translation.AcceptLanguage;
import dev.errc.internal.wire.ProblemArguments;
import dev.errc.internal.wire.ProblemMembers;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What may leave the process of an error's message and arguments, and the way back. {@code Problem}
 * and {@code ErrorRegistry} are built on it, and programs use those.
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class ErrorTransfer {
  private final CodedError error;
  private final @Nullable Definition definition;
  private final @Nullable ErrorDetails details;
  private final Map<String, Argument> arguments;

  private ErrorTransfer(CodedError error) {
    this.error = error;
    this.definition = Definition.find(error.errorCode());
    this.details = ErrorDetails.find(error);
    this.arguments =
        details != null
            ? details.captured().withText(details.code())
            : captureNow(error, definition);
  }

  /** The parts of one error. */
  public static ErrorTransfer of(CodedError error) {
    return new ErrorTransfer(error);
  }

  /** A class that implements the interface itself has captured nothing. */
  private static Map<String, Argument> captureNow(
      CodedError error, @Nullable Definition definition) {
    Map<String, Argument> arguments = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> given : error.errorArguments().entrySet()) {
      int index = definition == null ? -1 : definition.parameterNames.indexOf(given.getKey());
      Visibility declared =
          definition == null || index < 0
              ? Visibility.SHOWN
              : definition.parameters[index].visibility;
      arguments.put(given.getKey(), Argument.of(given.getValue(), declared));
    }
    return arguments;
  }

  /** The error's message, with every exception among its arguments redacted. */
  public String detail(Locale locale) {
    @Nullable String[] texts = ProblemArguments.redactedTexts(arguments);
    return texts != null && definition != null
        ? definition.template(locale).fill(new ArrayList<>(arguments.keySet()), texts)
        : error.errorMessage(locale);
  }

  /** The language of {@link #detail}, if it is known. */
  public Optional<Locale> language(Locale asked) {
    if (definition == null || details == null || details.ownMessage() != null) {
      return Optional.empty();
    }
    Locale translated = definition.translatedInto(asked);
    return Optional.ofNullable(translated != null ? translated : definition.declaredLanguage());
  }

  /** A problem's member {@code arguments}. */
  public Map<String, @Nullable Object> arguments() {
    return ProblemArguments.arguments(arguments);
  }

  /** A problem's member {@code values}. */
  public Map<String, @Nullable Object> values() {
    return ProblemArguments.values(arguments);
  }

  /** A code's status as it is declared, even if its enum's companion answers with another. */
  public static int httpStatus(ErrorCode code) {
    Definition definition = Definition.find(code);
    return definition == null ? code.httpStatus() : definition.httpStatus;
  }

  /** A code's URL as it is declared, even if its enum's companion answers with another. */
  public static Optional<URI> docs(ErrorCode code) {
    return code instanceof DeclaredCode
        ? ((DeclaredCode) code).category().docsOf(code)
        : code.docs();
  }

  /** See {@code Problem.bestLocale}. */
  public static Locale bestLocale(ErrorCode code, String acceptLanguage) {
    Definition definition = Definition.find(code);
    Locale declared = definition == null ? null : definition.declaredLanguage();
    for (String range : AcceptLanguage.byPreference(acceptLanguage)) {
      Locale asked = Locale.forLanguageTag(range);
      if (definition == null || declared == null || definition.translatedInto(asked) != null) {
        return asked;
      } else if (range.equals("*") || asked.getLanguage().equals(declared.getLanguage())) {
        break;
      }
    }
    return Locale.ROOT;
  }

  /**
   * The exception of a code, with those of a problem's arguments that fit their declared types.
   *
   * @param entry the class that the program called. The stack trace starts at that call.
   */
  public static Exception restore(ErrorCode code, Map<String, ?> problem, Class<?> entry) {
    Definition definition = Definition.find(code);
    Object detail = problem.get(ProblemMembers.DETAIL);
    Exception exception =
        definition != null
            ? definition.newException(
                new ErrorDetails(code, received(definition, problem), null, null))
            : detail instanceof String
                ? new CodedException(code, (String) detail, null)
                : new CodedException(code);
    if (!(exception instanceof CodedException)) {
      return StackTraces.startAtCallerOf(entry, exception);
    }
    // Dropping a frame turns the whole trace into objects, which takes longer than making the
    // error.
    ((CodedException) exception).errorDetails(HasDetails.Key.KEY).hideFramesOf(entry);
    return exception;
  }

  private static Arguments received(Definition definition, Map<String, ?> problem) {
    Map<?, ?> arguments = objectAt(problem, ProblemMembers.ARGUMENTS);
    Map<?, ?> values = objectAt(problem, ProblemMembers.VALUES);
    Object[] received = new Object[definition.parameters.length];
    for (int i = 0; i < received.length; i++) {
      received[i] = ProblemArguments.receive(definition.parameters[i], arguments, values);
    }
    return new Arguments(received);
  }

  private static Map<?, ?> objectAt(Map<String, ?> problem, String name) {
    Object member = problem.get(name);
    return member instanceof Map ? (Map<?, ?>) member : Collections.emptyMap();
  }
}
