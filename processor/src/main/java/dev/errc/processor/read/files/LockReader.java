package dev.errc.processor.read.files;

import dev.errc.internal.translation.SavedText;
import dev.errc.processor.model.lock.Lock;
import dev.errc.processor.model.lock.LockFile;
import dev.errc.processor.model.lock.LockFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads the lock files of one folder. */
public final class LockReader {
  private LockReader() {}

  /** A folder that does not exist yet is empty. */
  public static LockFolder read(Path folder) {
    SortedMap<Path, LockFile> locks = new TreeMap<>();
    IOException failure = null;
    if (!Files.notExists(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + Lock.EXTENSION)) {
        for (Path file : files) {
          if (!Files.notExists(file)) { // A link may lead nowhere.
            locks.put(file, readFile(file));
          }
        }
      } catch (IOException unlisted) {
        failure = unlisted;
      }
    }
    return new LockFolder(folder, Collections.unmodifiableSortedMap(locks), failure);
  }

  private static LockFile readFile(Path file) {
    if (!Files.isRegularFile(file)) {
      return new LockFile.Unreadable(new IOException("It is no regular file"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new LockParser().parse(SavedText.lines(in));
    } catch (IOException failure) {
      return new LockFile.Unreadable(failure);
    }
  }
}
