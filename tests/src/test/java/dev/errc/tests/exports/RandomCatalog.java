package dev.errc.tests.exports;

import static java.util.stream.Collectors.joining;

import dev.errc.ErrorKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Writes a catalog of random domains and conditions, with names and texts that are hard to export.
 */
final class RandomCatalog {
  /** An error's method, and the enumerator that the manual says it has in C++. */
  record Name(String method, String cpp) {}

  record Domain(String prefix, List<Name> names) {}

  private static final List<Name> HARD_NAMES =
      List.of(
          new Name("delete", "delete_"),
          new Name("errno", "errno_"),
          new Name("EOF", "eof"),
          new Name("linux", "linux_"),
          new Name("stdin", "stdin_"),
          new Name("NULL", "null"),
          new Name("coAwait", "co_await_"),
          new Name("and", "and_"),
          new Name("__proto__", "__proto___"),
          new Name("__cplusplus", "__cplusplus___"),
          new Name("constructor", "constructor"),
          new Name("stMtime", "st_mtime_"),
          new Name("ASSERT", "assert_"),
          new Name("std", "std"),
          new Name("value", "value"),
          new Name("未找到", "未找到"),
          new Name("ошибка", "ошибка"),
          new Name("größe", "grösse"),
          new Name("_404", "_404"));

  /** Each is a condition's interface, and its enumerator. */
  static final List<Name> CONDITIONS =
      List.of(
          new Name("Transient", "transient"),
          new Name("Default", "default_"),
          new Name("Unix", "unix_"),
          new Name("Aa", "aa"),
          new Name("B0", "b0"),
          new Name("AO", "ao"),
          new Name("Störung", "störung"),
          new Name("Code", "code"));

  private static final List<String> HARD_TEXTS =
      List.of(
          "plain ",
          "*/",
          "/*",
          "??/",
          "???=",
          "\\",
          "$" + "{{x}}",
          "`",
          "\"",
          "'",
          "%s",
          "%",
          "\n",
          "\r",
          "\t",
          "\0",
          "7",
          "f",
          "\u2028",
          "\u202e",
          "\ud83d\ude00",
          "\ud800 ",
          "é",
          "語",
          "__proto__",
          "@deprecated ",
          "</script>",
          "\u007f",
          ")\"");

  private static final List<String> HARD_COMMENTS =
      List.of(
          "Plain. ",
          "*&#47;",
          "/* ",
          "??/\n",
          "\\\n",
          " &#64;internal ",
          "{@code a<b>}",
          "&#8238;",
          "&#0;",
          "&#55296;",
          "<p>",
          "%d",
          "語");

  private static final List<String> ID_FORMATS = List.of("-%d", "%%%05d??/\\", "-%08X\"", "*/%x");

  static final List<String> SETS = List.of("Fault", "Blame", "Unnamed");

  /**
   * Its parts are a function of the C library, a keyword, and the name of the standard namespace.
   */
  static final String PACKAGE = "shutdown.export.std";

  static final String NAMESPACE = "shutdown_::export_::std_";

  final List<Domain> domains = new ArrayList<>();
  private final Random random;

  RandomCatalog(long seed, int... sizes) {
    random = new Random(seed);
    for (int size : sizes) {
      List<Name> names = new ArrayList<>(HARD_NAMES);
      IntStream.range(names.size(), size)
          .forEach(i -> names.add(new Name("failure" + i, "failure" + i)));
      Collections.shuffle(names, random);
      domains.add(new Domain("Part" + domains.size(), names.subList(0, size)));
    }
  }

  void writeTo(Workspace workspace) throws IOException {
    for (Domain domain : domains) {
      write(workspace, "parts", domain.prefix() + "Errors", domain(domain));
    }
    for (String set : SETS) {
      write(workspace, "parts", set + "Conditions", conditions(set));
    }
    write(
        workspace,
        PACKAGE,
        "RandomCatalog",
        "@ErrorCatalog(domains = {%s}, conditions = {%s}, exports = {Export.CPP, Export.TYPESCRIPT}) public interface RandomCatalog {}"
            .formatted(
                domains.stream()
                    .map(domain -> "parts." + domain.prefix() + "Errors.class")
                    .collect(joining(", ")),
                SETS.stream()
                    .map(set -> "parts." + set + "Conditions.class")
                    .collect(joining(", "))));
  }

