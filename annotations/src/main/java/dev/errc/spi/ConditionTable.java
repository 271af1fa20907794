package dev.errc.spi;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.internal.text.Template;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a generated enum of conditions declares. The enum fills it in one static initializer.
 *
 * @param <C> the generated enum
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class ConditionTable<C extends Enum<C> & ErrorCondition> {
  private final List<C> conditions;
  private final @Nullable Translations translations;
  private final List<Row> rows = new ArrayList<>();

  /** Takes the constants of an enum that has no translations. */
  public ConditionTable(C[] conditions) {
    this(conditions, null);
  }

  /** Takes the enum's constants, and their translations or null. */
  public ConditionTable(C[] conditions, @Nullable Translations translations) {
    this.translations = translations;
    this.conditions = Arrays.asList(conditions.clone());
    while (rows.size() < conditions.length) {
      rows.add(new Row());
    }
  }

  /** Sets a condition's message, and gives its row for the rest. */
  public Row define(C condition, String message) {
    Row row = rowOf(condition);
    row.message = Template.parse(message);
    return row;
  }

  /** The condition's message in the closest translation. */
  public String message(C condition, Locale locale) {
    Template declared = rowOf(condition).message;
    return (translations == null
            ? declared
            : translations.message(condition.name(), locale, Collections.emptyList(), declared))
        .text();
  }

  /** Whether the condition, or one that implies it, takes in the code. */
  public boolean includes(C condition, ErrorCode code) {
    Row row = rowOf(condition);
    for (int i = 0; i < row.impliedBy.size(); i++) {
      C narrower = row.impliedBy.get(i);
      if (rowOf(narrower).takesIn(code) || code.category().equivalent(code.value(), narrower)) {
        return true;
      }
    }
    return row.takesIn(code);
  }

  /** The first declared of the code's conditions that no other of its conditions implies. */
  public Optional<C> mostSpecific(ErrorCode code) {
    return conditions.stream()
        .filter(code::is)
        .filter(condition -> rowOf(condition).impliedBy.stream().noneMatch(code::is))
        .findFirst();
  }

  @SuppressWarnings("EnumOrdinal") // The list is made from the same enum at run time.
  private Row rowOf(C condition) {
    return rows.get(condition.ordinal());
  }

  /** What one condition takes in. Each method returns this row. */
  public final class Row {
    private Template message = Template.parse("");
    private final List<C> impliedBy = new ArrayList<>();
    private final Set<ErrorKind> kinds = EnumSet.noneOf(ErrorKind.class);
    private final Set<ErrorCategory> categories = new HashSet<>();
    private final Set<ErrorCode> codes = new HashSet<>();

    private Row() {}

    /** Adds a condition of the same enum that extends this one, directly or not. */
    public Row impliedBy(C narrower) {
      impliedBy.add(narrower);
      return this;
    }

    /** Takes in every code of a kind. */
    public Row kind(ErrorKind kind) {
      kinds.add(kind);
      return this;
    }

    /** Takes in every code of a category. */
    public Row category(ErrorCategory category) {
      categories.add(category);
      return this;
    }

    /** Takes in these codes. */
    public Row codes(ErrorCode... included) {
      Collections.addAll(codes, included);
      return this;
    }

    private boolean takesIn(ErrorCode code) {
      return kinds.contains(code.kind())
          || (!categories.isEmpty() && categories.contains(code.category()))
          || (!codes.isEmpty() && codes.contains(code));
    }
  }
}
