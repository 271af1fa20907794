package dev.errc.spi;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.ErrorRegistry;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.DeclaredParameter;
import dev.errc.internal.argument.Excerpt;
import dev.errc.internal.argument.Visibility;
import dev.errc.internal.stack.StackTraces;
import dev.errc.internal.translation.AcceptLanguage;
import dev.errc.internal.wire.ProblemArguments;
import dev.errc.internal.wire.ProblemMembers;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What may leave the process of an error's message and arguments, and the way back. {@code Problem}
 * and {@code ErrorRegistry} are built on it, and programs use those.
 *
 * <p>It is public only so that errc's own packages can reach it. No generated code calls it, and
 * any release may change it.
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class ErrorTransfer {
  private final CodedError error;
  private final @Nullable Definition definition;
  private final @Nullable ErrorDetails details;
  private final Map<String, Argument> arguments;

  private final Locale locale;

  /** Null if the error has no argument for violations. */
  private ViolationWriter.@Nullable Listing violations;

  private ErrorTransfer(CodedError error, Locale locale) {
    this.error = error;
    this.locale = locale;
    this.definition = Definition.find(error.errorCode());
    this.details = ErrorDetails.find(error);
    this.arguments =
        details != null
            ? details.captured().withText(details.code())
            : captureNow(error, definition);
  }

  /**
   * The parts of one error, in a language.
   *
   * @param revealsServerErrors whether a violation with a 5xx status shows its message and
   *     arguments
   */
  public static ErrorTransfer of(CodedError error, Locale locale, boolean revealsServerErrors) {
    return of(error, locale, new ViolationWriter(locale, revealsServerErrors));
  }

  static ErrorTransfer of(CodedError error, Locale locale, ViolationWriter writer) {
    ErrorTransfer transfer = new ErrorTransfer(error, locale);
    Map<String, Excerpt> held = new LinkedHashMap<>();
    for (Map.Entry<String, Argument> argument : transfer.arguments.entrySet()) {
      Excerpt excerpt = argument.getValue().violations();
      if (excerpt != null) {
        held.put(argument.getKey(), excerpt);
      }
    }
    transfer.violations =
        held.isEmpty()
            ? null
            : writer.list(
                held, Violations.hasSeveralParameters(requireNonNull(transfer.definition)));
    return transfer;
  }

  /** A class that implements the interface itself has captured nothing. */
  private static Map<String, Argument> captureNow(
      CodedError error, @Nullable Definition definition) {
    Map<String, Argument> arguments = new LinkedHashMap<>();
    for (Map.Entry<String, @Nullable Object> given : error.errorArguments().entrySet()) {
      int index = definition == null ? -1 : definition.parameterNames.indexOf(given.getKey());
      arguments.put(
          given.getKey(),
          definition == null || index < 0
              ? Argument.of(given.getValue(), Visibility.SHOWN)
              : Violations.capture(given.getValue(), definition.parameters[index]));
    }
    return arguments;
  }

  /** The error's message, with every exception among its arguments redacted. */
  public String detail() {
    @Nullable String[] texts =
        ProblemArguments.redactedTexts(
            arguments, violations == null ? Collections.emptyMap() : violations.texts);
    return texts != null && definition != null
        ? definition.template(locale).fill(new ArrayList<>(arguments.keySet()), texts)
        : error.errorMessage(locale);
  }

  /** The language of {@link #detail}, if it is known. */
  public Optional<Locale> language() {
    if (definition == null || details == null || details.ownMessage() != null) {
      return Optional.empty();
    }
    Locale translated = definition.translatedInto(locale);
    return Optional.ofNullable(translated != null ? translated : definition.declaredLanguage());
  }

  /**
   * For each entry of the member {@code errors}, the language of its detail, if that is known. It
   * need not be the language of the error around it.
   */
  public List<Optional<Locale>> violationLanguages() {
    List<Optional<Locale>> languages = new ArrayList<>();
    if (violations != null) {
      for (ErrorTransfer shown : violations.shown) {
        languages.add(shown == null ? Optional.empty() : shown.language());
      }
    }
    return languages;
  }

  /** Adds the members {@code arguments}, {@code values} and {@code errors}, where it has them. */
  public void addArguments(Map<String, Object> members) {
    members.put(ProblemMembers.ARGUMENTS, ProblemArguments.arguments(arguments));
    Map<String, ?> values = ProblemArguments.values(arguments);
    if (!values.isEmpty()) {
      members.put(ProblemMembers.VALUES, values);
    }
    if (violations != null) {
      violations.addTo(members);
    }
  }

  /** Adds the members that say which error it is. */
  public static void addIdentity(ErrorCode code, Map<String, Object> members) {
    members.put(ProblemMembers.DOMAIN, code.category().name());
    members.put(ProblemMembers.CODE, code.value());
    members.put(ProblemMembers.ID, code.id());
    members.put(ProblemMembers.NAME, code.name());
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
   * @param registry has the categories of its violations. The stack trace starts at the call to it.
   */
  public static Exception restore(ErrorCode code, Map<String, ?> problem, ErrorRegistry registry) {
    Class<?> entry = ErrorRegistry.class;
    Exception exception = exceptionOf(code, problem, new ViolationReader(registry));
    if (!(exception instanceof CodedException)) {
      return StackTraces.startAtCallerOf(entry, exception);
    }
    // Dropping a frame turns the whole trace into objects, which takes longer than making the
    // error.
    ((CodedException) exception).errorDetails(HasDetails.Key.KEY).hideFramesOf(entry);
    return exception;
  }

  static Exception exceptionOf(ErrorCode code, Map<?, ?> problem, ViolationReader violations) {
    Definition definition = Definition.find(code);
    if (definition != null) {
      return definition.newException(
          new ErrorDetails(code, received(code, definition, problem, violations), null, null));
    }
    Object detail = problem.get(ProblemMembers.DETAIL);
    return detail instanceof String
        ? new CodedException(code, (String) detail, null)
        : new CodedException(code);
  }

  private static Arguments received(
      ErrorCode code, Definition definition, Map<?, ?> problem, ViolationReader violations) {
    Map<?, ?> arguments = objectAt(problem, ProblemMembers.ARGUMENTS);
    Map<?, ?> values = objectAt(problem, ProblemMembers.VALUES);
    Object[] received = new Object[definition.parameters.length];
    boolean isFirst = true;
    for (int i = 0; i < received.length; i++) {
      DeclaredParameter parameter = definition.parameters[i];
      if (Violations.areHeldBy(parameter)) {
        received[i] = violations.read(code, parameter, isFirst, problem);
        isFirst = false;
      } else {
        received[i] = ProblemArguments.receive(parameter, arguments, values);
      }
    }
    return new Arguments(received);
  }

  private static Map<?, ?> objectAt(Map<?, ?> problem, String name) {
    Object member = problem.get(name);
    return member instanceof Map ? (Map<?, ?>) member : Collections.emptyMap();
  }
}
