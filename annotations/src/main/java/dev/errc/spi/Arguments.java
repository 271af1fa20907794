package dev.errc.spi;

/** Holds a type that streams know as {@code Arguments$Missing}, so neither name can change. */
final class Arguments {
  /** Stands in a stream for a value that it does not have. */
  enum Missing {
    BARE,
    SENSITIVE,
    NOT_SERIALIZABLE,
    NOT_RECEIVED
  }

  private Arguments() {}
}
