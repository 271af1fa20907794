/** Writes JSON, and reads Java values out of what a parser made of it. */
@NullMarked
package dev.errc.internal.json;

import org.jspecify.annotations.NullMarked;
