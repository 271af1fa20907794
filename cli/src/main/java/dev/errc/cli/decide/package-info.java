/** The second stage: decides what each row, column and method becomes, as a {@code Plan}. */
@NullMarked
package dev.errc.cli.decide;

import org.jspecify.annotations.NullMarked;
