/** Lock files: what each domain has promised in earlier releases. */
@NullMarked
package dev.errc.processor.model.lock;

import org.jspecify.annotations.NullMarked;
