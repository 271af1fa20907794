/** The rules for an {@code @ErrorDomain}. */
@NullMarked
package dev.errc.processor.check.domain;

import org.jspecify.annotations.NullMarked;
