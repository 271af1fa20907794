package dev.errc.processor.read.files;

import static java.util.Objects.requireNonNullElse;

import dev.errc.processor.model.OptionNames;
import dev.errc.processor.model.Options;
import java.io.File;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the {@code -Aerrc} options. */
public final class OptionsReader {
  private OptionsReader() {}

  public static Options read(Map<String, String> all) {
    SortedMap<String, String> given = new TreeMap<>();
    all.forEach(
        (name, value) -> {
          if (name.startsWith("errc.")) {
            // An option with no value maps to null.
            given.put(
                name,
                requireNonNullElse(value, name.equals(OptionNames.UPDATE_LOCK) ? "true" : ""));
          }
        });
    return new Options(
        Collections.unmodifiableSortedMap(given),
        Options.folder(given.getOrDefault(OptionNames.LOCK_DIR, "")).orElse(null),
        Boolean.parseBoolean(given.get(OptionNames.UPDATE_LOCK)),
        Stream.of(given.getOrDefault(OptionNames.RESOURCES, "").split(File.pathSeparator))
            .flatMap(value -> Options.folder(value).stream())
            .toList(),
        Options.folder(given.getOrDefault(OptionNames.EXPORT_DIR, "")).orElse(null));
  }
}
