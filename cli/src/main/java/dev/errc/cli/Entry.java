package dev.errc.cli;

import dev.errc.processor.model.Names;
import java.util.Map;

/**
 * One error of the new declaration.
 *
 * @param alias the row's name if its constant had to get another, or else empty
 * @param httpStatus 0 for none
 * @param translations the templates by language tag
 */
record Entry(
    Table.Row row,
    String method,
    String alias,
    int code,
    String id,
    int httpStatus,
    Message message,
    Map<String, String> translations) {
  String constant() {
    return Names.constant(method);
  }
}
