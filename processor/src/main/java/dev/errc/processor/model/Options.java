package dev.errc.processor.model;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The processor's options. One whose value is of no use counts as not given.
 *
 * @param given every option that starts with {@code errc.}, as it was written
 */
public record Options(
    SortedMap<String, String> given,
    @Nullable Path lockDir,
    boolean updateLock,
    List<Path> resources,
    @Nullable Path exportDir) {

  /** The folder that a value names. It need not exist yet, but it must not be a file. */
  public static Optional<Path> folder(String value) {
    try {
      return value.isBlank() || Files.isRegularFile(Path.of(value))
          ? Optional.empty()
          : Optional.of(Path.of(value));
    } catch (InvalidPathException malformed) {
      return Optional.empty();
    }
  }
}
