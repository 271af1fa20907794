package dev.errc.processor.write;

import static java.util.Objects.requireNonNull;

import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * Writes a file outside the compiler's folders. It is written beside its place, and moved there
 * only when it is whole.
 */
public final class WholeFile {
  private WholeFile() {}

  public static void write(Path file, String text, Findings findings) {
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
    } catch (IOException failure) {
      String leftOver =
          !Files.exists(draft) || draft.toFile().delete() ? "" : ", and " + draft + " is left over";
      findings.add(Mistake.IO_FAILURE, Site.NOWHERE, "write " + file, failure + leftOver);
    }
  }
}
