package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.management.ThreadMXBean;
import dev.errc.ErrorCode;
import dev.errc.internal.translation.LocaleFallbacks;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationTest {
  private static final String FILE = "p/ShopErrors_de.properties";
  private static final String GERMAN =
      "lost = {key} fehlt\nlost.help = Suchen\nslow = Zu langsam\n";

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
    declare("\"de\"");
  }

  private void declare(String locales) {
    project.source(
        """
        package p; @ErrorDomain(locales = {%s}) public interface ShopErrors {
          @Error(code = 1, message = "No {key}", help = "Look") void lost(String key);
          @Error(code = 2, message = "Slow") void slow();
        }"""
            .formatted(locales));
  }

  /** Each error's message and help in each locale. */
  private String texts(String... tags) throws Exception {
    try (URLClassLoader loader = project.loader()) {
      ErrorCode[] codes = (ErrorCode[]) loader.loadClass("p.ShopErrc").getEnumConstants();
      return Stream.of(tags)
          .parallel()
          .map(Locale::forLanguageTag)
          .map(
              locale ->
                  codes[0].message(locale)
                      + "/"
                      + codes[0].help(locale).orElseThrow()
                      + "/"
                      + codes[1].message(locale))
          .collect(joining("\n"));
    }
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void eachTextFallsBackFromRegionToLanguageToTheDeclaration(Tool tool) throws Exception {
    declare("\"de\", \"de-CH\", \"zh-Hant\"");
    project
        .resource(FILE, GERMAN)
        .resource("p/ShopErrors_de_CH.properties", "SLOW = Langsam, oder");
    project.resource("p/ShopErrors_zh_Hant.properties", "lost = 無{key}\nslow = 慢").build(tool);

    assertThat(texts("de-CH", "de-AT-u-nu-latn", "zh-TW", "zh-CN", "fr"))
        .isEqualTo(
            """
            {key} fehlt/Suchen/Langsam, oder
            {key} fehlt/Suchen/Zu langsam
            無{key}/Look/慢
            No {key}/Look/Slow
            No {key}/Look/Slow""");
  }

  @Test
  void scriptComesBeforeLanguage() throws Exception {
    declare("\"zh\", \"zh-TW\"");
    project
        .resource("p/ShopErrors_zh.properties", "lost = 无{key}\nlost.help = 寻找\nslow = 缓慢")
        .resource("p/ShopErrors_zh_TW.properties", "lost = 無{key}\nslow = 緩慢")
        .build(Tool.JAVAC);

    for (String tag : List.of("zh-TW", "zh-HK", "zh-MO", "zh-Hant", "zh-Hant-CN")) {
      assertThat(texts(tag)).isEqualTo("無{key}/Look/緩慢");
    }
    for (String tag : List.of("zh", "zh-CN", "zh-SG", "zh-Hans", "zh-Hans-HK")) {
      assertThat(texts(tag)).isEqualTo("无{key}/寻找/缓慢");
    }
  }

  @Test
  void onlyAFileInTheSameScriptFillsAGap() {
    declare("\"zh\", \"zh-SG\", \"zh-TW\"");
    project
        .resource("p/ShopErrors_zh.properties", "lost = 无{key}\nslow = 缓慢")
        .resource("p/ShopErrors_zh_SG.properties", "slow = 太慢")
        .resource("p/ShopErrors_zh_TW.properties", "slow = 緩慢");

    assertThat(project.texts(Tool.JAVAC))
        .containsExactly(
            "warning [errc:untranslated] p/ShopErrors_zh_TW.properties has no text for lost(). Add the missing keys; until then, the declared text shows.");
  }

  @ParameterizedTest
  @CsvSource({
    // Asked, declared, and the matches in order.
    "zh-SG, zh-TW zh-CN, zh-CN",
    "zh-Hans, zh zh-SG zh-CN, zh-CN zh-SG zh",
    "zh, zh-TW zh-CN zh, zh zh-CN",
    "zh-Hant, zh zh-HK zh-TW, zh-TW zh-HK",
    "zh-MO, zh-TW zh-Hant zh-HK, zh-HK zh-Hant zh-TW",
    "zh-Hant-HK, zh-Hant zh-HK, zh-HK zh-Hant",
    "zh-TW, zh-Hant-TW zh-TW, zh-TW zh-Hant-TW",
    "zh-TW, zh-CN zh-Hans, ''",
    "zh-TW, zh zh-CN, zh",
    "sr-Latn-RS, sr sr-RS sr-Latn, sr-Latn",
    "sr-ME, sr sr-Latn, sr-Latn",
    "sr-RS, sr-Latn sr-Cyrl sr, sr sr-Cyrl",
    "sr-Latn, sr sr-Cyrl, sr",
    "sr, sr-Latn, ''",
    "pa-Arab, pa pa-PK, pa-PK",
    "uz-UZ, uz-Cyrl uz-Latn, uz-Latn",
    "hi, hi-Latn, ''",
    "de-Latn-CH, de de-AT de-CH de-Latn, de-Latn de-CH de",
    "pt, pt-BR, ''",
    "nb-NO, nn no nb no-NO nb-NO, nb-NO no-NO nb no",
    "no, nn nb no, no nb",
    "nn, no no-NO nn, nn no-NO no",
    "nn-NO, nb, nb",
    "no-NO-x-lvariant-NY, no nn, nn no",
    "iw-IL, he, he",
    "he, iw, he",
    "in, id, id",
    "ji, yi, yi",
    "tl-PH, fil, fil",
    "sl-rozaj-biske, sl sl-rozaj sl-rozaj-biske sl-biske, sl-rozaj-biske sl-rozaj sl",
    "sl-rozajx, sl-rozaj, ''",
    "th-TH-u-nu-thai-x-lvariant-TH, th, th",
    "und, de, ''"
  })
  void filesMatchClosestFirst(String asked, String declared, String matches) {
    List<Locale> files = Stream.of(declared.split(" ")).map(Locale::forLanguageTag).toList();

    assertThat(
            LocaleFallbacks.of(Locale.forLanguageTag(asked), files).stream()
                .map(Locale::toLanguageTag)
                .collect(joining(" ")))
        .isEqualTo(matches);
  }

  /** Release 0.1.0 used this list, and users' files are named for it. */
  @Test
  void everyCandidateOfResourceBundleStillMatches() {
    ResourceBundle.Control control =
        ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
    List<Locale> locales = new ArrayList<>(List.of(Locale.getAvailableLocales()));
    locales.add(Locale.forLanguageTag("de-Latn-DE-1901-1996"));
    for (Locale asked : locales) {
      List<Locale> candidates = control.getCandidateLocales("", asked);
      // The last is the root, which stands for the declaration.
      for (Locale file : candidates.subList(0, candidates.size() - 1)) {
        assertWithMessage("%s", asked)
            .that(LocaleFallbacks.of(asked, List.of(file)))
            .containsExactly(file);
      }
    }
  }

  @Test
  void aClientsLocaleDoesNotSetTheCost() throws Exception {
    project.resource(FILE, GERMAN).build(Tool.JAVAC);
    String variants = "variant1_".repeat(3_200);
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    try (URLClassLoader loader = project.loader()) {
      ErrorCode slow = (ErrorCode) loader.loadClass("p.ShopErrc").getEnumConstants()[1];
      assertThat(slow.message(Locale.GERMANY)).isEqualTo("Zu langsam");
      // The JVM allocates on this thread too, now and then. So the least of several calls counts.
      long least = Long.MAX_VALUE;
      for (int call = 0; call < 5; call++) {
        // Its parents, one for each variant, would come to 45 MB. It is new, so no cache has it.
        Locale huge = new Locale("de", "DE", variants + "last" + call);
        long before = thread.getCurrentThreadAllocatedBytes();
        String text = slow.message(huge);
        least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
        assertThat(text).isEqualTo("Zu langsam");
      }

      // Less than one copy of the variants.
      assertThat(least).isLessThan(variants.length());
    }
  }

  @Test
  void theDefaultLocalePlaysNoPartAndConditionsTranslateToo() throws Exception {
    project
        .resource(FILE, GERMAN)
        .resource("p/FaultConditions_de.properties", "TryAgain = Noch {{einmal}}")
        .source(
            "package p; @ErrorConditions(locales = \"de\") interface FaultConditions { @Condition(message = \"Again\") interface TryAgain {} }")
        .source(
            """
            package p;
            class Main {
              static Object run() {
                ShopException error = new ShopException.Lost("a");
                return List.of(error.getMessage(), error.errorMessage(), error.errorMessage(Locale.FRENCH), error.errorMessage(Locale.GERMANY),
                    FaultCondition.TRY_AGAIN.message(), FaultCondition.TRY_AGAIN.message(Locale.GERMANY));
              }
            }""")
        .build(Tool.JAVAC);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThat(project.run("p.Main"))
          .isEqualTo("[No a [shop:1], No a, No a, a fehlt, Again, Noch {einmal}]");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void manyThreadsGetTheSameTextsFromTheFirstCall() throws Exception {
    project.resource(FILE, GERMAN).build(Tool.JAVAC);

    try (URLClassLoader loader = project.loader()) {
      ErrorCode slow = (ErrorCode) loader.loadClass("p.ShopErrc").getEnumConstants()[1];
      CyclicBarrier together = new CyclicBarrier(16);
      Callable<String> ask =
          () -> {
            together.await();
            return slow.message(Locale.GERMAN);
          };
      ExecutorService threads = Executors.newFixedThreadPool(16);
      for (Future<String> text : threads.invokeAll(Collections.nCopies(16, ask))) {
        assertThat(text.get()).isEqualTo("Zu langsam");
      }
      threads.shutdown();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "UTF-8, mark",
    "UTF-16LE, mark",
    "UTF-16BE, mark",
    "ISO-8859-1, ''",
    "windows-1252, ''"
  })
  void filesReadAlikeHoweverTheyWereSaved(String charset, String mark) throws Exception {
    String text =
        "lost : l'objet {key} \\\r\n    est égaré\r\n# c\\\r\n\r\n  lost.help=\\u00c0 {voir}\r\n! c\r\nslow très lent\\\\";
    project
        .resource(
            FILE, ((mark.isEmpty() ? "" : "\ufeff") + text).getBytes(Charset.forName(charset)))
        .build(Tool.JAVAC);

    assertThat(texts("de")).isEqualTo("l'objet {key} est égaré/À {voir}/très lent\\");
  }

  @Test
  void anEditNeedsNoCompileAndABrokenOneFallsBack() throws Exception {
    project.resource(FILE, GERMAN).build(Tool.JAVAC);

    for (String broken : List.of("{schluessel}", "{key", "\\u12", "")) {
      project.resource(FILE, "lost = " + broken + "\nslow = Neu");
      assertThat(texts("de")).isEqualTo("No {key}/Look/Neu");
    }
    Files.delete(project.path("classes/" + FILE));
    assertThat(texts("de")).isEqualTo("No {key}/Look/Slow");
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void everyMistakeNamesItsFileLineAndMethod(Tool tool) {
    project.resource(
        FILE, "lost = {key} \\\n {kye}\nslwo = a\nLOST = b\nslow = \\u12\nslow.help = c\n");

    assertThat(project.texts(tool))
        .containsExactly(
            "error [errc:unknown-placeholder] The message of lost() in "
                + FILE
                + ":1 has {kye}, which is not a parameter. Did you mean {key}?",
            "error [errc:unknown-key] " + FILE + ":3 has the unknown key slwo. Did you mean slow?",
            "error [errc:duplicate-key] "
                + FILE
                + ":4 translates lost(), as line 1 does. Delete one of them.",
            "error [errc:bad-escape] "
                + FILE
                + ":5, the translation of slow(), has a \\u without four hex digits. Complete it, or write \\\\ for a backslash.",
            "error [errc:unknown-key] "
                + FILE
                + ":6 has the unknown key slow.help. slow() declares no help. Declare one, or delete the line.");
  }

  @Test
  void gapsGiveOneWarningOfAKindForEachFile() {
    assertThat(project.resource(FILE, "slow =\nlost = Fehlt").compile(Tool.JAVAC))
        .containsExactly(
            new Message(
                "ShopErrors.java",
                1,
                "warning [errc:untranslated] "
                    + FILE
                    + " has no text for slow(). Add the missing keys; until then, the declared text shows."),
            new Message(
                "ShopErrors.java",
                1,
                "warning [errc:dropped-placeholder] "
                    + FILE
                    + " drops {key} from lost() on line 2. Put each back, unless the language reads better without it."));
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void missingFilesAndBadTagsAreErrors(Tool tool) {
    declare("\"de\", \"DE\", \"pt_BR\"");

    assertThat(project.texts(tool))
        .containsExactly(
            "error [errc:missing-translation] "
                + FILE
                + " is not among the resources. Create it, or say where the resources are with -Aerrc.resources=DIR.",
            "error [errc:bad-locale] The locale DE is listed twice. Remove one.",
            "error [errc:bad-locale] \"pt_BR\" is not a language tag. Use one such as \"de\" or \"pt-BR\".");
  }

  @Test
  void anOptionSaysWhereHiddenResourcesAre() {
    project.write("resources/" + FILE, (GERMAN + "x = y").getBytes(UTF_8));

    assertThat(
            project
                .options(
                    "-Aerrc.resources="
                        + project.path("none")
                        + File.pathSeparator
                        + project.path("resources"))
                .texts(Tool.JAVAC))
        .containsExactly(
            "error [errc:unknown-key] "
                + FILE
                + ":4 has the unknown key x. Use a declared name or its constant, or delete the line.");
  }

  @ParameterizedTest
  @CsvSource({
    "de, IBM850, Prüfen",
    "zh, GBK, 缓慢",
    "ru, windows-1251, Медленно",
    "ja, Shift_JIS, 遅い",
    "pl, windows-1250, Zwłoka"
  })
  void aLegacyCodePageIsWarnedOf(String tag, String charset, String text) {
    String file = "p/ShopErrors_" + tag + ".properties";
    declare('"' + tag + '"');
    project.resource(file, ("lost = {key}\nslow = " + text).getBytes(Charset.forName(charset)));

    for (Tool tool : Tool.values()) {
      assertThat(project.clean().texts(tool))
          .containsExactly(
              "warning [errc:encoding] "
                  + file
                  + ":2 is not UTF-8. It was probably saved in a legacy code page, and its text would be garbled. Save the file as UTF-8.");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lost = {key}\nslow = Gr\u00c3\u00b6\u00c3\u009fe\u00ff",
        "lost = \u00c3\u00b6{key}\nslow = a\u00ff"
      })
  void aStrayByteInUtf8IsWarnedOf(String bytes) {
    assertThat(project.resource(FILE, bytes.getBytes(ISO_8859_1)).texts(Tool.JAVAC))
        .containsExactly(
            "warning [errc:encoding] "
                + FILE
                + ":2 has a byte that is not UTF-8, though the rest of the file is. Type the damaged letter again, and save the file as UTF-8.");
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void aWarningCanBeSilencedOnTheMethod(Tool tool) {
    project
        .resource(FILE, "lost = Fehlt")
        .source(
            """
            package p; @ErrorDomain(locales = "de") public interface ShopErrors {
              @SuppressWarnings("errc:dropped-placeholder") @Error(code = 1, message = "No {key}") void lost(String key);
              @SuppressWarnings("errc:untranslated") @Error(code = 2, message = "Slow") void slow();
              @Error(code = 3, message = "Late") void late();
            }""");

    assertThat(project.texts(tool))
        .containsExactly(
            "warning [errc:untranslated] "
                + FILE
                + " has no text for late(). Add the missing keys; until then, the declared text shows.");
  }
}
