package dev.errc.cli.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a hand-written message marks its arguments. */
public enum Placeholders {
  /** {@code {0}}, for {@code MessageFormat}. */
  INDEXED,
  /** {@code %s} and {@code %2$d}. */
  PRINTF,
  /** {@code {}}, as in SLF4J. */
  EMPTY,
  /** {@code {name}} and <code>${name}</code>. */
  NAMED,
  /** {@code <name>}. */
  ANGLE,
  /** Every message is plain text. */
  NONE;

  /** Gives an errc message this style's marks. A companion does the same when it runs. */
  public String restore(String message) {
    if (this != INDEXED) {
      return mark().isEmpty() ? message : message.replaceAll("\\{(\\w+)\\}", mark());
    }
    String text = message;
    Matcher name = Pattern.compile("\\{[a-z]\\w*\\}").matcher(text);
    for (int index = 0; name.reset(text).find(); index++) {
      text = text.replace(name.group(), "{" + index + "}");
    }
    return text;
  }

  /** What takes the place of {@code {name}}, as a regular expression's replacement, or empty. */
  public String mark() {
    return switch (this) {
      case PRINTF -> "%s";
      case EMPTY -> "{}";
      case ANGLE -> "<$1>";
      default -> "";
    };
  }
}
