package dev.errc.tests.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.errc.ErrorCode;
import dev.errc.processor.ErrcProcessor;
import dev.errc.tests.Jdk;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged processor under a javac that is too old to run it. */
class OldJdkIT {
  private static final String RUNTIME = Jdk.locationOf(ErrorCode.class);
  private static final String PROCESSOR =
      Jdk.locationOf(ErrcProcessor.class) + File.pathSeparator + RUNTIME;

  @TempDir Path folder;

  private Jdk.Outcome compile(int jdk, String source) throws Exception {
    Files.writeString(folder.resolve("Shop.java"), source);
    return Jdk.exactly(jdk)
        .run(
            folder,
            "javac",
            List.of("-cp", RUNTIME, "-processorpath", PROCESSOR),
            List.of("-Xlint:all,-processing", "-Werror", "-Aerrc.lockDir=locks", "Shop.java"));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  void declarationsGiveOneErrorThatNamesTheJdkToUse(int jdk) throws Exception {
    Jdk.Outcome outcome =
        compile(
            jdk,
            """
            import dev.errc.annotation.Error;
            import dev.errc.annotation.ErrorDomain;

            @ErrorDomain interface ShopErrors { @Error(code = 1, message = "a") void lost(); }
            @ErrorDomain interface ZooErrors {}
            class Shop { void buy() { throw new ShopException.Lost(); } }
            """);

    assertThat(outcome.output().lines().toList())
        .containsExactly(
            "error: [errc:old-jdk] errc's processor cannot run on JDK "
                + jdk
                + ", so build with JDK 17 or later, where --release 8 or --release 11 still gives classes for an older Java.",
            "1 error");
    assertThat(outcome.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  void theAdviceIsNotLostAmongErrorsForTheMissingTypes(int jdk) throws Exception {
    StringBuilder source =
        new StringBuilder("@dev.errc.annotation.ErrorDomain interface ShopErrors {}");
    for (int i = 0; i < 150; i++) {
      source.append("\nclass Shop" + i + " { ShopException last; }");
    }

    assertThat(compile(jdk, source.toString()).output()).contains("[errc:old-jdk]");
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  void aCompileWithoutDeclarationsPassesQuietly(int jdk) throws Exception {
    assertThat(
            compile(
                jdk,
                "@interface Test {} class Shop { @Test void buy(dev.errc.ErrorCode code) {} }"))
        .isEqualTo(new Jdk.Outcome(0, ""));
  }
}
