/** The rules that domains, conditions and catalogs share. */
@NullMarked
package dev.errc.processor.check.common;

import org.jspecify.annotations.NullMarked;
