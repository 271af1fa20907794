package dev.errc.internal.argument;

/** Who may see an argument's text. Each constant hides more than the one before. */
public enum Visibility {
  /** Messages, maps and problems show it. */
  SHOWN,
  /** It is or holds an exception. Messages and maps show it, but problems do not. */
  NOT_IN_PROBLEMS,
  /** Only its accessor and a handler receive it. */
  SENSITIVE
}
