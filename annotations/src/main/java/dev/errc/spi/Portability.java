package dev.errc.spi;

import dev.errc.ErrorCategory;
import dev.errc.ErrorKind;
import java.io.Serializable;

/**
 * Holds a type that streams know as {@code Portability$DetachedCategory}, so neither name can
 * change.
 */
final class Portability {
  /** What a category that cannot be serialized said about one code. */
  record DetachedCategory(String name, String text, ErrorKind defaultKind)
      implements ErrorCategory, Serializable {
    @Override
    public String message(int value) {
      return text;
    }

    @Override
    public ErrorKind kind(int value) {
      return defaultKind;
    }
  }

  private Portability() {}
}
