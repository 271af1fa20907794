package dev.errc.cli.compare;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a comparison found. */
final class Differences {
  private static final int SHOWN_OF_ONE_SUBJECT = 3;

  private final Map<String, List<String>> bySubject = new LinkedHashMap<>();
  private final List<String> notRun = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();
  private int answers;

  /** Adds a line. Of the many that one member can give, only the first few are shown. */
  void add(String subject, String line) {
    bySubject.computeIfAbsent(subject, first -> new ArrayList<>()).add(line);
  }

  /** Adds a line if two texts differ. */
  void addIfChanged(String subject, String what, Object before, Object after) {
    if (!before.equals(after)) {
      add(subject, what + ": was " + before + ", is " + after);
    }
  }

  void countAnswer() {
    answers++;
  }

  void noteNotRun(String method) {
    notRun.add(method);
  }

  void noteMissing(Collection<String> types) {
    missing.addAll(types);
  }

  boolean isEmpty() {
    return bySubject.isEmpty();
  }

  String report(String name) {
    List<String> lines = new ArrayList<>();
    bySubject.forEach(
        (subject, all) -> {
          lines.addAll(all.subList(0, Math.min(all.size(), SHOWN_OF_ONE_SUBJECT)));
          if (all.size() > SHOWN_OF_ONE_SUBJECT) {
            lines.add("  and " + (all.size() - SHOWN_OF_ONE_SUBJECT) + " more for " + subject);
          }
        });
    if (!notRun.isEmpty()) {
      lines.add("Not run, so check these yourself: " + String.join(", ", notRun));
    }
    if (!missing.isEmpty()) {
      lines.add(
          "Not on the old class path, so not compared where they are annotations: "
              + String.join(", ", missing));
    }
    int count = bySubject.values().stream().mapToInt(List::size).sum();
    lines.add(
        name
            + ": "
            + (count == 0 ? "no difference" : count == 1 ? "1 difference" : count + " differences")
            + ", after comparing the members and "
            + answers
            + " answers.");
    return String.join(System.lineSeparator(), lines);
  }
}
