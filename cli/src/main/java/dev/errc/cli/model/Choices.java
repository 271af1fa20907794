package dev.errc.cli.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about a catalogue. Null leaves the choice to the importer.
 *
 * @param translations the language tag of each such column
 */
public record Choices(
    @Nullable String code,
    @Nullable String message,
    @Nullable String httpStatus,
    Map<String, String> translations,
    @Nullable Placeholders placeholders,
    @Nullable String prefix) {
  /** Whether the rows are to be numbered in their order. */
  public boolean numbersInOrder() {
    return "none".equals(code);
  }
}
