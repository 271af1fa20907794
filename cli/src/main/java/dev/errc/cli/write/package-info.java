/** The last stage: writes a {@code Plan} as a declaration, a companion and what they need. */
@NullMarked
package dev.errc.cli.write;

import org.jspecify.annotations.NullMarked;
