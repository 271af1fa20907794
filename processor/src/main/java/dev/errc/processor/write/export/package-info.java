/** Writes a catalog in other languages: a C++ header and a TypeScript module. */
@NullMarked
package dev.errc.processor.write.export;

import org.jspecify.annotations.NullMarked;
