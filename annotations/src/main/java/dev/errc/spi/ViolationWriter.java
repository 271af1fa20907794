package dev.errc.spi;

import static java.util.Objects.requireNonNull;

import dev.errc.CodedError;
import dev.errc.Violation;
import dev.errc.internal.argument.Excerpt;
import dev.errc.internal.text.ArgumentText;
import dev.errc.internal.wire.ProblemMembers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists the violations of one problem, and those inside them, until a limit is reached. */
final class ViolationWriter {
  /** The violations of one error. */
  static final class Listing {
    final List<Map<String, Object>> errors = new ArrayList<>();
    long omitted;

    /** What each of the errors was made from. It is null for one whose detail is hidden. */
    final List<@Nullable ErrorTransfer> shown = new ArrayList<>();

    /** By parameter, what the error's message shows in its place. */
    final Map<String, String> texts = new HashMap<>();

    void addTo(Map<String, Object> members) {
      members.put(ProblemMembers.ERRORS, Collections.unmodifiableList(errors));
      if (omitted > 0) {
        members.put(ProblemMembers.OMITTED_ERRORS, (int) Math.min(omitted, Integer.MAX_VALUE));
      }
    }
  }

  private final Locale locale;
  private final boolean revealsServerErrors;
  private int room = Violations.MAX_COUNT;
  private int depth;

  ViolationWriter(Locale locale, boolean revealsServerErrors) {
    this.locale = locale;
    this.revealsServerErrors = revealsServerErrors;
  }

  /**
   * Takes an error's arguments that are violations, by name.
   *
   * @param namesParameters whether each entry must say which parameter it belongs to
   */
  Listing list(Map<String, Excerpt> arguments, boolean namesParameters) {
    Listing listing = new Listing();
    // The room is shared out first, so that what the first violation holds cannot push out the
    // second.
    Map<String, List<?>> taken = new LinkedHashMap<>();
    arguments.forEach(
        (name, all) -> {
          int count = depth < Violations.MAX_DEPTH ? Math.min(all.first().size(), room) : 0;
          room -= count;
          listing.omitted += all.omitted() + all.first().size() - count;
          taken.put(name, all.first().subList(0, count));
        });
    depth++;
    taken.forEach(
        (name, violations) -> {
          List<String> texts = new ArrayList<>();
          for (Object violation : violations) {
            ErrorTransfer shown = shownOf(((Violation) violation).error());
            Map<String, Object> entry = entry((Violation) violation, shown);
            if (namesParameters) {
              entry.put(ProblemMembers.PARAMETER, name);
            }
            listing.errors.add(Collections.unmodifiableMap(entry));
            listing.shown.add(shown);
            texts.add(
                ((Violation) violation).field()
                    + ": "
                    + entry.getOrDefault(ProblemMembers.DETAIL, entry.get(ProblemMembers.ID)));
          }
          Excerpt all = requireNonNull(arguments.get(name));
          boolean isCut = all.omitted() > 0 || violations.size() < all.first().size();
          listing.texts.put(name, Violations.text(texts, isCut));
        });
    depth--;
    return listing;
  }

  /** Null for a server error whose message and arguments stay hidden. */
  private @Nullable ErrorTransfer shownOf(CodedError error) {
    return revealsServerErrors || ErrorTransfer.httpStatus(error.errorCode()) < 500
        ? ErrorTransfer.of(error, locale, this)
        : null;
  }

  private static Map<String, Object> entry(Violation violation, @Nullable ErrorTransfer shown) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put(ProblemMembers.FIELD, ArgumentText.bounded(violation.field()));
    ErrorTransfer.addIdentity(violation.error().errorCode(), entry);
    if (shown != null) {
      entry.put(ProblemMembers.DETAIL, shown.detail());
      shown.addArguments(entry);
    }
    return entry;
  }
}
