package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.errc.ErrorCode;
import dev.errc.Problem;
import dev.errc.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an error keeps of an argument that is huge, deep or odd. */
class ArgumentTextTest {
  private static final int LIMIT = 65_536;

  private static String textOf(Object value) {
    return new StorageException.BadValue(value).errorMessage().substring("Bad value ".length());
  }

  private static Problem problemOf(Object value) {
    return Problem.of(new StorageException.BadValue(value), Locale.ROOT);
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // It is the argument under test.
  void aTextStopsAtTheLimitAndItsValueIsLeftOut() {
    String face = "\uD83D\uDE00";
    for (Object huge :
        List.of(
            new int[LIMIT],
            new StringBuilder("x".repeat(LIMIT + 1)),
            Map.of("a", "x".repeat(LIMIT)),
            Optional.of(face.repeat(LIMIT)),
            List.of(face.repeat(LIMIT)),
            List.of("x" + face.repeat(LIMIT)))) {
      assertThat(textOf(huge).length()).isAnyOf(LIMIT, LIMIT - 1);
      assertThat(textOf(huge)).endsWith("... <cut>");
      assertThat(textOf(huge)).doesNotContain("\uD83D.");
      assertThat(problemOf(huge).members()).doesNotContainKey("values");
    }
  }

  @Test
  void whatJustFitsIsWholeAndSoAreAStringAndAnAccessorsValue() {
    List<String> fits = List.of("x".repeat(LIMIT - 2));
    int[] huge = new int[LIMIT];

    assertThat(textOf(fits)).isEqualTo(fits.toString());
    assertThat(problemOf(fits).members()).containsEntry("values", Map.of("value", fits));
    assertThat(textOf("x".repeat(2 * LIMIT))).hasLength(2 * LIMIT);
    assertThat(new StorageException.BadValue(huge).value()).isSameInstanceAs(huge);
  }

  @Test
  void onlyTheStartOfAHugeListIsRead() {
    AtomicInteger reads = new AtomicInteger();
    List<String> huge =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            reads.incrementAndGet();
            return "";
          }

          @Override
          public int size() {
            return Integer.MAX_VALUE;
          }
        };

    assertThat(problemOf(Collections.unmodifiableList(huge)).toJson()).contains("cut>");
    assertThat(reads.get()).isLessThan(LIMIT);
  }

  @Test
  void deepNestingAndSharedPartsEnd() {
    Object deep = "x";
    Object wide = "x";
    for (int i = 0; i < 100_000; i++) {
      deep = List.of(deep);
      wide = i < 60 ? List.of(wide, wide) : wide;
    }

    assertThat(textOf(deep)).isEqualTo("[".repeat(64) + "[...]" + "]".repeat(64));
    assertThat(problemOf(deep).members()).doesNotContainKey("values");
    assertThat(textOf(wide)).hasLength(LIMIT);
  }

  @Test
  @SuppressWarnings("serial")
  void aCollectionThatMasksItsPartsIsNotOpened() {
    Map<String, String> masked =
        new HashMap<>(Map.of("password", "hunter2")) {
          @Override
          public String toString() {
            return "{password=***}";
          }
        };

    for (Object value : List.of(masked, List.of(masked), Collections.unmodifiableMap(masked))) {
      assertThat(textOf(value)).isEqualTo(value.toString());
      assertThat(problemOf(value).toJson()).doesNotContain("hunter2");
    }
  }

  @Test
  void anExceptionAnywhereInAnArgumentStaysOutOfItsProblemForGood() throws Exception {
    Exception secret = new IOException("hunter2");
    for (Object holder :
        List.of(
            Map.of(secret, 1), Map.entry(1, secret), Optional.of(secret), new Object[] {secret})) {
      List<Object> list = new ArrayList<>(List.of(holder));
      StorageException error = new StorageException.BadValue(list);
      list.clear();

      for (StorageException same :
          List.of(error, Serial.copy(error), FieldCopy.throughBytes(error))) {
        assertThat(same.errorMessage()).contains("hunter2");
        assertThat(Problem.of(same, Locale.ROOT).members())
            .containsAtLeast("detail", "Bad value <redacted>", "arguments", Map.of());
        assertThat(Problem.of(same, Locale.ROOT).toJson()).doesNotContain("hunter2");
      }
    }
  }

  @Test
  void theUsualHoldersOfAnExceptionStayOutOfAProblem() {
    StorageException secret = new StorageException.BadValue("hunter2");

    for (Object holder :
        List.of(
            Result.failure(secret),
            new AtomicReference<>(secret),
            CompletableFuture.failedFuture(secret))) {
      // That has the secret, except for a future of a newer JDK, which prints only the class.
      assertThat(textOf(holder)).isEqualTo(holder.toString());
      assertThat(problemOf(holder).members()).containsEntry("detail", "Bad value <redacted>");
      assertThat(problemOf(holder).toJson()).doesNotContain("hunter2");
    }
  }

  @Test
  void aCollectionThatCannotBeReadIsNamed() {
    List<Integer> whole = new ArrayList<>(List.of(1, 2));
    List<Integer> stale = whole.subList(0, 1);
    whole.clear();

    assertThat(textOf(stale)).endsWith("threw java.util.ConcurrentModificationException>");
    assertThat(problemOf(stale).members()).doesNotContainKey("values");
  }

  /** Run in a JVM with a small heap. */
  static final class HugeArguments {
    public static void main(String[] arguments) {
      for (Object huge : List.of(new byte[30 << 20], Collections.nCopies(50_000_000, "item"))) {
        String json = Problem.of(new StorageException.BadValue(huge), Locale.ROOT).toJson();
        System.out.println(json.length() < 3 * LIMIT);
      }
    }
  }

  @Test
  void hugeArgumentsFitInASmallHeap(@TempDir Path folder) throws Exception {
    String classPath =
        Jdk.locationOf(getClass()) + File.pathSeparator + Jdk.locationOf(ErrorCode.class);

    assertThat(
            Jdk.CURRENT.run(
                folder, "java", "-Xmx64m", "-cp", classPath, HugeArguments.class.getName()))
        .isEqualTo(new Jdk.Outcome(0, "true\ntrue\n"));
  }
}
