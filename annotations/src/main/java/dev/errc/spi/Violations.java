package dev.errc.spi;

import dev.errc.Violation;
import dev.errc.internal.argument.Argument;
import dev.errc.internal.argument.DeclaredParameter;
import dev.errc.internal.argument.Excerpt;
import dev.errc.internal.argument.Visibility;
import dev.errc.internal.text.ArgumentText;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Which arguments are violations, and how many of them travel. The declared type alone decides. */
final class Violations {
  /** In one problem, at all levels together. The TypeScript module has the same two limits. */
  static final int MAX_COUNT = 500;

  /** How many levels of violations may lie inside each other. */
  static final int MAX_DEPTH = 8;

  private Violations() {}

  static boolean hasSeveralParameters(Definition error) {
    return Arrays.stream(error.parameters).filter(Violations::areHeldBy).count() > 1;
  }

  /**
   * Whether a parameter's type is or mentions {@link Violation}. A sensitive one is never listed.
   */
  static boolean areHeldBy(DeclaredParameter parameter) {
    return parameter.visibility != Visibility.SENSITIVE
        && (parameter.type.contains(Violation.class) || parameter.type.contains(Violation[].class));
  }

  /**
   * Captures an argument of any type. Violations go into a problem's {@code errors}, and not its
   * {@code arguments}.
   */
  static Argument capture(@Nullable Object value, DeclaredParameter parameter) {
    return value != null && areHeldBy(parameter)
        ? noting(Argument.of(value, Visibility.NOT_IN_PROBLEMS), value, 0)
        : Argument.of(value, parameter.visibility);
  }

  /** What a message shows for a list of violations. It has a mark if some were left out. */
  static String text(List<?> listed, boolean isCut) {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    listed.forEach(violation -> text.add(violation.toString()));
    if (isCut) {
      text.add(ArgumentText.CUT);
    }
    return ArgumentText.bounded(text.toString());
  }

  /** Gives a new argument the violations that are in a value now, whatever becomes of it later. */
  static Argument noting(Argument argument, @Nullable Object value, long omitted) {
    return argument.listing(Excerpt.of(value, Violation.class, MAX_COUNT, omitted));
  }
}
