/** What can be wrong with a declaration, and the words for it. */
@NullMarked
package dev.errc.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
