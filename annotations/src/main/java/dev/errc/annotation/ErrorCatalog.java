package dev.errc.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface that lists domains which ship together, from this module or from jars. The
 * compile fails if their names or ids collide. From {@code ShopCatalog}, the processor generates
 * {@code ShopRegistry.INSTANCE}, an {@link dev.errc.ErrorRegistry}, and a reference page, {@code
 * ShopCatalog.html}.
 *
 * <pre>
 * &#64;ErrorCatalog(domains = {StorageErrors.class, PaymentErrors.class}, uniqueCodes = true)
 * public interface ShopCatalog {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ErrorCatalog {
  /** Interfaces marked {@link ErrorDomain}. */
  Class<?>[] domains();

  /** If true, no two domains may share a number: as a code, a retired code or part of a range. */
  boolean uniqueCodes() default false;

  /**
   * The start of the generated names. By default, the interface's name less a trailing {@code
   * Catalog} or {@code ErrorCatalog}.
   */
  String prefix() default "";

  /** The other languages to write the catalog in, each as one file beside the reference page. */
  Export[] exports() default {};

  /**
   * More interfaces marked {@link ErrorConditions}, for the page and the exports. Those that an
   * error of the catalog names are there already.
   */
  Class<?>[] conditions() default {};
}
