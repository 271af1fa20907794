/**
 * The inside of the runtime. None of it is API. The packages below this one know nothing of codes,
 * categories or exceptions. The two classes in this one do, and stay here because streams name
 * them.
 */
@NullMarked
package dev.errc.internal;

import org.jspecify.annotations.NullMarked;
