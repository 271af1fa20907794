package dev.errc.cli.model;

import java.util.List;
import java.util.Map;

/**
 * The {@code .properties} files of a catalogue's messages.
 *
 * @param byLanguage the texts of each language tag. Those to declare have an empty one.
 */
public record Bundles(Map<String, List<Text>> byLanguage) {
  /** A message, and where it stands. */
  public record Text(String key, String text, Report.Place place) {}

  public boolean isEmpty() {
    return byLanguage.isEmpty();
  }
}
