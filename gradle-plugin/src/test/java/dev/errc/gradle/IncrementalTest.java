package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.truth.StandardSubjectBuilder;
import dev.errc.gradle.TwoModules.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gradle recompiles little, and still comes to what a clean build does. */
class IncrementalTest {
  /** Set the environment variable to try the edits in another order. */
  private static final long SEED = Long.parseLong(System.getenv().getOrDefault("EDIT_SEED", "1"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"NEWEST, true", "NEWEST, false", "OLDEST, true", "OLDEST, false"})
  void anUnrelatedEditRecompilesAtMostFiveClasses(Gradle gradle, boolean plugin)
      throws IOException {
    TwoModules project =
        plugin
            ? TwoModules.withPlugin(folder, gradle)
            : TwoModules.withoutPlugin(folder, "plain", gradle);
    project.withUsers(40).build().succeeds("assemble");
    Map<String, FileTime> before = project.classTimes();

    project.build().edit(TwoModules.APP + "Unrelated.java", "Hello", "Hi").succeeds("assemble");

    Map<String, FileTime> written = project.classTimes();
    assertThat(written.keySet()).isEqualTo(before.keySet());
    written.entrySet().removeAll(before.entrySet());
    assertThat(written).containsKey("app/build/classes/java/main/shop/Unrelated.class");
    assertWithMessage("Recompiled %s", written.keySet()).that(written.size()).isAtMost(5);
  }

  @TestFactory
  Stream<DynamicTest> afterEachEditTheResultIsThatOfACleanBuild() throws IOException {
    TwoModules clean = TwoModules.withoutPlugin(folder, "clean", Gradle.NEWEST).withUsers(2);
    List<TwoModules> incremental =
        List.of(
            TwoModules.withPlugin(folder, Gradle.NEWEST).withUsers(2),
            TwoModules.withoutPlugin(folder, "without-plugin", Gradle.NEWEST).withUsers(2));
    Result first = clean.assemble();
    assertWithMessage(first.log())
        .that(first.files().keySet().stream().map(name -> name.replaceAll(".*\\.", "")).toList())
        .containsAtLeast("class", "java", "json", "md", "html", "hpp", "ts");
    for (TwoModules project : incremental) {
      assertSame(project, project.assemble(), first);
    }

    return Edit.sequence(SEED).stream()
        .map(edit -> dynamicTest(edit.name(), () -> check(edit, clean, incremental)));
  }

  private static void check(Edit edit, TwoModules clean, List<TwoModules> incremental)
      throws IOException {
    // All are built before any is judged, so that a failure leaves them in step for the next edit.
    edit.change().applyTo(clean.build());
    Result fresh = clean.assembleFromNothing();
    Map<TwoModules, Result> results = new LinkedHashMap<>();
    for (TwoModules project : incremental) {
      edit.change().applyTo(project.build());
      results.put(project, project.assemble());
    }

    StandardSubjectBuilder ofClean = assertWithMessage("The clean build:\n%s", fresh.log());
    ofClean.that(fresh.succeeded()).isEqualTo(!edit.diagnostic().startsWith("error"));
    ofClean.that(fresh.diagnostics().isEmpty()).isEqualTo(edit.diagnostic().isEmpty());
    fresh.diagnostics().forEach(text -> ofClean.that(text).startsWith(edit.diagnostic()));
    results.forEach((project, result) -> assertSame(project, result, fresh));
  }

  private static void assertSame(TwoModules project, Result actual, Result clean) {
    String name = project.build().root().getFileName().toString();
    StandardSubjectBuilder build = assertWithMessage("%s:\n%s", name, actual.log());
    build.that(actual.succeeded()).isEqualTo(clean.succeeded());
    build.that(actual.diagnostics()).containsExactlyElementsIn(clean.diagnostics());
    build.that(actual.files().keySet()).containsExactlyElementsIn(clean.files().keySet());
    clean
        .files()
        .forEach(
            (file, text) ->
                assertWithMessage("%s: %s", name, file)
                    .that(actual.files().get(file))
                    .isEqualTo(text));
  }
}
