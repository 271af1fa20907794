package dev.errc.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type that the processor wrote. Coverage and lint tools know it by its simple name. Unlike
 * the JDK's annotation, it needs no {@code java.compiler} module and stays in the class file, where
 * the next build finds it.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /** The generator. */
  String value();

  /** The qualified name of the interface that the type was generated from. */
  String from() default "";

  /**
   * A checksum of the interface's comments and parameter names. Build tools skip a compile while
   * the classes that it depends on are unchanged, and a catalog in another module must be exported
   * again when these change.
   */
  String checksum() default "";
}
