package dev.errc.processor.read;

import dev.errc.processor.model.Advice;
import dev.errc.processor.model.Findings;
import dev.errc.processor.model.Mistake;
import dev.errc.processor.model.Options;
import dev.errc.processor.model.Site;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the {@code -Aerrc} options. A mistyped one is an error, because it would turn a check off.
 */
public final class OptionsReader {
  private OptionsReader() {}

  public static Options read(Map<String, String> given, Findings findings) {
    for (String name : new TreeSet<>(given.keySet())) {
      if (name.startsWith("errc.") && !Options.NAMES.contains(name)) {
        String advice =
            Advice.nearest(name, Options.NAMES, "%s", "Use one of " + Options.NAMES + ".");
        findings.add(Mistake.OPTION, Site.NOWHERE, name, "does not exist. " + advice);
      }
    }
    // An option with no value maps to null.
    String update =
        given.containsKey(Options.UPDATE_LOCK)
            ? Objects.requireNonNullElse(given.get(Options.UPDATE_LOCK), "true")
            : "false";
    boolean updateLock = update.equalsIgnoreCase("true");
    if (!updateLock && !update.equalsIgnoreCase("false")) {
      findings.add(
          Mistake.OPTION,
          Site.NOWHERE,
          Options.UPDATE_LOCK,
          "is \"" + update + "\". Use true or false.");
    } else if (updateLock && !given.containsKey(Options.LOCK_DIR)) {
      findings.add(
          Mistake.OPTION,
          Site.NOWHERE,
          Options.UPDATE_LOCK,
          "has nowhere to write. Add -Aerrc.lockDir=DIR.");
    }
    Path lockDir = folderIfGiven(given, Options.LOCK_DIR, findings);
    List<Path> resources =
        given.containsKey(Options.RESOURCES)
            ? Stream.of(valueOf(given, Options.RESOURCES).split(File.pathSeparator))
                .flatMap(value -> Stream.ofNullable(folder(Options.RESOURCES, value, findings)))
                .toList()
            : List.of();
    return new Options(
        lockDir, updateLock, resources, folderIfGiven(given, Options.EXPORT_DIR, findings));
  }

  private static @Nullable Path folderIfGiven(
      Map<String, String> given, String name, Findings findings) {
    return given.containsKey(name) ? folder(name, valueOf(given, name), findings) : null;
  }

  private static String valueOf(Map<String, String> given, String name) {
    return Objects.requireNonNullElse(given.get(name), "");
  }

  private static @Nullable Path folder(String name, String value, Findings findings) {
    Path folder;
    try {
      folder = value.isBlank() || Files.isRegularFile(Path.of(value)) ? null : Path.of(value);
    } catch (InvalidPathException malformed) {
      folder = null;
    }
    if (folder == null) {
      findings.add(
          Mistake.OPTION, Site.NOWHERE, name, "is \"" + value + "\". Use the path of a folder.");
    }
    return folder;
  }
}
