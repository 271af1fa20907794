/** What a catalog exports to C++ and TypeScript, and the names that it has there. */
@NullMarked
package dev.errc.processor.model.export;

import org.jspecify.annotations.NullMarked;
