package dev.errc.spi;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import dev.errc.Violation;
import dev.errc.internal.UnlistedCode;
import dev.errc.internal.argument.Absence;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.DeclaredParameter;
import dev.errc.internal.argument.Visibility;
import dev.errc.internal.json.ValueReader;
import dev.errc.internal.text.ArgumentText;
import dev.errc.internal.wire.ProblemMembers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Restores the violations of one problem. It skips what is malformed or past a limit, and never
 * throws.
 */
final class ViolationReader {
  private final ErrorRegistry registry;
  private int room = Violations.MAX_COUNT;
  private int depth;

  ViolationReader(ErrorRegistry registry) {
    this.registry = registry;
  }

  /**
   * The argument of a parameter that holds violations.
   *
   * @param owner the code of the error that has the parameter
   * @param isFirst whether it is the first such parameter, which takes the entries that name none
   */
  Argument read(ErrorCode owner, DeclaredParameter parameter, boolean isFirst, Map<?, ?> problem) {
    Object listed = problem.get(ProblemMembers.ERRORS);
    if (!(listed instanceof Collection)) {
      return Argument.absent(Absence.NOT_RECEIVED, null, Visibility.NOT_IN_PROBLEMS);
    }
    Object said = ValueReader.read(problem.get(ProblemMembers.OMITTED_ERRORS), int.class);
    long omitted = isFirst && said instanceof Integer ? Math.max(0, (Integer) said) : 0;
    List<Map<?, ?>> entries = new ArrayList<>();
    for (Object item : (Collection<?>) listed) {
      Object name = item instanceof Map ? ((Map<?, ?>) item).get(ProblemMembers.PARAMETER) : null;
      if (name == null ? !isFirst : !name.equals(parameter.name)) {
        continue;
      }
      if (room > 0 && depth < Violations.MAX_DEPTH && isWellFormed(item)) {
        room--;
        entries.add((Map<?, ?>) item);
      } else {
        omitted++;
      }
    }
    List<Violation> violations = new ArrayList<>();
    depth++;
    entries.forEach(entry -> violations.add(violation(owner, entry)));
    depth--;
    Object value = shaped(violations, parameter.type);
    Argument argument =
        value == null
            ? Argument.absent(
                Absence.NOT_RECEIVED,
                Violations.text(violations, false),
                Visibility.NOT_IN_PROBLEMS)
            : Argument.of(value, Visibility.NOT_IN_PROBLEMS);
    if (omitted > 0) {
      argument = argument.withText(Violations.text(violations, true));
    }
    return Violations.noting(argument, violations, omitted);
  }

  private static boolean isWellFormed(@Nullable Object item) {
    return item instanceof Map
        && ((Map<?, ?>) item).get(ProblemMembers.FIELD) instanceof String
        && UnlistedCode.shortLine(((Map<?, ?>) item).get(ProblemMembers.DOMAIN)) != null
        && ValueReader.read(((Map<?, ?>) item).get(ProblemMembers.CODE), int.class)
            instanceof Integer;
  }

  private Violation violation(ErrorCode owner, Map<?, ?> entry) {
    String domain = String.valueOf(entry.get(ProblemMembers.DOMAIN));
    int number =
        (Integer) requireNonNull(ValueReader.read(entry.get(ProblemMembers.CODE), int.class));
    ErrorCode code =
        registry
            .code(domain, number)
            .orElseGet(
                () ->
                    new Portability.DetachedCategory(
                            domain, "Unknown " + domain + " error " + number, ErrorKind.UNKNOWN)
                        .code(number));
    // An entry has no kind and status. A code that this program does not know takes its owner's.
    Map<Object, @Nullable Object> described = new HashMap<>(entry);
    described.put(ProblemMembers.KIND, owner.kind().name());
    described.put(ProblemMembers.STATUS, ErrorTransfer.httpStatus(owner));
    return Violation.of(
        ArgumentText.bounded(String.valueOf(entry.get(ProblemMembers.FIELD))),
        (CodedError)
            ErrorTransfer.exceptionOf(UnlistedCode.describedBy(code, described), entry, this));
  }

  /** The violations as the declared type, or null if a flat list cannot give that. */
  private static @Nullable Object shaped(List<Violation> violations, List<Class<?>> type) {
    Class<?> raw = type.get(0);
    if (raw == Violation.class) {
      return violations.isEmpty() ? null : violations.get(0);
    } else if (raw == Violation[].class) {
      return violations.toArray(new Violation[0]);
    } else if (type.size() != 2 || type.get(1) != Violation.class) {
      return null;
    } else if (raw == Optional.class) {
      return violations.stream().findFirst();
    } else if (raw.isAssignableFrom(ArrayList.class)) {
      return new ArrayList<>(violations);
    }
    return raw.isAssignableFrom(LinkedHashSet.class) ? new LinkedHashSet<>(violations) : null;
  }
}
