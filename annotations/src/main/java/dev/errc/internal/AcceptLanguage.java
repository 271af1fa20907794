package dev.errc.internal;

import dev.errc.ErrorCode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses among the languages in an {@code Accept-Language} header. */
public final class AcceptLanguage {
  /** A client writes the header, so only its start is read. No browser sends more. */
  private static final int MAX_CHARS = 512;

  private static final Pattern RANGE =
      Pattern.compile(
          "\\s*(\\*|[a-zA-Z]{1,8}(?:-[a-zA-Z0-9]{1,8}){0,4})\\s*(?:;\\s*[qQ]=([01](?:\\.\\d*)?)\\s*)?");

  private AcceptLanguage() {}

  /** See {@link dev.errc.Problem#bestLocale}. */
  public static Locale choose(ErrorCode code, String header) {
    ErrorShape shape = ErrorShape.of(code);
    Locale declared = shape == null ? null : shape.declaredLanguage();
    for (String range : byPreference(header)) {
      Locale asked = Locale.forLanguageTag(range);
      if (shape == null || declared == null || shape.translatedInto(asked) != null) {
        return asked;
      } else if (range.equals("*") || asked.getLanguage().equals(declared.getLanguage())) {
        break;
      }
    }
    return Locale.ROOT;
  }

  /** A range that is malformed is passed over, and does not spoil the others. */
  private static List<String> byPreference(String header) {
    Map<Double, List<String>> byWeight = new TreeMap<>(Comparator.reverseOrder());
    for (String item : header.substring(0, Math.min(header.length(), MAX_CHARS)).split(",", -1)) {
      Matcher range = RANGE.matcher(item);
      double weight =
          !range.matches() ? 0 : range.group(2) == null ? 1 : Double.parseDouble(range.group(2));
      if (weight > 0) {
        byWeight.computeIfAbsent(weight, first -> new ArrayList<>()).add(range.group(1));
      }
    }
    return byWeight.values().stream().flatMap(List::stream).toList();
  }
}
