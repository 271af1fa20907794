package dev.errc.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A declaration's documentation, as Javadoc that is valid in any file.
 *
 * @param parameters the text of each {@code @param}
 * @param tags the {@code @see} and {@code @since} tags, each with a line feed before it
 */
public record Doc(
    String description,
    Map<String, String> parameters,
    String tags,
    @Nullable Deprecation deprecation) {
  /** What {@code @Deprecated} and the {@code @deprecated} tag say. Absent texts are empty. */
  public record Deprecation(String since, boolean forRemoval, String reason) {
    /** What the annotation says, such as "Deprecated since 2.0". */
    public String summary() {
      return "Deprecated"
          + (since.isEmpty() ? "" : " since " + since)
          + (forRemoval ? ", for removal" : "");
    }

    /** The reason on one line, without Javadoc's markup. */
    public String plainReason() {
      return PlainText.of(reason).replace('\n', ' ');
    }
  }
}
