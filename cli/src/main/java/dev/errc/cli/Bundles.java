package dev.errc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errc.internal.translation.TranslationFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@code .properties} files of a catalogue's messages. */
final class Bundles {
  private static final Pattern NAME =
      Pattern.compile("(.+?)(?:_([a-z]{2}(?:_[A-Z][a-z]{3})?(?:_[A-Z]{2})?))?\\.properties");
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

  /** A message, and where it stands. */
  record Text(String key, String text, Report.Place place) {}

  /**
   * For each language tag, the texts by each ending of their key. The declared texts have no tag.
   */
  private final Map<String, Map<String, Text>> byLanguage = new TreeMap<>();

  private final Set<Text> unused = new LinkedHashSet<>();

  private Bundles() {}

  static Bundles read(List<Path> named, @Nullable Charset codePage, Report report) {
    Bundles bundles = new Bundles();
    Set<Path> files = new LinkedHashSet<>();
    named.forEach(file -> files.addAll(familyOf(file.normalize())));
    files.forEach(file -> bundles.add(file, codePage, report));
    if (!bundles.isEmpty() && !bundles.byLanguage.containsKey("")) {
      String declared = bundles.byLanguage.containsKey("en") ? "en" : tagOf(named.get(0));
      bundles.byLanguage.put("", requireNonNull(bundles.byLanguage.remove(declared)));
    }
    return bundles;
  }

  /** The file, and those beside it that are the same bundle in another language. */
  private static List<Path> familyOf(Path file) {
    try (Stream<Path> beside = Files.list(requireNonNull(file.toAbsolutePath().getParent()))) {
      Stream<Path> family =
          beside
              .map(other -> file.resolveSibling(other.getFileName()))
              .filter(other -> baseOf(other).equals(baseOf(file)));
      return Stream.concat(Stream.of(file), family.sorted()).toList();
    } catch (IOException failure) {
      throw new Refusal("Cannot read " + file + ": " + failure + ". Give the path of a file.");
    }
  }

  private static String baseOf(Path file) {
    String name = String.valueOf(file.getFileName());
    return tagOf(file).isEmpty() ? name : NAME.matcher(name).replaceFirst("$1.properties");
  }

  private static String tagOf(Path file) {
    Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
    boolean hasTag =
        name.matches()
            && name.group(2) != null
            && LANGUAGES.contains(name.group(2).substring(0, 2));
    return hasTag ? Locale.forLanguageTag(name.group(2).replace('_', '-')).toLanguageTag() : "";
  }

  private void add(Path file, @Nullable Charset codePage, Report report) {
    Optional<String> text = TextFile.read(file, codePage);
    if (text.isEmpty()) {
      text = TextFile.read(file, ISO_8859_1);
      report.decide(
          new Report.Place(file, 1),
          "It is not UTF-8, so it was read as Latin-1, as Java does. If its texts are garbled, name its code page with --encoding.");
    }
    Map<String, Text> texts = byLanguage.computeIfAbsent(tagOf(file), first -> new HashMap<>());
    byte[] bytes = text.orElseThrow(() -> TextFile.unreadable(file)).getBytes(UTF_8);
    try {
      for (TranslationFile.Entry entry : TranslationFile.parse(new ByteArrayInputStream(bytes))) {
        Report.Place place = new Report.Place(file, entry.line());
        if (entry.text() == null) {
          throw new Refusal(place + " has a \\u without four hex digits. Complete it.");
        }
        index(new Text(entry.key(), entry.text(), place), texts);
      }
    } catch (IOException failure) {
      throw new Refusal("Cannot read " + file + ": " + failure.getMessage() + ". Split it.");
    }
  }

  /** A key such as {@code error.1001} is found by its ending too, unless another is that ending. */
  private void index(Text text, Map<String, Text> texts) {
    Text replaced = texts.put(fold(text.key), text);
    if (replaced != null && replaced.key.equals(text.key)) {
      unused.remove(replaced);
    }
    for (int dot = text.key.indexOf('.'); dot >= 0; dot = text.key.indexOf('.', dot + 1)) {
      texts.putIfAbsent(fold(text.key.substring(dot + 1)), text);
    }
    unused.add(text);
  }

  /**
   * The same for {@code NOT_FOUND}, {@code not.found} and {@code notFound}, but not for -1 and 1.
   */
  private static String fold(String key) {
    return key.replaceAll("(?<=.)[._-](?=\\D)|(?<=\\D)[._-]", "").toUpperCase(Locale.ROOT);
  }

  boolean isEmpty() {
    return byLanguage.isEmpty();
  }

  /** The texts of the first key that each language has, by tag. */
  Map<String, Text> find(List<String> keys) {
    Map<String, Text> found = new TreeMap<>();
    byLanguage.forEach(
        (tag, texts) ->
            keys.stream()
                .flatMap(key -> Stream.ofNullable(texts.get(fold(key))))
                .findFirst()
                .ifPresent(text -> found.put(tag, text)));
    found.values().forEach(unused::remove);
    return found;
  }

  void reportUnused(Report report) {
    Map<Path, List<Text>> byFile =
        unused.stream().collect(Collectors.groupingBy(text -> text.place.file()));
    for (List<Text> texts : byFile.values()) {
      String keys =
          dev.errc.processor.diagnostic.Advice.firstOf(texts.stream().map(Text::key).toList(), 10);
      report.decide(
          texts.get(0).place,
          texts.size() == 1
              ? "No error has the key " + keys + ". Keep this file if other code reads it."
              : "No error has the keys " + keys + ". Keep this file if other code reads them.");
    }
  }
}
