package dev.errc.internal.translation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Chooses which translations answer for a locale. */
public final class LocaleFallbacks {
  /**
   * What a tag without a script implies, for languages that are written in several. The JDK has no
   * API for this, and one string is the smallest table in the jar.
   */
  private static final String SCRIPTS =
      " zh=Hans zh-CN=Hans zh-SG=Hans zh-TW=Hant zh-HK=Hant zh-MO=Hant sr=Cyrl sr-ME=Latn"
          + " az=Latn az-IR=Arab uz=Latn uz-AF=Arab pa=Guru pa-PK=Arab bs=Latn kk=Cyrl mn=Cyrl";

  private LocaleFallbacks() {}

  /**
   * The declared locales whose files answer for the asked one, closest first. The default locale
   * plays no part.
   *
   * <p>A client chooses the asked locale, so it is only compared with each declared one. Listing
   * its parents, as {@code ResourceBundle} does, would fill the JDK's caches with them.
   */
  public static List<Locale> of(Locale asked, Collection<Locale> declared) {
    List<Locale> matches = new ArrayList<>();
    List<Locale> otherScript = new ArrayList<>();
    for (Locale file : declared) {
      if (distance(asked, file) >= 0) {
        String script = likelyScript(file);
        if (script.isEmpty() || script.equals(likelyScript(asked))) {
          matches.add(file);
        } else if (file.getScript().isEmpty()
            && (file.getCountry().isEmpty() || file.getCountry().equals(asked.getCountry()))) {
          // Its script is only our guess: a lone "zh" may well be Traditional.
          otherScript.add(file);
        }
      }
    }
    List<Locale> found = matches.isEmpty() ? otherScript : matches;
    found.sort(Comparator.comparingInt(file -> distance(asked, file)));
    return found;
  }

  /** Lower is closer. It is negative if the file is for another language, region or variant. */
  private static int distance(Locale asked, Locale file) {
    String language = language(file);
    // Readers of Nynorsk get Norway's other files too, and those in Bokmal last.
    boolean norway = language(asked).equals("nn") && !file.getLanguage().equals("nn");
    boolean borrowed = norway && language.equals("nb");
    if (!borrowed && !language.equals(language(asked))) {
      return -1;
    }
    String variant = variant(file);
    int region = regionDistance(norway ? "NO" : asked.getCountry(), file);
    if (region < 0
        || !(variant.isEmpty()
            || variant.equals(variant(asked))
            || variant(asked).startsWith(variant + "_"))) {
      return -1;
    }
    // Each line outweighs all those below it. A class file's strings are under 65,536 long.
    return (borrowed ? 1 << 22 : 0)
        + (statedScript(file).equals(statedScript(asked)) ? 0 : 1 << 21)
        + (region << 18)
        + ((0xFFFF - variant.length()) << 2)
        + (file.getScript().equals(asked.getScript()) ? 0 : 2)
        + (file.getLanguage().equals(asked.getLanguage()) ? 0 : 1);
  }

  private static int regionDistance(String asked, Locale file) {
    String region = file.getCountry();
    if (region.equals(asked)) {
      return 0;
    } else if (region.isEmpty()) {
      return 2;
    } else if (regionsScript(file).isEmpty()) {
      return -1;
    } else if (region.equals("HK") && asked.equals("MO")) {
      return 1;
    }
    // A region that stands for a script serves all its readers. These two are the usual names.
    return region.equals("CN") || region.equals("TW") ? 3 : 4;
  }

  /** One name for a language that has two. {@code Locale} itself does this for iw, in and ji. */
  private static String language(Locale locale) {
    String language = locale.getLanguage();
    if (language.equals("no")) {
      return locale.getVariant().equals("NY") ? "nn" : "nb";
    }
    return language.equals("tl") ? "fil" : language;
  }

  /** In Java's old {@code no_NO_NY}, the variant names the language. */
  private static String variant(Locale locale) {
    return locale.getVariant().equals("NY") ? "" : locale.getVariant();
  }

  private static String regionsScript(Locale locale) {
    return listedScript(locale.getLanguage() + "-" + locale.getCountry());
  }

  /** The script that the tag names, outright or by its region, or else empty. */
  private static String statedScript(Locale locale) {
    return locale.getScript().isEmpty() ? regionsScript(locale) : locale.getScript();
  }

  private static String likelyScript(Locale locale) {
    String stated = statedScript(locale);
    return stated.isEmpty() ? listedScript(locale.getLanguage()) : stated;
  }

  private static String listedScript(String tag) {
    int start = SCRIPTS.indexOf(" " + tag + "=");
    return start < 0 ? "" : SCRIPTS.substring(start + tag.length() + 2, start + tag.length() + 6);
  }
}
