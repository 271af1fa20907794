package dev.errc.processor.model;

import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** The rules that derive generated names from declared ones. */
public final class Names {
  /** What Java allows no type to be named, and the variables and packages of generated code. */
  private static final Set<String> NO_ENUM_NAMES =
      Set.of(
          "permits",
          "record",
          "sealed",
          "var",
          "yield",
          "INSTANCE",
          "details",
          "serialVersionUID",
          "dev",
          "java");

  private Names() {}

  /** {@code parseHTTPHeader} gives {@code PARSE_HTTP_HEADER}. */
  public static String constant(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    if (upper.equals(name)) {
      return name;
    }
    int[] points = name.codePoints().toArray();
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      if (i > 0 && Character.isUpperCase(points[i]) && points[i - 1] != '_') {
        boolean endsAcronym = i + 1 < points.length && Character.isLowerCase(points[i + 1]);
        if (!Character.isUpperCase(points[i - 1]) || endsAcronym) {
          words.append('_');
        }
      }
      words.appendCodePoint(points[i]);
    }
    return words.toString().toUpperCase(Locale.ROOT);
  }

  /** {@code PARSE_HTTP_HEADER} gives {@code ParseHttpHeader}. */
  public static String type(String constant) {
    StringBuilder type = new StringBuilder();
    for (String word : constant.split("_", -1)) {
      if (!word.isEmpty()) {
        int rest = word.offsetByCodePoints(0, 1);
        type.append(word, 0, rest).append(word.substring(rest).toLowerCase(Locale.ROOT));
      }
    }
    boolean startsWell = !type.isEmpty() && Character.isJavaIdentifierStart(type.codePointAt(0));
    return startsWell ? type.toString() : "_" + type;
  }

  /**
   * The exception of a constant. {@code PARSE_ERROR} and {@code ParseError} both give {@code
   * ParseError}.
   */
  public static String subtype(String constant) {
    return type(constant(constant));
  }

  /** The constant of an error: the written one if Java allows it, and else the method's. */
  public static String constant(String method, String written) {
    return isConstantName(written) ? written : constant(method);
  }

  /** A constant named like the start of a package would hide it from generated code. */
  public static boolean isConstantName(String name) {
    return isIdentifier(name) && isUsable(name) && !name.equals("dev") && !name.equals("java");
  }

  /** {@code SqlState} and {@code SQLState} both give {@code sqlState}. */
  public static String method(String name) {
    String type = type(constant(name));
    int rest = type.offsetByCodePoints(0, 1);
    return type.substring(0, rest).toLowerCase(Locale.ROOT) + type.substring(rest);
  }

  /** {@code ObjectStore} gives {@code object-store}. */
  public static String kebab(String prefix) {
    return constant(prefix).replace('_', '-').toLowerCase(Locale.ROOT);
  }

  /** The name less the first of these suffixes that it has, unless that leaves nothing. */
  public static String without(String name, String... suffixes) {
    for (String suffix : suffixes) {
      if (name.endsWith(suffix) && name.length() > suffix.length()) {
        return name.substring(0, name.length() - suffix.length());
      }
    }
    return name;
  }

  /** Whether the name gives a legal constant and a legal type. */
  public static boolean isUsable(String name) {
    String constant = constant(name);
    return isIdentifier(constant) && isIdentifier(type(constant));
  }

  public static boolean isEnumName(String name) {
    return isIdentifier(name) && !NO_ENUM_NAMES.contains(name);
  }

  public static boolean isIdentifier(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  /** The name with as many trailing underscores as it takes to be free. It is then taken. */
  public static String claim(String name, Set<String> taken) {
    String free = name;
    while (!taken.add(free)) {
      free += "_";
    }
    return free;
  }

  public static String qualified(String packageName, String simpleName) {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
