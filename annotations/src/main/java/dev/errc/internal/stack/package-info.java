/** Reads and trims stack traces. */
@NullMarked
package dev.errc.internal.stack;

import org.jspecify.annotations.NullMarked;
