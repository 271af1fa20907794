package dev.errc.gradle;

import org.gradle.api.file.DirectoryProperty;

/**
 * The {@code errc} block of a build script. Both settings are optional.
 *
 * <pre>{@code
 * errc {
 *     lockDir = layout.projectDirectory.dir("errc-locks")
 *     exportDir = layout.projectDirectory.dir("web")
 * }
 * }</pre>
 */
public interface ErrcExtension {
  /**
   * The folder of the lock files, {@code errc-locks} by default. Once it exists, the domains of the
   * main source set are checked against it. The task {@code updateErrcLocks} writes it.
   */
  DirectoryProperty getLockDir();

  /** Where {@code assemble} leaves the C++ headers and TypeScript modules. There is no default. */
  DirectoryProperty getExportDir();
}
