package dev.errc.processor.model;

import dev.errc.internal.translation.TranslationFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One listed locale, and its file.
 *
 * @param tag as it is written in the annotation
 * @param locale null if the tag is no language tag
 * @param file its path among the resources
 */
public record Translation(Text tag, @Nullable Locale locale, String file, Content content) {
  /** What came of looking for the file. */
  public sealed interface Content {}

  /**
   * A file that was read.
   *
   * @param bytes the file as it was saved, with one char for each byte
   */
  public record Found(String bytes, List<TranslationFile.Entry> entries) implements Content {}

  /**
   * No file.
   *
   * @param searched the folders of {@code -Aerrc.resources}, or none if the compiler was asked
   */
  public record Missing(List<Path> searched) implements Content {}

  /** A file that is there, but could not be read. */
  public record Unreadable(IOException failure) implements Content {}

  public Site site() {
    return tag.site();
  }

  /** The locale of a tag such as {@code pt-BR}, or null if it is no such tag. */
  public static @Nullable Locale localeOf(String tag) {
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      return locale.getLanguage().matches("[a-z]{2,3}") && !locale.hasExtensions() ? locale : null;
    } catch (IllformedLocaleException malformed) {
      return null;
    }
  }
}
