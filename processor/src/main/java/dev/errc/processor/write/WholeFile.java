package dev.errc.processor.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.errc.processor.model.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;

/**
 * Writes a file outside the compiler's folders. It is written beside its place, and moved there
 * only when it is whole.
 */
final class WholeFile {
  private WholeFile() {}

  /** A file that has this text already keeps its time, so that no other build is set off. */
  static Optional<WriteFailure> write(Path file, String text) {
    if (hasText(file, text)) {
      return Optional.empty();
    }
    Path draft = file.resolveSibling(".errc-" + UUID.randomUUID());
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      draft = target.resolveSibling(draft.getFileName());
      Path folder = requireNonNull(draft.toAbsolutePath().getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.writeString(draft, text, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      return Optional.empty();
    } catch (IOException failure) {
      String leftOver =
          !Files.exists(draft) || draft.toFile().delete() ? "" : ", and " + draft + " is left over";
      return Optional.of(
          new WriteFailure.Refused(Site.NOWHERE, file.toString(), failure + leftOver));
    }
  }

  private static boolean hasText(Path file, String text) {
    byte[] wanted = text.getBytes(UTF_8);
    try {
      return Files.size(file) == wanted.length && Arrays.equals(Files.readAllBytes(file), wanted);
    } catch (IOException absentOrUnreadable) {
      return false;
    }
  }
}
