/** Writes the reference: JSON and Markdown for a domain, and an HTML page for a catalog. */
@NullMarked
package dev.errc.processor.write.reference;

import org.jspecify.annotations.NullMarked;
