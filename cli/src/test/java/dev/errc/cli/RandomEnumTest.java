package dev.errc.cli;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.errc.cli.model.JavaText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Writes random enums, imports them, and compares what their callers see before and after. */
class RandomEnumTest {
  private static final List<String> WORDS =
      List.of("No file", "for", "\"x\"", "é", "无", "\\", "\n", "*/", "$1", "class", "\t", "😀");

  @Property(seed = "13", tries = 25, shrinking = ShrinkingMode.OFF)
  void everyGetterAndRenderedMessageStaysTheSame(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int style = random.nextInt(3);
    boolean hasTextCodes = random.nextInt(3) == 0;
    List<String> columns =
        new ArrayList<>(
            List.of(
                (hasTextCodes ? "String" : "int") + " code",
                "String message",
                "boolean retry",
                "String team"));
    Collections.shuffle(columns, random);
    StringJoiner rows = new StringJoiner(",\n");
    int[] codes =
        random
            .ints(-50, 5000)
            .filter(code -> code != 0)
            .distinct()
            .limit(2 + random.nextInt(8))
            .toArray();
    for (int code : codes) {
      Map<String, String> cells =
          Map.of(
              "code",
              hasTextCodes
                  ? "\"E" + code + "\""
                  : List.of("" + code, "0x" + Integer.toHexString(code), "BASE + " + (code - 7))
                      .get(random.nextInt(3)),
              "message",
              message(random, style),
              "retry",
              "" + random.nextBoolean(),
              "team",
              random.nextBoolean() ? "null" : "\"t" + "abc".charAt(random.nextInt(3)) + "\"");
      String name = List.of("E_", "NEW_", "X__").get(random.nextInt(3)) + (code + 50);
      rows.add(
          name
              + columns.stream()
                  .map(column -> cells.get(column.split(" ", -1)[1]))
                  .collect(joining(", ", "(", ")")));
    }
    StringBuilder source =
        new StringBuilder(
            "package p; import static p.Base.BASE;\npublic enum ShopCode {\n" + rows + ";\n");
    StringBuilder assignments = new StringBuilder();
    for (String column : columns) {
      String[] parts = column.split(" ", -1);
      source.append(
          "private final %1$s; public %2$s get_%3$s() { return %3$s; }\n"
              .formatted(column, parts[0], parts[1]));
      assignments.append("this.%1$s = %1$s;".formatted(parts[1]));
    }
    source.append("ShopCode(" + String.join(", ", columns) + ") {" + assignments + "}}");
    String getters =
        "for (ShopCode c : ShopCode.values()) { seen.add(c.name() + c.get_code() + c.get_message() + c.get_retry() + c.get_team()); seen.add(%s); }";
    String oldRendering =
        List.of(
                "String.format(c.get_message(), \"A\", \"B\")",
                "java.text.MessageFormat.format(c.get_message(), \"A\", \"B\")",
                "c.get_message().replaceFirst(\"[{][}]\", \"A\").replaceFirst(\"[{][}]\", \"B\")")
            .get(style);

    Import result =
        Import.of(
            Files.createTempDirectory(Path.of("target").toAbsolutePath(), "random"),
            List.of(),
            "ShopCode.java",
            source.toString(),
            "Base.java",
            "package p; class Base { static final int BASE = 7; }");

    assertWithMessage("%s\n%s", source, result.output()).that(result.status()).isEqualTo(0);
    assertWithMessage("%s", source)
        .that(result.after("ShopCode.java", getters.formatted("c.format(\"A\", \"B\")")))
        .isEqualTo(result.before(getters.formatted(oldRendering)));
  }

  private static String message(Random random, int style) {
    List<List<String>> placeholders =
        List.of(
            List.of("%s", "%s %s", "%2$s%% {%1$s}%n"),
            List.of("{0}", "{1} it''s {0}", "'{'{0} 5%"),
            List.of("{}", "{} {x {}", "it's {}"));
    List<String> parts =
        List.of(
            WORDS.get(random.nextInt(WORDS.size())) + " is ",
            placeholders.get(style).get(random.nextInt(3)),
            " " + WORDS.get(random.nextInt(WORDS.size())));
    String joined = String.join("", parts);
    return switch (random.nextInt(3)) {
      case 0 -> JavaText.literal(joined);
      case 1 -> parts.stream().map(JavaText::literal).collect(joining("\n + "));
      default ->
          "\"\"\"\n    " + JavaText.literal(joined).replaceAll("^\"|\"$", "") + "\\\n    \"\"\"";
    };
  }
}
