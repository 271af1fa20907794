/** The rules for a domain's {@code companion}. */
@NullMarked
package dev.errc.processor.check.companion;

import org.jspecify.annotations.NullMarked;
