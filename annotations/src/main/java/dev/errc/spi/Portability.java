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
  static final class DetachedCategory implements ErrorCategory, Serializable {
    /**
     * It was released as a record, and that is a record's number. The fields' names are fixed too.
     */
    private static final long serialVersionUID = 0L;

    private final String name;
    private final String text;
    private final ErrorKind defaultKind;

    DetachedCategory(String name, String text, ErrorKind defaultKind) {
      this.name = name;
      this.text = text;
      this.defaultKind = defaultKind;
    }

    @Override
    public String name() {
      return name;
    }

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
