package dev.errc.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.errc.cli.model.Bundles;
import dev.errc.cli.model.FileTrouble;
import dev.errc.cli.model.Refusal;
import dev.errc.cli.model.Report;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads {@code .properties} files of messages, each with its other languages. */
public final class BundleReader {
  /** As ResourceBundle names them: a language, then perhaps a script, a country and variants. */
  private static final String LOCALE =
      "[a-z]{2,3}(?:_[A-Z][a-z]{3})?(?:_(?:[A-Z]{2}|\\d{3}|(?=_))(?:_\\w+)?)?";

  private static final Pattern SUFFIX = Pattern.compile("_(?=(" + LOCALE + ")$)");
  private static final String EXTENSION = ".properties";

  private BundleReader() {}

  public static Bundles read(List<Path> named, @Nullable Charset codePage, Report report) {
    Map<Path, String> tags = new LinkedHashMap<>();
    named.forEach(file -> familyOf(file.normalize()).forEach(tags::putIfAbsent));
    Map<String, List<Bundles.Text>> byLanguage = new TreeMap<>();
    tags.forEach(
        (file, tag) ->
            byLanguage
                .computeIfAbsent(tag, first -> new ArrayList<>())
                .addAll(textsOf(file, codePage, report)));
    if (!byLanguage.isEmpty() && !byLanguage.containsKey("")) {
      String declared = byLanguage.containsKey("en") ? "en" : tags.values().iterator().next();
      byLanguage.put("", requireNonNull(byLanguage.remove(declared)));
    }
    return new Bundles(byLanguage);
  }

  /** The file, and those beside it that are the same bundle, each with its language tag. */
  private static Map<Path, String> familyOf(Path file) {
    String base = baseOf(stemOf(file));
    Map<Path, String> family = new LinkedHashMap<>(Map.of(file, ""));
    try (Stream<Path> beside = Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
      for (Path other :
          beside.filter(each -> each.toString().endsWith(EXTENSION)).sorted().toList()) {
        String stem = stemOf(other);
        if (stem.matches(Pattern.quote(base) + "(_" + LOCALE + ")?")) {
          family.put(
              file.resolveSibling(other.getFileName()), tagOf(stem.substring(base.length())));
        }
      }
    } catch (IOException failure) {
      throw FileTrouble.cannotRead(file, failure);
    }
    return family;
  }

  private static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.properties$", "");
  }

  /** In a name such as {@code error_msg}, the end is no language that the JDK knows. */
  private static String baseOf(String stem) {
    for (Matcher suffix = SUFFIX.matcher(stem); suffix.find(); ) {
      String language = suffix.group(1).split("_", 2)[0];
      if (List.of(Locale.getISOLanguages()).contains(language)
          || Stream.of(Locale.getAvailableLocales())
              .anyMatch(each -> each.getLanguage().equals(language))) {
        return stem.substring(0, suffix.start());
      }
    }
    return stem;
  }

  private static String tagOf(String suffix) {
    return suffix.isEmpty()
        ? ""
        : Locale.forLanguageTag(suffix.substring(1).replaceAll("_+", "-")).toLanguageTag();
  }

  private static List<Bundles.Text> textsOf(Path file, @Nullable Charset codePage, Report report) {
    Optional<TextFile.Decoded> decoded = TextFile.read(file, codePage);
    if (decoded.isEmpty()) {
      decoded = TextFile.read(file, ISO_8859_1);
      report.decide(
          new Report.Place(file, 1),
          "It is not UTF-8, so it was read as Latin-1, as Java does. If its texts are garbled, name its code page with --encoding.");
    }
    List<String> lines =
        decoded.orElseThrow(() -> TextFile.unreadable(file)).text().lines().toList();
    Map<String, Bundles.Text> texts = new LinkedHashMap<>();
    // Properties tells no lines, so it is given one entry at a time.
    for (int next = 0; next < lines.size(); ) {
      int first = next++;
      boolean isComment = lines.get(first).matches("\\s*[#!].*");
      while (!isComment && next < lines.size() && continues(lines.get(next - 1))) {
        next++;
      }
      Report.Place place = new Report.Place(file, first + 1);
      Properties entry = new Properties();
      try {
        entry.load(new StringReader(String.join("\n", lines.subList(first, next))));
      } catch (IOException | IllegalArgumentException malformed) {
        throw new Refusal(place + " has a \\u without four hex digits. Complete it.");
      }
      entry.forEach(
          (key, text) ->
              texts.put((String) key, new Bundles.Text((String) key, (String) text, place)));
    }
    return List.copyOf(texts.values());
  }

  private static boolean continues(String line) {
    int start = line.length();
    while (start > 0 && line.charAt(start - 1) == '\\') {
      start--;
    }
    return (line.length() - start) % 2 == 1;
  }
}
