package dev.errc.tests.existing;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.tests.docs.Page;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Runs the manual's companion for Jackson, on the README's domain. */
class StoredCodesTest {
  @Test
  void jacksonReadsNumbersNamesIdsAndAliases(@TempDir Path folder) throws Exception {
    List<String> examples = new Page(Path.of("../docs/companion.md")).blocks("java");
    Files.writeString(
        folder.resolve("StorageCompanion.java"),
        "import dev.errc.*; import java.util.*;" + examples.get(examples.size() - 1));
    Files.writeString(
        folder.resolve("StorageErrors.java"),
        Page.README
            .blocks("java")
            .get(0)
            .replace("name = \"storage\"", "companion = StorageCompanion.class")
            .replace("code = 2,", "code = 2, aliases = \"tooSlow\","));
    JsonMapper mapper = new JsonMapper();

    try (URLClassLoader loader = Compiled.from(folder, folder.resolve("classes")).loader()) {
      Class<?> errc = loader.loadClass("StorageErrc");
      for (String stored : List.of("2", "\"TIMED_OUT\"", "\"storage:2\"", "\"TOO_SLOW\"")) {
        assertThat(mapper.readValue(stored, errc).toString()).isEqualTo("TIMED_OUT");
      }
      assertThat(assertThrows(JacksonException.class, () -> mapper.readValue("0", errc)))
          .hasMessageThat()
          .contains("No storage error 0");
    }
  }
}
