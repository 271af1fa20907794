package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "errc.lockdir=x; errc.lockdir does not exist. Did you mean errc.lockDir?",
        "errc.updateLock=yes; errc.updateLock is \"yes\". Use true or false.",
        "errc.updateLock; errc.updateLock has nowhere to write. Add -Aerrc.lockDir=DIR.",
        "errc.lockDir=pom.xml; errc.lockDir is \"pom.xml\". Use the path of a folder."
      })
  void aBadOptionFailsTheCompile(String option, String text) {
    Project project =
        new Project(folder).source("@ErrorDomain interface ShopErrors {}").options("-A" + option);

    assertThat(project.texts(Tool.JAVAC)).contains("error [errc:option] The option -A" + text);
  }

  @Test
  void optionsCauseNoWarningInACompileWithoutDomains() {
    Project project =
        new Project(folder)
            .source("class Plain {}")
            .options(
                "-Aerrc.lockDir=locks",
                "-processor",
                ErrcProcessor.class.getName() + "," + OptionsProcessor.class.getName());

    assertThat(project.compile(Tool.JAVAC)).isEmpty();
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_19, disabledReason = "Later JDKs do not compile for Java 7.")
  void anOldTargetGivesOneError(@TempDir Path root) {
    List<String> texts =
        new Project(root)
            .release(7)
            .source(
                "@ErrorDomain interface ShopErrors { @Error(code = 1, message = \"a\") void one(); }")
            .source("@ErrorDomain interface ZooErrors {}")
            .texts(Tool.JAVAC);

    assertThat(texts)
        .containsExactly(
            "error [errc:old-target] errc generates code for Java 8 or later, and this compile is for Java 7. Compile with --release 8 or later.");
  }
}
