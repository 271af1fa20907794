package dev.errc.processor.check.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errc.processor.diagnostic.Findings;
import dev.errc.processor.diagnostic.Mistake;
import dev.errc.processor.model.Limits;
import dev.errc.processor.model.Site;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Checks that a generated file can have its name. */
public final class FileNameCheck {
  private FileNameCheck() {}

  public static boolean check(String name, Site site, Findings findings) {
    int bytes = name.getBytes(UTF_8).length;
    if (bytes > Limits.FILE_NAME_BYTES) {
      findings.add(Mistake.FILE_NAME_TOO_LONG, site, name.substring(0, 60) + "...", bytes);
      return false;
    }
    if (bytes != name.length() && !isEncodable(name)) {
      findings.add(Mistake.UNWRITABLE_NAME, site, name);
      return false;
    }
    return true;
  }

  private static boolean isEncodable(String name) {
    try {
      return Path.of(name).toString().equals(name);
    } catch (InvalidPathException unmappable) {
      return false;
    }
  }
}
