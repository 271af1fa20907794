/** The rules for what a domain may change once it is locked. */
@NullMarked
package dev.errc.processor.check.lock;

import org.jspecify.annotations.NullMarked;
