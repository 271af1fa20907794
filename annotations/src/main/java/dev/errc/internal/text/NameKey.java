package dev.errc.internal.text;

import java.util.Locale;

/** What is left of a name without its case and underscores. No two errors of a domain share it. */
public final class NameKey {
  private NameKey() {}

  /** The same key for a method, its constant and its subtype. */
  public static String of(String name) {
    return name.replace("_", "")
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT)
        .toUpperCase(Locale.ROOT);
  }
}
