package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.SUCCESS;
import static org.gradle.testkit.runner.TaskOutcome.UP_TO_DATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Gradle.class)
class LocksTest {
  @Parameter Gradle gradle;
  private UserBuild build;

  @BeforeEach
  void createTheShop(@TempDir Path folder) throws IOException {
    build = UserBuild.java(folder, gradle).with("shop");
  }

  @Test
  void domainsAreCheckedOnceTheFolderExists() throws IOException {
    assertThat(build.succeeds("classes").getOutput()).doesNotContain("errc");

    Files.createDirectory(build.file("errc-locks"));

    assertThat(build.succeeds("classes").getOutput()).contains("[errc:unlocked]");
    assertThat(build.list("errc-locks")).isEmpty();
  }

  @Test
  void anUpdateWritesTheLocksThoughNothingHasChanged() throws IOException {
    build.succeeds("classes", "--build-cache");

    build.succeeds("updateErrcLocks", "--build-cache");
    assertThat(build.read(Shop.LOCK)).contains("2 TIMED_OUT(long millis)");

    BuildResult again = build.delete("errc-locks").succeeds("updateErrcLocks", "--build-cache");
    assertThat(again.getOutput()).contains("Reusing configuration cache");
    assertThat(build.read(Shop.LOCK)).contains("2 TIMED_OUT(long millis)");
  }

  @Test
  void anEditOfTheLockAloneIsChecked() throws IOException {
    build.succeeds("updateErrcLocks");
    build.succeeds("classes");
    build.write("errc-locks/README.md", "Commit these.");
    assertThat(build.succeeds("classes").task(":compileJava").getOutcome()).isEqualTo(UP_TO_DATE);

    build.edit(Shop.LOCK, "2 TIMED_OUT", "3 TIMED_OUT");

    assertThat(build.fails("classes")).contains("[errc:lock-renumbered]");
  }

  @Test
  void anUpdateRefusesABreak() throws IOException {
    build.succeeds("updateErrcLocks");
    String lock = build.read(Shop.LOCK);

    build.edit(Shop.DOMAIN, "code = 2", "code = 3");

    assertThat(build.fails("updateErrcLocks")).contains("[errc:lock-renumbered]");
    assertThat(build.read(Shop.LOCK)).isEqualTo(lock);
  }

  @Test
  void anUpdateWorksInOneInvocationWithBuildAndLombok() throws IOException {
    build
        .with("lombok")
        .append(
            "build.gradle",
            """
            dependencies {
              compileOnly 'org.projectlombok:lombok:1.18.48'
              annotationProcessor 'org.projectlombok:lombok:1.18.48'
            }
            tasks.withType(JavaCompile).configureEach {
              options.compilerArgs += ['-Xlint:all,-processing', '-Werror']
            }\
            """);

    build.succeeds("build", "updateErrcLocks");
    assertThat(build.list("errc-locks")).containsExactly("order.lock", "storage.lock");

    build.edit(
        Shop.DOMAIN, "millis);", "millis); @Error(code = 3, message = \"Full\") void full();");
    build.append(Shop.GERMAN, "full = Voll");
    assertThat(build.fails("build")).contains("[errc:unlocked]");
    BuildResult result = build.succeeds("updateErrcLocks", "build", "--no-configuration-cache");
    assertThat(result.task(":jar").getOutcome()).isEqualTo(SUCCESS);
    assertThat(build.read(Shop.LOCK)).contains("3 FULL()");
  }

  @Test
  void aDomainAmongTheTestsHasNoLock() throws IOException {
    build.with("test-domain");

    BuildResult result = build.succeeds("updateErrcLocks", "testClasses");

    assertThat(result.getOutput()).doesNotContain("[errc:");
    assertThat(build.list("build/classes/java/test/shop")).contains("FakeErrc.class");
    assertThat(build.list("errc-locks")).containsExactly("storage.lock");
  }
}
