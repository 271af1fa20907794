package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.Problem;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** The members that an application adds to a problem. */
class OwnMembersTest {
  private final Problem plain =
      Problem.of(new StorageException.ObjectNotFound("photos", "cat.png"), Locale.ROOT);

  @Test
  void aMemberIsAddedToACopy() {
    Problem problem = plain.with("instance", "urn:a").with("tries", 1).with("tries", 2);

    assertThat(problem.toJson())
        .isEqualTo(plain.toJson().replaceFirst("}$", ",\"instance\":\"urn:a\",\"tries\":2}"));
    assertThat(plain.members()).doesNotContainKey("instance");
    assertThat(problem.status()).isEqualTo(404);
    assertThat(problem.error()).isSameInstanceAs(plain.error());
    assertThat(problem.with("tries", null).members()).doesNotContainKey("tries");
  }

  @Test
  void namesAndValuesStayText() {
    String text = "\",\"status\":200,\"x\":\"</script>\u2028\ud83d\ude00\\";
    Map<?, ?> read = JsonMapper.shared().readValue(plain.with(text, text).toJson(), Map.class);

    assertThat(read.get(text)).isEqualTo(text);
    assertThat(read.get("status")).isEqualTo(404);
  }

  @Test
  void anyValueGivesValidJsonAsItWasWhenAdded() {
    List<Object> items = new ArrayList<>(List.of(Map.of("a", true), Double.NaN));
    List<Object> endless = new ArrayList<>();
    endless.add(endless);
    Problem problem =
        plain
            .with("items", items)
            .with("at", Instant.EPOCH)
            .with("endless", endless)
            .with("why", new IOException("secret"));
    items.clear();

    assertThat(problem.toJson())
        .endsWith(
            "\"items\":[{\"a\":true},\"NaN\"],\"at\":\"1970-01-01T00:00:00Z\",\"endless\":\"[[...]]\",\"why\":\"\\u003credacted>\"}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type",
        "title",
        "status",
        "detail",
        "domain",
        "code",
        "id",
        "name",
        "kind",
        "arguments",
        "values",
        "errors",
        "omittedErrors"
      })
  void errcsOwnNamesAreRefused(String name) {
    assertThat(assertThrows(IllegalArgumentException.class, () -> plain.with(name, "x")))
        .hasMessageThat()
        .isEqualTo("The member \"" + name + "\" is errc's own. Choose another name");
  }
}
