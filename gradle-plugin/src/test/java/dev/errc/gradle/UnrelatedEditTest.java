package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UnrelatedEditTest {
  private static final String CLASSES = "build/classes/java/main/shop";

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Gradle.class)
  void atMostFiveClassesAreRecompiledWithLocksTranslationsAndExports(Gradle gradle)
      throws IOException {
    UserBuild build =
        UserBuild.java(folder, gradle)
            .with("shop")
            .append("build.gradle", "errc.exportDir = file('web')");
    for (int i = 0; i < 10; i++) {
      build.write(
          "src/main/java/shop/Other" + i + ".java", "package shop; class Other" + i + " {}");
    }
    build.succeeds("updateErrcLocks");
    build.succeeds("assemble");
    Map<String, FileTime> before = classTimes(build);

    build.edit("src/main/java/shop/Other0.java", "{}", "{ int count; }").succeeds("assemble");

    Map<String, FileTime> recompiled = classTimes(build);
    recompiled.entrySet().removeAll(before.entrySet());
    assertThat(recompiled).containsKey("Other0.class");
    assertThat(recompiled.size()).isAtMost(5);
  }

  private static Map<String, FileTime> classTimes(UserBuild build) throws IOException {
    Map<String, FileTime> times = new HashMap<>();
    for (String name : build.list(CLASSES)) {
      if (name.endsWith(".class")) {
        times.put(name, Files.getLastModifiedTime(build.file(CLASSES).resolve(name)));
      }
    }
    return times;
  }
}
