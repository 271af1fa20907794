/** Every rule that a declaration must follow. {@code Checker} applies them in order. */
@NullMarked
package dev.errc.processor.check;

import org.jspecify.annotations.NullMarked;
