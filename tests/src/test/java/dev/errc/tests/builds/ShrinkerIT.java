package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.errc.ErrorCode;
import dev.errc.tests.Jdk;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program after the real ProGuard has renamed all that it may. */
class ShrinkerIT {
  private static final String RUNTIME = Jdk.locationOf(ErrorCode.class);

  @TempDir Path folder;

  @Test
  void theShippedRulesKeepTranslationsAndBareFailuresWorking() throws Exception {
    Path modules = Jdk.CURRENT.home().resolve("jmods/java.base.jmod");
    if (Jdk.CURRENT.feature() > 21 || !Files.exists(modules)) {
      Jdk.skip(
          "Skipped a test of ProGuard, which needs a JDK of 21 or less with its jmods folder.");
    }
    Files.writeString(
        folder.resolve("Main.java"),
        """
        package app;
        public class Main {
          public static void main(String[] arguments) {
            System.out.print(dev.errc.Result.failure(shop.StorageErrc.TIMED_OUT) + " ");
            System.out.print(new shop.StorageException.TimedOut(5).errorMessage(java.util.Locale.GERMAN));
          }
        }""");
    String shop = Path.of("src/test/frozen/0.1.0/shop.jar").toAbsolutePath().toString();
    assertThat(
            Jdk.CURRENT
                .run(
                    folder,
                    "javac",
                    "-nowarn",
                    "-cp",
                    shop + File.pathSeparator + RUNTIME,
                    "-d",
                    "classes",
                    "Main.java")
                .status())
        .isEqualTo(0);
    try (InputStream rules = ErrorCode.class.getResourceAsStream("/META-INF/proguard/errc.pro")) {
      Files.copy(rules, folder.resolve("errc.pro"));
    }
    Files.writeString(
        folder.resolve("app.pro"),
        """
        -injars classes
        -injars '%s'
        -injars '%s'(!module-info.class)
        -outjars small.jar
        -libraryjars '%s'(!module-info.class)
        -keep class app.Main { public static void main(java.lang.String[]); }
        -repackageclasses
        -dontoptimize
        @errc.pro
        """
            .formatted(shop, RUNTIME, modules));

    Jdk.Outcome shrinking =
        Jdk.CURRENT.run(
            folder,
            "java",
            // Spring's jars on this class path would turn ProGuard's logging over to another
            // library.
            "-Dlog4j2.loggerContextFactory=org.apache.logging.log4j.core.impl.Log4jContextFactory",
            "-cp",
            System.getProperty("java.class.path"),
            "proguard.ProGuard",
            "@app.pro");

    assertWithMessage(shrinking.output()).that(shrinking.status()).isEqualTo(0);
    assertThat(Jdk.CURRENT.run(folder, "java", "-cp", "small.jar", "app.Main").output())
        .isEqualTo("Failure[STO-0002] Keine Antwort in 5 ms");
  }
}
