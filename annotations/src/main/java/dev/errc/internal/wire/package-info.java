/** The members of a problem, and an error's arguments in them. */
@NullMarked
package dev.errc.internal.wire;

import org.jspecify.annotations.NullMarked;
