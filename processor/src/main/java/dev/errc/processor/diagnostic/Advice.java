package dev.errc.processor.diagnostic;

import static java.util.stream.Collectors.joining;

import dev.errc.internal.text.NameKey;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Words the parts of diagnostics that list or suggest names. */
public final class Advice {
  private Advice() {}

  /** "Did you mean ...?" with the nearest candidate if one is near, or else the other advice. */
  public static String nearest(
      String wrong, Collection<String> candidates, String format, String otherwise) {
    return nearest(wrong, candidates)
        .map(candidate -> "Did you mean " + String.format(Locale.ROOT, format, candidate) + "?")
        .orElse(otherwise);
  }

  /** The nearest candidate, if one is near. */
  public static Optional<String> nearest(String wrong, Collection<String> candidates) {
    String folded = NameKey.of(wrong);
    int least = Math.max(1, folded.length() / 3) + 1;
    String nearest = null;
    for (String candidate : candidates) {
      String other = NameKey.of(candidate);
      if (Math.abs(other.length() - folded.length()) < least) {
        int distance = distance(folded, other);
        if (distance < least) {
          least = distance;
          nearest = candidate;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** The first items, and how many more there are. */
  public static String firstOf(List<?> items, int count) {
    return items.stream().limit(count).map(String::valueOf).collect(joining(", "))
        + (items.size() > count ? " and " + (items.size() - count) + " more" : "");
  }

  /** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
  private static int distance(String a, String b) {
    int[] beforeLast = new int[b.length() + 1];
    int[] last = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(change, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
        }
      }
      beforeLast = last;
      last = row;
    }
    return last[b.length()];
  }
}
