package dev.errc.cli.model;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the importer chose, what is worth knowing, and what a person must decide. */
public final class Report {
  /** A line of a file. */
  public record Place(Path file, int line) {
    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  private record Finding(Place place, String text) {}

  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Finding> remarks = new LinkedHashSet<>();
  private final Set<Finding> decisions = new LinkedHashSet<>();

  /** Says what was done. */
  public void note(String text) {
    notes.add(text);
  }

  /** Points at something that changes nothing for the old callers. */
  public void remark(Place place, String text) {
    remarks.add(new Finding(place, text));
  }

  /** Points at something that was lost, or that a caller could notice. */
  public void decide(Place place, String text) {
    decisions.add(new Finding(place, text));
  }

  public boolean needsAPerson() {
    return !decisions.isEmpty();
  }

  public void print(PrintWriter out) {
    notes.forEach(out::println);
    print(out, "Worth knowing:", remarks);
    print(out, "To decide:", decisions);
    out.flush();
  }

  private static void print(PrintWriter out, String heading, Set<Finding> findings) {
    if (!findings.isEmpty()) {
      out.println();
      out.println(heading);
    }
    findings.stream()
        .sorted(
            Comparator.comparing((Finding each) -> each.place.file)
                .thenComparingInt(each -> each.place.line))
        .forEach(each -> out.println(each.place + ": " + each.text.replaceAll("\\s*\\R\\s*", " ")));
  }
}
