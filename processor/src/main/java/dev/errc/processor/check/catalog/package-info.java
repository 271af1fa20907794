/** The rules for an {@code @ErrorCatalog} and its exports. */
@NullMarked
package dev.errc.processor.check.catalog;

import org.jspecify.annotations.NullMarked;