  private void write(Workspace workspace, String packageName, String name, String type)
      throws IOException {
    workspace.write(
        name + ".java",
        "package %s;\nimport dev.errc.*; import dev.errc.annotation.*; import dev.errc.annotation.Error;\n%s%s"
            .formatted(packageName, comment(), type));
  }

  private String domain(Domain domain) {
    StringBuilder source = new StringBuilder();
    source.append(
        "@ErrorDomain(exceptions = false, idFormat = %s) public interface %sErrors {\n"
            .formatted(quoted(domain.prefix() + pick(ID_FORMATS)), domain.prefix()));
    List<Integer> codes = new ArrayList<>(List.of(0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE));
    IntStream.rangeClosed(1, domain.names().size()).forEach(i -> codes.add(i * 3));
    Collections.shuffle(codes, random);
    for (int i = 0; i < domain.names().size(); i++) {
      source.append(
          "%s@Error(code = %s, message = %s, kind = %s, conditions = {%s}%s) void %s(long n);\n"
              .formatted(
                  comment(),
                  codes.get(i),
                  text(),
                  kind(),
                  some(
                      2,
                      unused ->
                          pick(SETS.subList(0, 2))
                              + "Conditions."
                              + pick(CONDITIONS).method()
                              + ".class"),
                  random.nextInt(5) == 0
                      ? ", id = " + quoted(domain.prefix() + "own" + i + "??!")
                      : "",
                  domain.names().get(i).method()));
    }
    return source + "}";
  }

  private String conditions(String set) {
    StringBuilder source =
        new StringBuilder("@ErrorConditions public interface " + set + "Conditions {\n");
    // Parents come from earlier in this set, or from the first set, so that there is no cycle.
    List<String> parents =
        new ArrayList<>(set.equals("Fault") ? List.of() : List.of("FaultConditions.Aa"));
    for (Name condition : CONDITIONS) {
      String extended = parents.isEmpty() ? "" : some(2, unused -> pick(parents));
      source.append(
          "%s@Condition(message = %s, kinds = {%s}, includes = {%s}) interface %s %s {}\n"
              .formatted(
                  comment(),
                  text(),
                  some(1, unused -> kind()),
                  some(1, unused -> inclusion()),
                  condition.method(),
                  extended.isEmpty() ? "" : "extends " + extended));
      parents.add(condition.method());
    }
    return source + "}";
  }

  private String inclusion() {
    Domain domain = pick(domains);
    String errors =
        domain.names().isEmpty() ? "" : some(3, unused -> quoted(pick(domain.names()).method()));
    return "@Codes(domain = %sErrors.class, errors = {%s})".formatted(domain.prefix(), errors);
  }

  private String kind() {
    return "ErrorKind."
        + (random.nextInt(6) == 0 ? ErrorKind.UNKNOWN : pick(List.of(ErrorKind.values())));
  }

  private String comment() {
    String prose =
        random
            .ints(random.nextInt(4), 0, HARD_COMMENTS.size())
            .mapToObj(HARD_COMMENTS::get)
            .collect(joining());
    return random.nextInt(4) == 0
        ? "/** " + prose + "\n@deprecated " + prose + " */ @Deprecated(since = " + text() + ") "
        : "/** " + prose + " */ ";
  }

  private String text() {
    return quoted(
        "T"
            + random
                .ints(random.nextInt(5), 0, HARD_TEXTS.size())
                .mapToObj(HARD_TEXTS::get)
                .collect(joining()));
  }

  /** Up to so many different items, between commas. */
  private String some(int most, IntFunction<String> item) {
    return IntStream.range(0, random.nextInt(most + 1))
        .mapToObj(item)
        .distinct()
        .collect(joining(", "));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(c -> String.format(Locale.ROOT, c < 256 ? "\\%03o" : "\\u%04x", c))
        .collect(joining("", "\"", "\""));
  }
}
