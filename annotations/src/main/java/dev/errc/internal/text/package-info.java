/** Templates, ids and other text. */
@NullMarked
package dev.errc.internal.text;

import org.jspecify.annotations.NullMarked;
