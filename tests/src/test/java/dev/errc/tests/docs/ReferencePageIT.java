package dev.errc.tests.docs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.errc.ErrorCode;
import dev.errc.processor.ErrcProcessor;
import dev.errc.tests.Jdk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.Select;

/** Uses a catalog's page of more than 4,000 errors in headless Chromium. */
class ReferencePageIT {
  private static final String SOURCE =
      """
      import dev.errc.*; import dev.errc.annotation.*; import dev.errc.annotation.Error;
      @ErrorCatalog(domains = {ShopCatalog.StorageErrors.class, ShopCatalog.BulkErrors.class})
      interface ShopCatalog {
        @ErrorConditions interface FaultConditions { @Condition(message = "a") interface Transient {} }
        @ErrorAttribute @interface SqlState { String value() default ""; }
        @ErrorDomain(retired = 3) interface StorageErrors {
          @Error(code = 1, message = "No object {key} in bucket {bucket}", kind = ErrorKind.NOT_FOUND, help = "Check the key.", aliases = "missing")
          void objectNotFound(String bucket, String key);
          @Error(code = 12, message = "No answer in {millis} ms", conditions = FaultConditions.Transient.class)
          @SqlState("57014") void timedOut(long millis);
          @Error(code = -1, id = "0A 01", message = "</script><img src=x onerror='document.title=1'>%s") void awkward();
        }
        @ErrorDomain(idFormat = "B-%%d") interface BulkErrors { %s }
      }""";

  @TempDir static Path folder;
  private static String url;
  private static ChromeDriver browser;

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  @BeforeAll
  static void start() throws Exception {
    Optional<File> chromium = onPath("chromium", "chromium-browser");
    Optional<File> driver = onPath("chromedriver");
    if (chromium.isEmpty() || driver.isEmpty()) {
      Jdk.skip("Skipped the browser tests. Put chromium and chromedriver on the PATH.");
    }
    String bulk =
        IntStream.rangeClosed(1, 4000)
            .mapToObj(
                i ->
                    "@Error(code = #, message = \"Bulk fault number #.\") void e#();"
                        .replace("#", "" + i))
            .collect(joining("\n"));
    Files.writeString(folder.resolve("ShopCatalog.java"), SOURCE.formatted("x".repeat(200), bulk));
    String path =
        Jdk.locationOf(ErrorCode.class) + File.pathSeparator + Jdk.locationOf(ErrcProcessor.class);
    assertThat(Jdk.CURRENT.run(folder, "javac", "-proc:only", "-cp", path, "ShopCatalog.java"))
        .isEqualTo(new Jdk.Outcome(0, ""));
    url = folder.resolve("ShopCatalog.html").toUri().toString();

    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void open() {
    browser.get("about:blank");
    browser.get(url);
  }

  private static Object evaluate(String expression) {
    return browser.executeScript("return " + expression);
  }

  private static Object shown() {
    return evaluate(
        "[...document.querySelectorAll('article:not([hidden])')].map(e => e.id).slice(0, 5).join()");
  }

  private static void paste(String text) {
    browser.executeScript("const box = document.querySelector('input'); box.focus(); box.select()");
    browser.executeCdpCommand("Input.insertText", Map.of("text", text));
  }

  @Test
  void whatASupportEngineerPastesLandsOnTheError() {
    Map.ofEntries(
            Map.entry(" STORAGE:1 ", "storage:1"),
            Map.entry("12", "storage:12,B-12"),
            Map.entry("0xFFFFFFFF", "0A 01"),
            Map.entry("objectNotFound", "storage:1"),
            Map.entry("missing", "storage:1"),
            Map.entry("57014", "storage:12"),
            Map.entry("sqlState 5701", "storage:12"),
            Map.entry("2026-03-02 09:14:12 ERROR No answer in 3999 ms [storage:12]", "storage:12"),
            Map.entry("09:14:12 failed with B-399, giving up", "B-399"),
            Map.entry("2026-03-02 09:15:40 No object cat.png in bucket photos", "storage:1"),
            Map.entry("shop.StorageException$TimedOut at Main.java", "storage:12"),
            Map.entry("2026-03-02 09:15:40 exit status 3999", "B-3999"),
            Map.entry("check key", "storage:1"),
            Map.entry("Gone [storage:3]", "storage:3"),
            Map.entry("(nothing like it)", ""))
        .forEach(
            (text, ids) -> {
              paste(text);
              assertWithMessage(text).that(shown()).isEqualTo(ids);
            });
    paste("storage:1");
    assertThat(browser.findElement(By.className("help")).getText()).isEqualTo("Check the key.");
  }

  @Test
  void filtersNarrowTheListAndSayWhatTheyHide() {
    new Select(browser.findElement(By.className("domain"))).selectByVisibleText("storage");
    assertThat(shown()).isEqualTo("0A 01,storage:1,storage:12,storage:3");

    new Select(browser.findElement(By.className("condition")))
        .selectByVisibleText("FaultCondition.TRANSIENT");
    assertThat(shown()).isEqualTo("storage:12");

    paste("B-7");
    assertThat(browser.findElement(By.cssSelector("[role=status]")).getText())
        .isEqualTo("No errors. The filters hide 1 more.");
  }

  @Test
  void anAnchorBringsItsErrorIntoViewEvenIfASearchHidIt() {
    paste("storage:1");

    browser.executeAsyncScript(
        "addEventListener('hashchange', () => setTimeout(arguments[0], 300)); location.hash = 'B-3000'");

    assertThat(
            evaluate(
                "(box => box.top >= 0 && box.bottom <= innerHeight && box.height > 0)(document.querySelector(':target').getBoundingClientRect())"))
        .isEqualTo(true);
  }

  @Test
  void declaredTextRunsNothingAndThePageFetchesNothing() {
    browser.findElement(By.linkText("0A 01")).click();

    assertThat(evaluate("document.querySelector(':target').id")).isEqualTo("0A 01");
    assertThat(browser.getTitle()).isEqualTo("Shop errors");
    assertThat(evaluate("document.images.length + performance.getEntriesByType('resource').length"))
        .isEqualTo(0);
  }

  @Test
  void itFollowsTheSystemsTheme() {
    List<Object> backgrounds = new ArrayList<>();
    for (String theme : List.of("dark", "light")) {
      browser.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", theme))));
      backgrounds.add(evaluate("getComputedStyle(document.body).backgroundColor"));
    }

    assertThat(backgrounds).containsExactly("rgb(19, 22, 28)", "rgb(246, 247, 249)").inOrder();
  }

  @Test
  void itIsReadableOnAPhoneWithoutJavaScript() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 900, "deviceScaleFactor", 1, "mobile", true));
    browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
    try {
      open();

      assertThat(browser.findElement(By.tagName("input")).isDisplayed()).isFalse();
      assertThat(browser.findElement(By.className("help")).getText()).isEqualTo("Check the key.");
      assertThat(evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
      assertThat(
              evaluate("(m => m.scrollWidth - m.clientWidth)(document.querySelector('.message'))"))
          .isEqualTo(0);
    } finally {
      browser.executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
