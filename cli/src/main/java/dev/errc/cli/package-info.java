/**
 * The command line. An import has three stages, which know the {@code model} and not each other:
 * {@code read} makes a {@code Table}, {@code decide} makes a {@code Plan} of it, and {@code write}
 * makes the files.
 */
@NullMarked
package dev.errc.cli;

import org.jspecify.annotations.NullMarked;
