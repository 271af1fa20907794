/** The rules for translation files. */
@NullMarked
package dev.errc.processor.check.translation;

import org.jspecify.annotations.NullMarked;
