/** Captures an argument when its error is made, and decides who may see it. */
@NullMarked
package dev.errc.internal.argument;

import org.jspecify.annotations.NullMarked;
