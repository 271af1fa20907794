/**
 * Generates Java. Each writer builds its type from JavaPoet's specs, and {@code SourceText} turns
 * the type into a file.
 */
@NullMarked
package dev.errc.processor.write.java;

import org.jspecify.annotations.NullMarked;
