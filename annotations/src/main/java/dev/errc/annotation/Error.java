package dev.errc.annotation;

import dev.errc.ErrorKind;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares one error of an {@link ErrorDomain}. The method's parameters are the error's arguments,
 * and a last parameter that is a {@link Throwable} is its cause.
 *
 * <pre>
 * &#64;Error(code = 2, message = "No answer in {millis} ms", kind = ErrorKind.DEADLINE_EXCEEDED)
 * void timedOut(long millis);
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@SuppressWarnings({"JavaLangClash", "AvoidCommonTypeNames"}) // Why the package is a separate one.
public @interface Error {
  /** The error's number, unique in its domain. */
  int code();

  /**
   * The message's template. <code>{name}</code> stands for a parameter, <code>{{</code> and <code>
   * }}</code> for braces, and nothing else is special.
   */
  String message();

  /** The error's default condition. */
  ErrorKind kind() default ErrorKind.UNKNOWN;

  /** More conditions that the error is equivalent to: interfaces marked {@link Condition}. */
  Class<?>[] conditions() default {};

  /** What the reader can do about the error, as plain text. */
  String help() default "";

  /**
   * Another system's spelling of the code, such as {@code "0A01"}. It replaces the formatted id.
   */
  String id() default "";

  /** Other constant names for the same error, such as the one it had before a rename. */
  String[] aliases() default {};

  /**
   * If false, the error's exceptions capture no stack trace. They are then cheap enough to make
   * each time. Do not keep one in a constant: Reactor and try-with-resources add suppressed
   * exceptions to it.
   */
  boolean stackTrace() default true;

  /** The HTTP status, from 400 to 599. By default, the kind's. */
  int httpStatus() default 0;

  /** The constant's exact name, where the one from the method's name will not do. */
  String constant() default "";
}
