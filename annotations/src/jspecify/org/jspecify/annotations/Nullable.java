package org.jspecify.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A stand-in: see the package's comment. */
@Target(ElementType.TYPE_USE)
public @interface Nullable {}
