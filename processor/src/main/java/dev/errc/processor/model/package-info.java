/** What was declared, as immutable records. */
@NullMarked
package dev.errc.processor.model;

import org.jspecify.annotations.NullMarked;
