/**
 * What the compiler knows of the program and its files. The differences between javac, the Eclipse
 * compiler and the build tools that wrap them stay in this package.
 */
@NullMarked
package dev.errc.processor.compiler;

import org.jspecify.annotations.NullMarked;
