package dev.errc.cli;

import dev.errc.processor.model.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * All that was decided about a catalogue.
 *
 * @param prefix the start of the new types' names
 */
record Conversion(
    Table table, String prefix, String idFormat, List<Entry> entries, Columns columns) {
  /** Under the Eclipse compiler's limit, and with room for more. */
  private static final int ERRORS_IN_A_PART = 2500;

  /** One domain. A large catalogue has several. */
  record Part(String prefix, String declaration, List<Entry> entries) {
    SortedSet<String> languages() {
      return entries.stream()
          .flatMap(entry -> entry.translations().keySet().stream())
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  boolean isSplit() {
    return entries.size() > Limits.JAVAC.errors();
  }

  /** Whether one generated enum takes the old one's place. */
  boolean keepsName() {
    return table.type().isEnumDeclaration() && !isSplit();
  }

  String bridgeName() {
    return table.name() + "Bridge";
  }

  List<Part> parts() {
    if (!isSplit()) {
      return List.of(
          new Part(
              prefix,
              prefix + (table.name().equals(prefix + "Errors") ? "ErrorDomain" : "Errors"),
              entries));
    }
    List<Part> parts = new ArrayList<>();
    for (int from = 0; from < entries.size(); from += ERRORS_IN_A_PART) {
      String numbered = prefix + (parts.size() + 1);
      parts.add(
          new Part(
              numbered,
              numbered + "Errors",
              entries.subList(from, Math.min(from + ERRORS_IN_A_PART, entries.size()))));
    }
    return parts;
  }
}
