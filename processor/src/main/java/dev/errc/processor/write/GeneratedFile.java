package dev.errc.processor.write;

import dev.errc.processor.model.Origin;
import javax.tools.StandardLocation;

/**
 * A file for the compiler to create.
 *
 * @param path relative to the output folder, with slashes
 */
public record GeneratedFile(StandardLocation location, String path, String text) {
  /** A file among the generated sources of a declaration's package. */
  public static GeneratedFile beside(Origin origin, String name, String text) {
    return new GeneratedFile(StandardLocation.SOURCE_OUTPUT, origin.pathOf(name), text);
  }
}
