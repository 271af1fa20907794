package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompanionTest {
  private static final List<String> FIRST_TOUCHED =
      List.of("p.ShopErrc", "p.ShopCategory", "p.ShopCompanion", "p.ShopCategory$CompanionFields");
  private static final String WHOLE = "[{1=LOST, 2=LATE}, LATE, 2]";

  @TempDir Path folder;

  private Project shop() {
    return new Project(folder)
        .source(
            """
            package p; @ErrorDomain(companion = ShopCompanion.class) interface ShopErrors {
              @Error(code = 1, message = "a") void lost();
              @Error(code = 2, message = "b") void late();
            }""")
        .source(
            """
            package p; final class ShopCompanion {
              public static final Map<Integer, ShopErrc> BY_CODE = new TreeMap<>();
              public static final ShopErrc USUAL = ShopErrc.LATE;
              @Self("value") public int code;
              static { for (ShopErrc each : ShopErrc.values()) BY_CODE.put(each.value(), each); }
            }""")
        .source(
            "package p; class Main { static Object run() { return List.of(ShopErrc.BY_CODE, ShopErrc.USUAL, ShopErrc.LATE.code); } }");
  }

  private static String run(ClassLoader loader) throws Exception {
    java.lang.reflect.Method run = loader.loadClass("p.Main").getDeclaredMethod("run");
    run.setAccessible(true);
    return run.invoke(null).toString();
  }

  @ParameterizedTest
  @EnumSource(Tool.class)
  void theTablesAreWholeWhicheverClassIsTouchedFirst(Tool tool) throws Exception {
    Project project = shop().build(tool);

    for (String first : FIRST_TOUCHED) {
      try (URLClassLoader loader = project.loader()) {
        Class.forName(first, true, loader);
        assertThat(run(loader)).isEqualTo(WHOLE);
      }
    }
  }

  @Test
  void threadsThatEachTouchAnotherClassAllFinish() throws Exception {
    Project project = shop().build(Tool.JAVAC);

    for (int round = 0; round < 50; round++) {
      try (URLClassLoader loader = project.loader()) {
        CyclicBarrier start = new CyclicBarrier(FIRST_TOUCHED.size());
        List<FutureTask<String>> results = new ArrayList<>();
        for (String first : FIRST_TOUCHED) {
          Class.forName(first, false, loader);
          FutureTask<String> task =
              new FutureTask<>(
                  () -> {
                    start.await();
                    Class.forName(first, true, loader);
                    return run(loader);
                  });
          results.add(task);
          Thread thread = new Thread(task);
          thread.setDaemon(true);
          thread.start();
        }
        for (FutureTask<String> result : results) {
          assertThat(result.get(1, TimeUnit.MINUTES)).isEqualTo(WHOLE);
        }
      }
    }
  }

  @Test
  void theKeyOfATranslationIsTheConstantIfThatIsNotTheMethodsName() throws Exception {
    Project project =
        new Project(folder)
            .source(
                "@ErrorDomain(locales = \"de\") interface ShopErrors { @Error(code = 1, message = \"a\", constant = \"E1\") void lost(); }")
            .source(
                "class Main { static Object run() { return new ShopException.E1().errorMessage(Locale.GERMAN); } }");

    assertThat(
            project.resource("ShopErrors_de.properties", "lost = Weg").texts(Tool.JAVAC).toString())
        .contains("errc:unknown-key");
    assertThat(
            project.resource("ShopErrors_de.properties", "E1 = Weg").build(Tool.JAVAC).run("Main"))
        .isEqualTo("Weg");
  }
}
