/** The command {@code compare}: it runs two versions of an enum, and lists how they differ. */
@NullMarked
package dev.errc.cli.compare;

import org.jspecify.annotations.NullMarked;
