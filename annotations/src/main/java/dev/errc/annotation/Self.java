package dev.errc.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a {@linkplain ErrorDomain#companion companion}, marks what each constant of the enum has for
 * itself: an instance method, by its first parameter, or a field.
 *
 * <pre>{@code
 * final class ResultCodeCompanion {
 *   @Self("value") public int code;                     // constant.code
 *
 *   public static long getCode(@Self ResultCode self) { // constant.getCode()
 *     return self.value();
 *   }
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PARAMETER, ElementType.FIELD})
public @interface Self {
  /**
   * What a field holds: {@code value}, {@code id}, {@code message}, {@code httpStatus} or the name
   * of an attribute. By default it is the field's own name. A parameter takes none.
   */
  String value() default "";
}
