/**
 * Turns the compiler's elements into the model. It takes a declaration as it is written, right or
 * wrong, and reports nothing: the rules are in {@code check}.
 */
@NullMarked
package dev.errc.processor.read;

import org.jspecify.annotations.NullMarked;
