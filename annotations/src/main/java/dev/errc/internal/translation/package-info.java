/** Translation files, and the choice among their languages. */
@NullMarked
package dev.errc.internal.translation;

import org.jspecify.annotations.NullMarked;
