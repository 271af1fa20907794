/**
 * The importer. It reads a catalogue as a {@code Table} of rows and columns, decides what each
 * column becomes in a {@code Conversion}, and writes the declaration, its bridge and its
 * translations.
 */
@NullMarked
package dev.errc.cli;

import org.jspecify.annotations.NullMarked;
