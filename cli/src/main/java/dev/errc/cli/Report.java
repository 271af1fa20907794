package dev.errc.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the importer chose, and what a person must decide. */
final class Report {
  /** A line of a file. */
  record Place(Path file, int line) {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  private record Decision(Place place, String text) {}

  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Decision> decisions = new LinkedHashSet<>();

  void note(String text) {
    notes.add(text);
  }

  void decide(Place place, String text) {
    decisions.add(new Decision(place, text));
  }

  boolean needsAPerson() {
    return !decisions.isEmpty();
  }

  void print(PrintWriter out) {
    notes.forEach(out::println);
    if (needsAPerson()) {
      out.println();
      out.println("To decide:");
    }
    decisions.stream()
        .sorted(
            Comparator.comparing((Decision each) -> each.place.file)
                .thenComparingInt(each -> each.place.line))
        .forEach(each -> out.println(each.place + ": " + each.text.replaceAll("\\s*\\R\\s*", " ")));
    out.flush();
  }
}
