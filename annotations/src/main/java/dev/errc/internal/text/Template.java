package dev.errc.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed message: literal text around named placeholders. */
public final class Template {
  private static final int USUAL_ARGUMENT_CHARS = 16;

  /** One more than {@link #names}: the text before each placeholder, and after the last. */
  private final String[] literals;

  private final String[] names;
  private final String text;

  /** Room for a usual message, so that filling it seldom has to grow a buffer. */
  private final int capacity;

  private Template(List<String> literals, List<String> names) {
    this.literals = literals.toArray(new String[0]);
    this.names = names.toArray(new String[0]);
    int literalChars = 0;
    for (String literal : literals) {
      literalChars += literal.length();
    }
    this.capacity = literalChars + USUAL_ARGUMENT_CHARS * names.size();
    this.text = fill(Collections.emptyList(), new String[0]);
  }

  /**
   * Parses a template.
   *
   * @throws IllegalArgumentException with a clause that names the fault and its fix
   */
  public static Template parse(String source) {
    List<String> literals = new ArrayList<>();
    List<String> names = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c != '{' && c != '}') {
        literal.append(c);
      } else if (i + 1 < source.length() && source.charAt(i + 1) == c) {
        literal.append(c);
        i++;
      } else if (c == '}') {
        throw new IllegalArgumentException(
            "has a } at character " + (i + 1) + " that closes nothing. Write }} for a brace");
      } else {
        String name = nameAt(source, i);
        names.add(name);
        literals.add(literal.toString());
        literal.setLength(0);
        i += name.length() + 1;
      }
    }
    literals.add(literal.toString());
    return new Template(literals, names);
  }

  private static String nameAt(String source, int open) {
    int close = source.indexOf('}', open);
    if (close < 0) {
      throw new IllegalArgumentException(
          "has a { at character " + (open + 1) + " that is never closed. Write {{ for a brace");
    }
    String name = source.substring(open + 1, close);
    if (!isIdentifier(name)) {
      throw new IllegalArgumentException(
          "has the placeholder {"
              + name
              + "}, which is not a name."
              + " Write a parameter's name, or {{ and }} for braces");
    }
    return name;
  }

  private static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (i == 0 ? !Character.isJavaIdentifierStart(c) : !Character.isJavaIdentifierPart(c)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** The placeholders' names, in order and with repeats. */
  public List<String> placeholders() {
    return Collections.unmodifiableList(Arrays.asList(names));
  }

  /** The text before each placeholder, and after the last. */
  public List<String> literals() {
    return Collections.unmodifiableList(Arrays.asList(literals));
  }

  /** The message with its placeholders as <code>{name}</code>, and its doubled braces single. */
  public String text() {
    return text;
  }

  /**
   * This template with another in place of one placeholder, and with texts in place of the rest.
   */
  Template with(String placeholder, Template inner, List<String> others, String[] texts) {
    List<String> joinedLiterals = new ArrayList<>();
    List<String> joinedNames = new ArrayList<>();
    StringBuilder literal = new StringBuilder(literals[0]);
    for (int i = 0; i < names.length; i++) {
      if (names[i].equals(placeholder)) {
        for (int j = 0; j < inner.names.length; j++) {
          joinedLiterals.add(literal.append(inner.literals[j]).toString());
          joinedNames.add(inner.names[j]);
          literal.setLength(0);
        }
        literal.append(inner.literals[inner.names.length]);
      } else {
        literal.append(texts[others.indexOf(names[i])]);
      }
      literal.append(literals[i + 1]);
    }
    joinedLiterals.add(literal.toString());
    return new Template(joinedLiterals, joinedNames);
  }

  /** The message with each parameter's text in place. A placeholder with no text stays. */
  public String fill(List<String> parameters, @Nullable String[] texts) {
    return fill(positionsIn(parameters), texts);
  }

  /** For each placeholder, the position of its parameter, or -1. */
  public int[] positionsIn(List<String> parameters) {
    int[] positions = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      positions[i] = parameters.indexOf(names[i]);
    }
    return positions;
  }

  /** The same, for a caller that fills it often and has kept {@link #positionsIn}. */
  public String fill(int[] positions, @Nullable String[] texts) {
    if (names.length == 0) {
      return literals[0];
    }
    StringBuilder message = new StringBuilder(capacity).append(literals[0]);
    for (int i = 0; i < names.length; i++) {
      String text = positions[i] < 0 ? null : texts[positions[i]];
      if (text == null) {
        message.append('{').append(names[i]).append('}');
      } else {
        message.append(text);
      }
      message.append(literals[i + 1]);
    }
    return message.toString();
  }
}
