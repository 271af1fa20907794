/** Writes files from the model. It knows no rule, and is given only what passed the checks. */
@NullMarked
package dev.errc.processor.write;

import org.jspecify.annotations.NullMarked;
