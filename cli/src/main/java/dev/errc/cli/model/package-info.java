/** What the stages of an import hand to each other. */
@NullMarked
package dev.errc.cli.model;

import org.jspecify.annotations.NullMarked;
