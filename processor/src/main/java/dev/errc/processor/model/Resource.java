package dev.errc.processor.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads a text that is kept as a file in the processor's own jar. */
public final class Resource {
  private Resource() {}

  /** The file of this name in the package of a class. */
  public static String beside(Class<?> type, String name) {
    try (InputStream in = requireNonNull(type.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
