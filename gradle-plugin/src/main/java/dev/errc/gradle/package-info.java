/**
 * The Gradle plugin {@code dev.errc}. Only {@link ErrcPlugin} and {@link ErrcExtension} are for
 * builds to use. Other types are public so that Gradle can create them.
 */
@NullMarked
package dev.errc.gradle;

import org.jspecify.annotations.NullMarked;
