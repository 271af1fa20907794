package dev.errc.processor.write;

import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Lock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes a lock file. */
public final class LockWriter {
  private LockWriter() {}

  public static void write(Path file, Lock lock, Findings findings) {
    WholeFile.write(file, text(lock), findings);
  }

  private static String text(Lock lock) {
    List<String> lines = new ArrayList<>(lock.header());
    lines.addAll(List.of("format " + Lock.FORMAT, "interface " + lock.owner(), ""));
    for (Lock.Entry entry : lock.entries().values()) {
      lines.addAll(entry.comments());
      String error =
          " " + String.join("|", entry.names()) + "(" + entry.parameters() + ") " + entry.id();
      lines.add(
          entry.code()
              + (entry.retired() ? " retired" : "")
              + (entry.names().isEmpty() ? "" : error));
    }
    lines.addAll(lock.footer());
    return String.join("\n", lines).stripTrailing() + "\n";
  }
}
