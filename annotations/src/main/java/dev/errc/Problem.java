package dev.errc;

import static java.util.Objects.requireNonNull;

import dev.errc.annotation.CheckReturnValue;
import dev.errc.internal.json.Json;
import dev.errc.internal.text.Strings;
import dev.errc.internal.wire.ProblemArguments;
import dev.errc.internal.wire.ProblemMembers;
import dev.errc.spi.ErrorTransfer;
import java.net.URI;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An error as the problem details of RFC 9457, for any HTTP framework. {@link
 * ErrorRegistry#restore} turns it back into the exception.
 *
 * <pre>{@code
 * Problem problem = Problem.of(error, locale);
 * respond(problem.status(), Problem.MEDIA_TYPE, problem.toJson());
 * }</pre>
 *
 * <p>Beside {@code type}, {@code title}, {@code status} and {@code detail}, it has the members
 * {@code domain}, {@code code}, {@code id}, {@code name}, {@code kind}, {@code arguments} and
 * {@code values}, and {@code errors} for its {@link Violation}s. It never shows a sensitive
 * argument, a cause, a context or a stack trace.
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class Problem {
  /** The content type of {@link #toJson}. */
  public static final String MEDIA_TYPE = "application/problem+json";

  private final CodedError error;

  /** Null if the problem does not show the message and arguments. */
  private final @Nullable ErrorTransfer shown;

  private final int status;
  private final Map<String, Object> members = new LinkedHashMap<>();

  private Problem(CodedError error, @Nullable Locale locale, boolean revealsServerErrors) {
    ErrorCode code = error.errorCode();
    this.error = error;
    this.status = ErrorTransfer.httpStatus(code);
    this.shown =
        status < 500 || revealsServerErrors
            ? ErrorTransfer.of(error, locale == null ? Locale.ROOT : locale, revealsServerErrors)
            : null;
    Optional<URI> docs = ErrorTransfer.docs(code);
    members.put(ProblemMembers.TYPE, docs.map(URI::toString).orElse("about:blank"));
    members.put(
        ProblemMembers.TITLE, docs.isPresent() ? inWords(code.name()) : StatusPhrases.of(status));
    members.put(ProblemMembers.STATUS, status);
    if (shown != null) {
      members.put(ProblemMembers.DETAIL, shown.detail());
    }
    ErrorTransfer.addIdentity(code, members);
    members.put(ProblemMembers.KIND, code.kind().name());
    if (shown != null) {
      shown.addArguments(members);
    }
  }

  private Problem(Problem original) {
    this.error = original.error;
    this.shown = original.shown;
    this.status = original.status;
    members.putAll(original.members);
  }

  /**
   * The problem of an error. With a 5xx status, it has no detail, arguments or values.
   *
   * @param locale null gives the declared text. WebFlux has a null locale for a client that asks
   *     for none.
   */
  public static Problem of(CodedError error, @Nullable Locale locale) {
    return new Problem(CodedErrors.unwrapped(error), locale, false);
  }

  /** As {@link #of}, but with detail and arguments at any status, for clients that you trust. */
  public static Problem revealing(CodedError error, @Nullable Locale locale) {
    return new Problem(CodedErrors.unwrapped(error), locale, true);
  }

  /**
   * The locale to answer a client in. If the domain names its {@code language}, that is the first
   * of the client's languages in which the error has a message. Otherwise it is the client's first
   * choice, since the declared text may be in that very language.
   *
   * @param acceptLanguage the value of the header {@code Accept-Language}, or an empty text
   */
  public static Locale bestLocale(ErrorCode code, String acceptLanguage) {
    return ErrorTransfer.bestLocale(code, acceptLanguage);
  }

  /**
   * The language of the detail, for {@code Content-Language}. Empty if there is none, or it is not
   * known.
   */
  public Optional<Locale> language() {
    return shown == null ? Optional.empty() : shown.language();
  }

  /** A title is the same for every occurrence, so it cannot be the message. */
  private static String inWords(String constant) {
    String words = Strings.strip(constant.replace('_', ' '));
    int rest = words.isEmpty() ? 0 : words.offsetByCodePoints(0, 1);
    return words.substring(0, rest) + words.substring(rest).toLowerCase(Locale.ROOT);
  }

  /**
   * A problem with one more member, such as a trace id. It replaces an earlier one of that name.
   *
   * @param value a text, number, boolean, list or map. Anything else is sent as its text, but an
   *     exception is redacted. With null, the problem does not have the member.
   * @throws IllegalArgumentException if the name is one of errc's own. {@code instance} is not.
   */
  @CheckReturnValue
  public Problem with(String name, @Nullable Object value) {
    if (ProblemMembers.isReserved(requireNonNull(name, "name"))) {
      throw new IllegalArgumentException(
          "The member \"" + name + "\" is errc's own. Choose another name");
    }
    Problem copy = new Problem(this);
    if (value == null) {
      copy.members.remove(name);
    } else {
      copy.members.put(name, ProblemArguments.ownMember(value));
    }
    return copy;
  }

  /** The error that the problem was made from, with all that the problem hides. */
  public CodedError error() {
    return error;
  }

  /** The response's status. */
  public int status() {
    return status;
  }

  /** The members, as text, numbers, booleans, nulls, lists and maps. It is unmodifiable. */
  public Map<String, Object> members() {
    return Collections.unmodifiableMap(members);
  }

  /** The response's body, to send as UTF-8. */
  public String toJson() {
    return Json.compact(members);
  }

  @Override
  public String toString() {
    return toJson();
  }
}
