package dev.errc.annotation;

import dev.errc.CodedException;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface whose methods declare errors. From {@code StorageErrors}, the processor
 * generates {@code StorageErrc}, {@code StorageCategory} and {@code StorageException}.
 *
 * <pre>
 * &#64;ErrorDomain(name = "storage")
 * public interface StorageErrors {
 *   &#64;Error(code = 1, message = "No object {key}")
 *   void objectNotFound(String key);
 * }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ErrorDomain {
  /**
   * The category's name, matching {@code [a-z][a-z0-9.-]*}. By default, the prefix in kebab case.
   */
  String name() default "";

  /**
   * The start of the generated names. By default, the interface's name less a trailing {@code
   * Errors}, {@code Error}, {@code ErrorCodes} or {@code ErrorDomain}.
   */
  String prefix() default "";

  /** The lowest code that the domain may use. */
  int min() default Integer.MIN_VALUE;

  /** The highest code that the domain may use. */
  int max() default Integer.MAX_VALUE;

  /** Codes that may never be used again. */
  int[] retired() default {};

  /**
   * How an id spells a code, such as {@code "STO-%04d"}: text around one {@code %d}, {@code %x} or
   * {@code %X}, which may have a zero-padded width. By default, {@code <name>:%d}.
   */
  String idFormat() default "";

  /** The simple name of the enum. By default, the prefix and {@code Errc}. */
  String enumName() default "";

  /**
   * More interfaces for the enum. Each abstract method must be one that the enum has: a method of
   * {@link dev.errc.ErrorCode}, or an {@link ErrorAttribute}'s.
   */
  Class<?>[] implementing() default {};

  /** If false, no exception class is generated, and a code gives a {@link CodedException}. */
  boolean exceptions() default true;

  /**
   * What {@code getMessage()} gives after any context, from {@code {message}}, {@code {id}}, {@code
   * {code}} and {@code {name}}.
   */
  String messageFormat() default "{message} [{id}]";

  /**
   * The superclass of the exceptions, checked or not. A constructor that takes the code is used
   * first, with the message, the cause or both in any order. Otherwise it needs one that takes a
   * {@code String}, nothing, or a {@code String} and a {@code Throwable}, which is given null.
   */
  Class<? extends Exception> base() default CodedException.class;

  /**
   * A class of the same package that gives the enum members of its own. Each static member that is
   * not private becomes the enum's, and the class's annotations go onto the enum. See {@link Self}.
   */
  Class<?> companion() default void.class;

  /** If false, one exception class has a static factory for each error, and no subtypes. */
  boolean subtypes() default true;

  /**
   * The language tags of the translations. For {@code "pt-BR"}, the resource {@code
   * StorageErrors_pt_BR.properties} in the interface's package holds the texts.
   */
  String[] locales() default {};

  /**
   * The language tag of the declared texts, such as {@code "en"}. With it, a server can choose the
   * best of a client's languages, and not only try the first.
   */
  String language() default "";

  /** The URL of an error's documentation, with {@code {id}}, {@code {code}} or {@code {name}}. */
  String docs() default "";
}
