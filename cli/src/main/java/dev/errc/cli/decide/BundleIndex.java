package dev.errc.cli.decide;

import static java.util.stream.Collectors.joining;

import dev.errc.cli.model.Bundles;
import dev.errc.cli.model.Report;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a row's texts in the bundles, however their keys are spelled. */
final class BundleIndex {
  /** For each language tag, the texts by each ending of their key. */
  private final Map<String, Map<String, Bundles.Text>> byLanguage = new TreeMap<>();

  private final Set<Bundles.Text> unused = new LinkedHashSet<>();

  BundleIndex(Bundles bundles) {
    bundles.byLanguage().forEach((tag, texts) -> byLanguage.put(tag, index(texts)));
  }

  /** A key such as {@code error.1001} is found by its ending too, unless another is that ending. */
  private Map<String, Bundles.Text> index(List<Bundles.Text> texts) {
    Map<String, Bundles.Text> index = new HashMap<>();
    for (Bundles.Text text : texts) {
      String key = text.key();
      index.put(fold(key), text);
      for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
        index.putIfAbsent(fold(key.substring(dot + 1)), text);
      }
    }
    unused.addAll(texts);
    return index;
  }

  /**
   * The same for {@code NOT_FOUND}, {@code not.found} and {@code notFound}, but not for -1 and 1.
   */
  private static String fold(String key) {
    return key.replaceAll("(?<=.)[._-](?=\\D)|(?<=\\D)[._-]", "").toUpperCase(Locale.ROOT);
  }

  /** The texts of the first key that each language has, by tag. */
  Map<String, Bundles.Text> find(List<String> keys) {
    Map<String, Bundles.Text> found = new TreeMap<>();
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
    for (List<Bundles.Text> texts :
        unused.stream().collect(Collectors.groupingBy(text -> text.place().file())).values()) {
      String keys =
          texts.stream().map(Bundles.Text::key).limit(10).collect(joining(", "))
              + (texts.size() > 10 ? " and " + (texts.size() - 10) + " more" : "");
      report.decide(
          texts.get(0).place(),
          texts.size() == 1
              ? "No error has the key " + keys + ". Keep this file if other code reads it."
              : "No error has the keys " + keys + ". Keep this file if other code reads them.");
    }
  }
}
