/**
 * Stand-ins for JSpecify's annotations, which the jars for Java 8 are compiled against. They are
 * never shipped.
 *
 * <p>JSpecify's own are kept at run time, and Java 8's reflection then fails either way: on a type
 * annotation whose class is absent, and on the declaration of {@code NullMarked} if it is present.
 * These have the same names, but stay in the class file only. Compilers and IDEs read them there.
 */
package org.jspecify.annotations;
