package dev.errc.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an annotation of your own as a column of a domain's errors. It must have one member, {@code
 * value}: a primitive, {@code String}, enum or {@code Class}. The generated enum gets a method of
 * the annotation's name, here {@code sqlState()}.
 *
 * <pre>
 * &#64;ErrorAttribute
 * &#64;interface SqlState {
 *   String value() default "HY000";
 * }
 * </pre>
 *
 * <p>An error has the value on its method, or else the one on its interface, or else the default.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.ANNOTATION_TYPE)
public @interface ErrorAttribute {}
