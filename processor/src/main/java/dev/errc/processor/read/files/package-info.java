/** Reads what is not Java: the options, the translations and the locks. It reports nothing. */
@NullMarked
package dev.errc.processor.read.files;

import org.jspecify.annotations.NullMarked;
