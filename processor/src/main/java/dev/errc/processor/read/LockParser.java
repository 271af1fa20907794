package dev.errc.processor.read;

import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Lock;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Names;
import dev.errc.processor.model.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses one lock file. {@code docs/drift.md} gives the format. */
final class LockParser {
  private static final Pattern CONFLICT = Pattern.compile("(?:<{7}|={7}|>{7}|\\|{7}).*");
  private static final Pattern FORMAT = Pattern.compile("format\\s+(\\d{1,9})");
  private static final Pattern OWNER = Pattern.compile("interface\\s+(\\S+)");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?s)(?<code>-?\\d{1,10})(?<retired>\\s++retired)?"
              + "(?:\\s++(?<names>[^\\s()]++)\\s*+\\((?<parameters>[^()]*+)\\)\\s++(?<id>.+))?");

  private final Path file;
  private final Site site;
  private final Findings findings;
  private final List<String> header = new ArrayList<>();
  private final List<String> comments = new ArrayList<>();
  private final SortedMap<Integer, Lock.Entry> entries = new TreeMap<>();
  private int format;
  private String owner = "";

  LockParser(Path file, Site site, Findings findings) {
    this.file = file;
    this.site = site;
    this.findings = findings;
  }

  /**
   * The lock, or nothing after a finding. It stops at the first, since the rest cannot be trusted.
   */
  Optional<Lock> parse(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.startsWith("#")) {
        (owner.isEmpty() ? header : comments).add(line);
      } else if (!line.isEmpty() && !accept(line, i + 1)) {
        return Optional.empty();
      }
    }
    if (owner.isEmpty()) {
      damaged(Math.max(1, lines.size()), "the file ends before its format and interface lines");
      return Optional.empty();
    }
    return Optional.of(
        new Lock(format, owner, List.copyOf(header), entries, List.copyOf(comments)));
  }

  private boolean accept(String line, int number) {
    if (CONFLICT.matcher(line).matches()) {
      findings.add(Mistake.LOCK_CONFLICT, site, file, number);
      return false;
    } else if (format == 0) {
      return acceptFormat(line, number);
    } else if (owner.isEmpty()) {
      Matcher named = OWNER.matcher(line);
      owner = named.matches() ? named.group(1) : "";
      return !owner.isEmpty() || damaged(number, "expected \"interface\" and a name");
    }
    return acceptEntry(line, number);
  }

  private boolean acceptFormat(String line, int number) {
    Matcher named = FORMAT.matcher(line);
    int version = named.matches() ? Integer.parseInt(named.group(1)) : 0;
    if (version > Lock.FORMAT) {
      findings.add(Mistake.LOCK_FORMAT, site, file, number, version, Lock.FORMAT);
      return false;
    }
    format = version;
    return format > 0 || damaged(number, "expected \"format " + Lock.FORMAT + "\"");
  }

  private boolean acceptEntry(String line, int number) {
    Matcher parts = ENTRY.matcher(line);
    Lock.Entry entry = parts.matches() ? entryOf(parts) : null;
    if (entry == null) {
      return damaged(number, "expected CODE NAME(PARAMETERS) ID, or CODE retired");
    }
    comments.clear();
    return entries.putIfAbsent(entry.code(), entry) == null
        || damaged(number, "code " + entry.code() + " has a line already");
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
        bare ? "" : parts.group("id"),
        List.copyOf(comments));
  }

  private boolean damaged(int number, String fault) {
    findings.add(Mistake.LOCK_DAMAGED, site, file, number, fault);
    return false;
  }
}
