package dev.errc.internal.translation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the languages in an {@code Accept-Language} header. */
public final class AcceptLanguage {
  /** A client writes the header, so only its start is read. No browser sends more. */
  private static final int MAX_CHARS = 512;

  private static final Pattern RANGE =
      Pattern.compile(
          "\\s*(\\*|[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8}){0,4})\\s*(?:;\\s*[qQ]=([01](?:\\.\\d*)?)\\s*)?");

  private AcceptLanguage() {}

  /** The language ranges, best first. One that is malformed is passed over. */
  public static List<String> byPreference(String header) {
    Map<Double, List<String>> byWeight = new TreeMap<>(Comparator.reverseOrder());
    for (String item : header.substring(0, Math.min(header.length(), MAX_CHARS)).split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      double weight =
          !range.matches() ? 0 : range.group(2) == null ? 1 : Double.parseDouble(range.group(2));
      if (weight > 0) {
        byWeight.computeIfAbsent(weight, first -> new ArrayList<>()).add(range.group(1));
      }
    }
    return byWeight.values().stream().flatMap(List::stream).collect(Collectors.toList());
  }
}
