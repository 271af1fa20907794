package dev.errc.cli.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a column's values are in the declaration, and how the old enum's code gets them back.
 *
 * @param getter the generated enum's method that has them: {@code value}, {@code id}, {@code
 *     message}, {@code httpStatus} or an attribute
 * @param language the tag to give to {@code message}, or else empty
 * @param style the old placeholders, which a text must get back
 * @param override an attribute that has the old value wherever it is not that attribute's usual one
 * @param isEmptyNull whether an empty text stands for null, which no annotation can hold
 * @param exceptions by constant, the values that only code can give
 * @param isField whether the enum keeps the old field, as a {@code @Self} field
 */
public record Storage(
    String getter,
    String language,
    Placeholders style,
    Plan.@Nullable Attribute override,
    boolean isEmptyNull,
    Map<String, Value> exceptions,
    boolean isField) {
  /** The getter gives the values as they were. */
  public static Storage in(String getter, boolean isField) {
    return new Storage(getter, "", Placeholders.NONE, null, false, Map.of(), isField);
  }

  public boolean isDirect() {
    return language.isEmpty()
        && style == Placeholders.NONE
        && override == null
        && !isEmptyNull
        && exceptions.isEmpty();
  }
}
