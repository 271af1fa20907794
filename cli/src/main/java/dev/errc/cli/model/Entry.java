package dev.errc.cli.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One error of the new declaration.
 *
 * @param id its code as text, or null where codes are numbers
 * @param httpStatus null for none
 * @param text the value that the message was made from
 * @param translations the templates by language tag
 */
public record Entry(
    Table.Row row,
    String method,
    String constant,
    Value code,
    @Nullable Value id,
    @Nullable Value httpStatus,
    Value text,
    Message message,
    Map<String, String> translations) {
  public int number() {
    return code.whole().orElseThrow().intValue();
  }
}
