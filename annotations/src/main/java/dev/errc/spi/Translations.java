package dev.errc.spi;

import dev.errc.internal.text.NameKey;
import dev.errc.internal.text.Strings;
import dev.errc.internal.text.Template;
import dev.errc.internal.translation.LocaleFallbacks;
import dev.errc.internal.translation.TranslationFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one declaration. They are read from its resources on first use, and not
 * compiled in, because builds do not recompile when only a resource changes.
 */
@SuppressWarnings("exports") // JSpecify is optional: users need not have it.
public final class Translations {
  /** Opens a resource. It is generated, because only a module's own code may read its resources. */
  @FunctionalInterface
  public interface Resources {
    /** The resource of this name in the declaration's package, or null. */
    @Nullable InputStream open(String name);
  }

  private final String declaration;
  private final Resources resources;
  private final List<Locale> locales = new ArrayList<>();
  private final Map<Locale, Map<String, String>> files = new ConcurrentHashMap<>();

  /** Takes the interface's simple name, and its language tags. */
  public Translations(String declaration, Resources resources, String... languageTags) {
    this.declaration = declaration;
    this.resources = resources;
    for (String tag : languageTags) {
      locales.add(Locale.forLanguageTag(tag));
    }
  }

  /**
   * The closest translation that parses and uses only these parameters, or else the declared one.
   */
  Template message(String constant, Locale locale, List<String> parameters, Template declared) {
    for (String text : texts(constant, locale)) {
      Template template = parse(text);
      if (template != null && parameters.containsAll(template.placeholders())) {
        return template;
      }
    }
    return declared;
  }

  /** The locale of the file that {@link #message} takes its text from, if there is one. */
  @Nullable Locale localeOf(String constant, Locale locale, List<String> parameters) {
    for (Locale candidate : LocaleFallbacks.of(locale, locales)) {
      String text = files.computeIfAbsent(candidate, this::read).get(NameKey.of(constant));
      Template template = text == null ? null : parse(text);
      if (template != null && parameters.containsAll(template.placeholders())) {
        return candidate;
      }
    }
    return null;
  }

  String help(String constant, Locale locale, String declared) {
    List<String> texts = texts(constant + TranslationFile.HELP, locale);
    return texts.isEmpty() ? declared : texts.get(0);
  }

  private static @Nullable Template parse(String text) {
    try {
      return Template.parse(text);
    } catch (IllegalArgumentException editedSinceTheCompile) {
      return null;
    }
  }

  private List<String> texts(String key, Locale locale) {
    List<String> texts = new ArrayList<>();
    for (Locale candidate : LocaleFallbacks.of(locale, locales)) {
      String text = files.computeIfAbsent(candidate, this::read).get(NameKey.of(key));
      if (text != null) {
        texts.add(text);
      }
    }
    return texts;
  }

  /** Reporting an error must not fail, so a file that cannot be read has no texts. */
  private Map<String, String> read(Locale locale) {
    try (InputStream in = resources.open(TranslationFile.name(declaration, locale))) {
      Map<String, String> texts = new HashMap<>();
      for (TranslationFile.Entry entry :
          in == null ? Collections.<TranslationFile.Entry>emptyList() : TranslationFile.parse(in)) {
        if (entry.text() != null && !Strings.isBlank(entry.text())) {
          texts.put(NameKey.of(entry.key()), entry.text());
        }
      }
      return Collections.unmodifiableMap(texts);
    } catch (IOException | RuntimeException unreadable) {
      return Collections.emptyMap();
    }
  }
}
