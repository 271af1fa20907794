/**
 * Generates Java. Each writer builds its type from JavaPoet's specs, and {@code JavaPrinter} alone
 * turns specs into text.
 */
@NullMarked
package dev.errc.processor.write.java;

import org.jspecify.annotations.NullMarked;
