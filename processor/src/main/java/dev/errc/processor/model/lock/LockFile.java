package dev.errc.processor.model.lock;

import java.io.IOException;

/** What came of reading one lock file. Lines count from 1. */
public sealed interface LockFile {
  /** A file that was read whole. */
  record Intact(Lock lock) implements LockFile {}

  /** A file with the markers of a merge conflict. */
  record Conflict(int line) implements LockFile {}

  /** A file that a later errc wrote. */
  record Newer(int line, int format) implements LockFile {}

  /** A file with a line that does not follow the format. */
  record Damaged(int line, String fault) implements LockFile {}

  /** A file that could not be opened or read. */
  record Unreadable(IOException failure) implements LockFile {}
}
