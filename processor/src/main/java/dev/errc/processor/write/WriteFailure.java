package dev.errc.processor.write;

import dev.errc.processor.model.Site;

/** A file that could not be written. */
public sealed interface WriteFailure {
  /** The file system said no. */
  record Refused(Site site, String file, String cause) implements WriteFailure {}

  /** The compiler has an older version of the type among its inputs, and will not replace it. */
  record Outdated(Site site, String type) implements WriteFailure {}
}
