package dev.errc.processor.read.files;

import dev.errc.processor.model.Names;
import dev.errc.processor.model.lock.Lock;
import dev.errc.processor.model.lock.LockFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses one lock file of any format. {@code docs/drift.md} describes them. */
final class LockParser {
  private static final Pattern CONFLICT = Pattern.compile("(?:<{7}|={7}|>{7}|\\|{7}).*");
  private static final Pattern FORMAT = Pattern.compile("format\\s+(\\d{1,9})");
  private static final Pattern OWNER = Pattern.compile("interface\\s+(\\S+)");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?s)(?<code>-?\\d{1,10})(?<retired>\\s++retired)?"
              + "(?:\\s++(?<names>[^\\s()]++)\\s*+\\((?<parameters>[^()]*+)\\)"
              + "(?::\\s*+(?<kind>[A-Z_]++)\\s++(?<status>\\d{3}))?\\s++(?<id>.+))?");

  private final List<String> header = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final SortedMap<Integer, Lock.Entry> entries = new TreeMap<>();
  private int format;
  private String owner = "";

  /** It stops at the first bad line, since the rest cannot be trusted. */
  LockFile parse(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith("#")) {
        (owner.isEmpty() ? header : comments).add(line);
      } else if (!line.isEmpty()) {
        Optional<LockFile> refusal = accept(line, i + 1);
        if (refusal.isPresent()) {
          return refusal.get();
        }
      }
    }
    return owner.isEmpty()
        ? new LockFile.Damaged(
            Math.max(1, lines.size()), "the file ends before its format and interface lines")
        : new LockFile.Intact(
            new Lock(format, owner, List.copyOf(header), entries, List.copyOf(comments)));
  }

  /** Takes in one line, or says why the file cannot be read. */
  private Optional<LockFile> accept(String line, int number) {
    if (CONFLICT.matcher(line).matches()) {
      return Optional.of(new LockFile.Conflict(number));
    } else if (format == 0) {
      Matcher named = FORMAT.matcher(line);
      format = named.matches() ? Integer.parseInt(named.group(1)) : 0;
      return format > Lock.FORMAT
          ? Optional.of(new LockFile.Newer(number, format))
          : damagedIf(format == 0, number, "expected \"format " + Lock.FORMAT + "\"");
    } else if (owner.isEmpty()) {
      Matcher named = OWNER.matcher(line);
      owner = named.matches() ? named.group(1) : "";
      return damagedIf(owner.isEmpty(), number, "expected \"interface\" and a name");
    }
    Matcher parts = ENTRY.matcher(line);
    Lock.Entry entry = parts.matches() ? entryOf(parts) : null;
    if (entry == null) {
      String answer = format < Lock.FORMAT_WITH_ANSWERS ? "" : ": KIND STATUS";
      return damagedIf(
          true, number, "expected CODE NAME(PARAMETERS)" + answer + " ID, or CODE retired");
    }
    comments.clear();
    return damagedIf(
        entries.putIfAbsent(entry.code(), entry) != null,
        number,
        "code " + entry.code() + " has a line already");
  }

  private Lock.@Nullable Entry entryOf(Matcher parts) {
    long code = Long.parseLong(parts.group("code"));
    boolean retired = parts.group("retired") != null;
    boolean bare = parts.group("names") == null;
    List<String> names = bare ? List.of() : List.of(parts.group("names").split("\\|", -1));
    if (code != (int) code || (bare && !retired) || !names.stream().allMatch(Names::isIdentifier)) {
      return null;
    }
    return new Lock.Entry(
        (int) code,
        retired,
        names,
        bare ? "" : parts.group("parameters").replace(",", ", ").replaceAll("\\s+", " ").strip(),
        parts.group("kind") == null
            ? null
            : new Lock.Answer(parts.group("kind"), Integer.parseInt(parts.group("status"))),
        bare ? "" : parts.group("id"),
        List.copyOf(comments));
  }

  private static Optional<LockFile> damagedIf(boolean isDamaged, int line, String fault) {
    return isDamaged ? Optional.of(new LockFile.Damaged(line, fault)) : Optional.empty();
  }
}
