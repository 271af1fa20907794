package dev.errc.grpc;

import static dev.errc.grpc.Members.mapIn;
import static dev.errc.grpc.Members.textIn;

import dev.errc.CodedError;
import dev.errc.Problem;
import dev.errc.Violation;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the language of a violation's message. A problem's entry does not say it, and it need not
 * be that of the error around it, so this asks the violation's own problem.
 */
final class ViolationLanguages {
  /** Enough for more violations than a status holds. It also ends a list that holds itself. */
  private static final int MAX_VISITS = 1000;

  private final Map<List<String>, CodedError> errorsByFieldAndId = new HashMap<>();
  private final Locale locale;
  private int visits;

  ViolationLanguages(Problem problem, Locale locale) {
    this.locale = locale;
    if (problem.members().containsKey("errors")) {
      Map<?, ?> ordinary = mapIn(problem.members(), "arguments");
      try {
        problem.error().errorArguments().entrySet().stream()
            .filter(argument -> !ordinary.containsKey(argument.getKey()))
            .forEach(argument -> visit(argument.getValue()));
      } catch (RuntimeException unreadable) {
        // Another thread may be changing the collection. The status can do without the languages.
      }
    }
  }

  Optional<Locale> of(Map<?, ?> entry) {
    return Optional.ofNullable(
            errorsByFieldAndId.get(Arrays.asList(textIn(entry, "field"), textIn(entry, "id"))))
        .flatMap(error -> Problem.of(error, locale).language());
  }

  private void visit(@Nullable Object value) {
    visits++;
    if (value instanceof Violation) {
      Violation violation = (Violation) value;
      errorsByFieldAndId.putIfAbsent(
          Arrays.asList(violation.field(), violation.error().errorCode().id()), violation.error());
    } else if (value instanceof Optional) {
      visit(((Optional<?>) value).orElse(null));
    } else if (value instanceof Object[]) {
      visit(Arrays.asList((Object[]) value));
    } else if (value instanceof Map) {
      visit(((Map<?, ?>) value).values());
    } else if (value instanceof Collection) {
      for (Object item : (Collection<?>) value) {
        if (visits >= MAX_VISITS) {
          return;
        }
        visit(item);
      }
    }
  }
}
