package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Edits a domain at random, and sometimes updates its lock. An edit that is refused is undone. */
class LockHistoryTest {
  private static final List<String> NAMES = List.of("A", "B", "C", "D", "E", "F", "G");

  /** One error. Its first name is its constant, and the rest are aliases. */
  private record Entry(List<String> names, String id, boolean sensitive) {
    /** What a category finds it by. */
    List<String> keys(int code) {
      return Stream.concat(names.stream(), Stream.of(id.isEmpty() ? "shop:" + code : id)).toList();
    }
  }

  private record Version(Map<Integer, Entry> errors, Set<Integer> retired) {
    String source() {
      StringBuilder source =
          new StringBuilder("@ErrorDomain(subtypes = false, retired = {")
              .append(retired.stream().map(String::valueOf).collect(joining(", ")))
              .append("}) interface ShopErrors {\n");
      errors.forEach(
          (code, error) ->
              source.append(
                  "@Error(code = %d, message = \"a\", id = \"%s\", aliases = {%s}) void %s(%s int a);\n"
                      .formatted(
                          code,
                          error.id,
                          error.names.stream()
                              .skip(1)
                              .map(name -> '"' + name + '"')
                              .collect(joining(", ")),
                          error.names.get(0),
                          error.sensitive ? "@Sensitive" : "")));
      return source + "}";
    }

    Version edited(Random random) {
      Version next = new Version(new TreeMap<>(errors), new TreeSet<>(retired));
      int code = 1 + random.nextInt(5);
      String name = NAMES.get(random.nextInt(NAMES.size()));
      String id =
          List.of("", "", "", "X", "Y", name, "shop:" + (1 + random.nextInt(5)))
              .get(random.nextInt(7));
      Entry old = next.errors.remove(code);
      if (old == null) {
        next.retired.remove(code);
        next.errors.put(code, new Entry(List.of(name), id, random.nextBoolean()));
        return next;
      }
      List<String> names = new ArrayList<>(old.names);
      switch (random.nextInt(9)) {
        case 0, 1 -> next.retired.add(code);
        case 2 -> next.errors.put(1 + random.nextInt(5), old);
        case 3 -> next.errors.put(code, new Entry(names, id, old.sensitive));
        case 4 -> next.errors.put(code, new Entry(names, old.id, !old.sensitive));
        case 5 -> {} // Removed without retiring.
        default -> {
          if (random.nextInt(3) == 0) {
            names.remove(random.nextInt(names.size()));
          }
          names.remove(name);
          names.add(random.nextInt(names.size() + 1), name);
          next.errors.put(code, new Entry(names, old.id, old.sensitive));
        }
      }
      return next;
    }
  }

  /** What the releases so far have promised. A release is an update that was accepted. */
  private static final class Promises {
    final Map<String, Integer> codesByKey = new HashMap<>();
    final Map<Integer, Entry> errors = new HashMap<>();
    final Set<Integer> retired = new HashSet<>();

    void assertKeptBy(Version version) {
      String source = version.source();
      version.errors.forEach(
          (code, error) -> {
            assertWithMessage(source).that(retired).doesNotContain(code);
            for (String key : error.keys(code)) {
              // Two errors that came with one key, one as a name and one as an id, both keep it.
              boolean hadIt = errors.containsKey(code) && errors.get(code).keys(code).contains(key);
              assertWithMessage(source)
                  .that(hadIt ? code : codesByKey.getOrDefault(key, code))
                  .isEqualTo(code);
            }
          });
      errors.forEach(
          (code, old) -> {
            if (!version.retired.contains(code)) {
              Entry now = version.errors.get(code);
              assertWithMessage(source).that(now).isNotNull();
              assertWithMessage(source)
                  .that(now.keys(code))
                  .containsAtLeastElementsIn(old.keys(code));
              assertWithMessage(source).that(now.sensitive || !old.sensitive).isTrue();
            }
          });
    }

    void add(Version version) {
      version.errors.forEach(
          (code, error) -> error.keys(code).forEach(key -> codesByKey.putIfAbsent(key, code)));
      errors.putAll(version.errors);
      retired.addAll(version.retired);
    }
  }

  @Property(seed = "11", tries = 12, shrinking = ShrinkingMode.OFF)
  void noNumberNameOrIdEverComesToMeanAnotherError(@ForAll long seed, @ForAll Tool tool)
      throws IOException {
    Random random = new Random(seed);
    Promises promises = new Promises();
    Path root = Files.createTempDirectory(Path.of("target"), "history");
    Path lock = root.resolve("locks/shop.lock");
    Version current = new Version(Map.of(), Set.of());
    int accepted = 0;
    for (int step = 0; step < 30; step++) {
      Version next = current.edited(random);
      if (next.errors.values().stream().map(error -> error.names.get(0)).distinct().count()
          < next.errors.size()) {
        continue; // Two methods of one name and signature are not Java.
      }
      boolean update = random.nextInt(3) > 0;
      String before = Files.exists(lock) ? Files.readString(lock) : "";
      List<String> texts = compile(tool, root, next, update);
      if (texts.stream().anyMatch(text -> text.startsWith("error"))) {
        assertThat(texts.stream().filter(text -> !text.matches("\\w+ \\[errc:(?!internal).*")))
            .isEmpty();
        assertThat(Files.exists(lock) ? Files.readString(lock) : "").isEqualTo(before);
        continue;
      }
      promises.assertKeptBy(next);
      current = next;
      accepted++;
      if (update) {
        promises.add(next);
      } else if (texts.isEmpty() || random.nextBoolean()) {
        // A compile warns exactly when an update would change the lock.
        assertThat(compile(tool, root, next, true)).isEmpty();
        assertWithMessage(next.source())
            .that(Files.readString(lock).equals(before))
            .isEqualTo(texts.isEmpty());
        promises.add(next);
      }
    }
    assertThat(accepted).isIn(com.google.common.collect.Range.closed(3, 27));
  }

  private static List<String> compile(Tool tool, Path root, Version version, boolean update)
      throws IOException {
    return new Project(Files.createTempDirectory(root, "build"))
        .source(version.source())
        .options(
            "-proc:only", "-Aerrc.lockDir=" + root.resolve("locks"), "-Aerrc.updateLock=" + update)
        .texts(tool);
  }
}
