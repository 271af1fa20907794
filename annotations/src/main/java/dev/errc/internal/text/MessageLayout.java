package dev.errc.internal.text;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A domain's {@code messageFormat}: what an exception's {@code getMessage()} puts around a message.
 */
public final class MessageLayout {
  /** The placeholder of the error's own message. */
  public static final String MESSAGE = "message";

  /** The placeholders that a format may use. */
  public static final List<String> PLACEHOLDERS =
      Collections.unmodifiableList(Arrays.asList(MESSAGE, "id", "code", "name"));

  private final Template format;

  /** Takes a format that the processor has checked. */
  public MessageLayout(String format) {
    this.format = Template.parse(format);
  }

  /** The whole text for a message that is filled already. */
  public String apply(String message, String id, int code, String name) {
    return format.fill(PLACEHOLDERS, new String[] {message, id, Integer.toString(code), name});
  }

  /** One template for the whole text, so that an exception can build it in one go. */
  public Template around(Template message, String id, int code, String name) {
    return format.with(
        MESSAGE, message, PLACEHOLDERS, new String[] {"", id, Integer.toString(code), name});
  }
}
