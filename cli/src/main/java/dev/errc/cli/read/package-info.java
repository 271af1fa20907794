/** The first stage: reads sources and bundles into a {@code Table}, without running anything. */
@NullMarked
package dev.errc.cli.read;

import org.jspecify.annotations.NullMarked;
