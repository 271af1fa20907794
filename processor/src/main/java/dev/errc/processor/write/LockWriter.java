package dev.errc.processor.write;

import dev.errc.processor.model.lock.Lock;
import java.util.ArrayList;
import java.util.List;

/** Spells a lock file, in the newest format. */
final class LockWriter {
  private LockWriter() {}

  static String text(Lock lock) {
    List<String> lines = new ArrayList<>(lock.header());
    lines.addAll(List.of("format " + Lock.FORMAT, "interface " + lock.owner(), ""));
    for (Lock.Entry entry : lock.entries().values()) {
      lines.addAll(entry.comments());
      String error =
          " "
              + String.join("|", entry.names())
              + "("
              + entry.parameters()
              + ")"
              + (entry.answer() == null ? "" : ": " + entry.answer())
              + " "
              + entry.id();
      lines.add(
          entry.code()
              + (entry.retired() ? " retired" : "")
              + (entry.names().isEmpty() ? "" : error));
    }
    lines.addAll(lock.footer());
    return String.join("\n", lines).stripTrailing() + "\n";
  }
}
