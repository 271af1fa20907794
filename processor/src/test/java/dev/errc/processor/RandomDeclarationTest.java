package dev.errc.processor;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class RandomDeclarationTest {
  private static final List<String> NAMES =
      List.of(
          "a",
          "A",
          "a_b",
          "aB",
          "string",
          "String",
          "object",
          "values",
          "valueOf",
          "name",
          "find",
          "code",
          "value",
          "cause",
          "message",
          "details",
          "handler",
          "row",
          "java",
          "dev",
          "p",
          "ShopErrc",
          "shopException",
          "getMessage",
          "getCause",
          "is",
          "create",
          "dispatch",
          "errorCode",
          "errorArgument",
          "addContext",
          "initCause",
          "serialVersionUID",
          "SERIAL_VERSION_UID",
          "instance",
          "category",
          "$",
          "_1",
          "é",
          "İ",
          "ß",
          "list",
          "map",
          "throwable",
          "override",
          "deprecated",
          "errorDetails",
          "untraced",
          "writeReplace",
          "yield",
          "var");
  private static final List<String> TYPES =
      List.of(
          "int",
          "long",
          "char",
          "String",
          "Object",
          "int[]",
          "Object[]",
          "List<String>",
          "Map<?, ?>[]",
          "Throwable",
          "java.io.IOException",
          "ShopErrc",
          "ErrorCode",
          "Locale");
  private static final List<String> TEXTS =
      List.of(
          "a", " ", "{{", "}}", "'", "%s", "$L", "*/", "\\u", "\"", "\n", "é", "<p>", "@x", "😀");
  private static final List<String> ATTRIBUTES =
      List.of(
          "",
          "subtypes = false",
          "base = java.io.IOException.class",
          "base = Exception.class, subtypes = false",
          "idFormat = \"E%04X\"");

  @Property(seed = "20261221", tries = 150, shrinking = ShrinkingMode.OFF)
  void aLegalDeclarationGivesBackItsMessagesAndAnyOtherGetsItsOwnDiagnostics(@ForAll Random random)
      throws Exception {
    String attributes = pick(random, ATTRIBUTES);
    Legality legality = new Legality(!attributes.contains("subtypes = false"));
    StringBuilder source =
        new StringBuilder("package p; @ErrorDomain(" + attributes + ") interface ShopErrors {\n");
    List<String> messages = new ArrayList<>();
    for (String name : pick(random, NAMES, random.nextInt(6))) {
      List<String> parameters = pick(random, NAMES, random.nextInt(4));
      String message = String.join("", pick(random, TEXTS, 3));
      message += parameters.isEmpty() ? "" : " {" + pick(random, parameters) + "}";
      boolean hasLoneBrace = random.nextInt(30) == 0;
      message += hasLoneBrace ? "{" : "";
      int code = random.nextBoolean() ? random.nextInt() : 1 + random.nextInt(9);
      legality.add(name, code, hasLoneBrace);
      messages.add(message.replace("{{", "{").replace("}}", "}"));
      source.append(
          "%s @Error(code = %d, message = \"%s\", stackTrace = %b) void %s(%s);\n"
              .formatted(
                  random.nextInt(8) == 0 ? "@Deprecated" : "",
                  code,
                  message.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"),
                  random.nextBoolean(),
                  name,
                  parameters.stream()
                      .map(parameter -> pick(random, TYPES) + " " + parameter)
                      .collect(joining(", "))));
    }
    Project project =
        new Project(Files.createTempDirectory(Path.of("target"), "random"))
            .source(source + "}")
            .source(
                "package p; class Main { static Object run() { return Arrays.stream(ShopErrc.values()).map(code -> code.toException().errorMessage()).collect(java.util.stream.Collectors.toList()); } }");
    // By the source, so that the declarations of this seed do not depend on it.
    switch (Math.floorMod(source.toString().hashCode(), 6)) {
      case 0, 1 -> project.release(8);
      case 2 -> project.release(11);
      default -> {}
    }

    List<Message> diagnostics = project.compile(random.nextInt(3) == 0 ? Tool.ECJ : Tool.JAVAC);

    // The Eclipse compiler's opinion of a parameter that is named like its error.
    diagnostics.removeIf(
        found -> found.text().equals("warning This method has a constructor name"));

    Statistics.collect(diagnostics.isEmpty());
    Statistics.coverage(
        coverage ->
            List.of(true, false)
                .forEach(outcome -> coverage.check(outcome).percentage(share -> share > 10)));
    if (diagnostics.isEmpty()) {
      assertWithMessage("%s", source).that(project.run("p.Main")).isEqualTo(messages.toString());
    }
    assertWithMessage("%s", source)
        .that(
            diagnostics.stream()
                .map(found -> found.file() + " " + found.text().replaceFirst("(?s)].*", "]"))
                .toList())
        .containsExactlyElementsIn(legality.expected);
  }

  /** The manual's rules, for as much as these declarations can break. */
  private static final class Legality {
    final List<String> expected = new ArrayList<>();
    private final boolean hasSubtypes;
    private final Set<Integer> codes = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    Legality(boolean hasSubtypes) {
      this.hasSubtypes = hasSubtypes;
    }

    void add(String name, int code, boolean hasLoneBrace) {
      boolean differsOnlyInCaseOrUnderscores =
          !names.add(name.replace("_", "").toLowerCase(Locale.ROOT));
      refuseIf(
          differsOnlyInCaseOrUnderscores || (hasSubtypes && name.equals("shopException")),
          "name-clash");
      refuseIf(!codes.add(code), "duplicate-code");
      refuseIf(hasLoneBrace, "malformed-placeholder");
    }

    private void refuseIf(boolean isBroken, String tag) {
      if (isBroken) {
        expected.add("ShopErrors.java error [errc:" + tag + "]");
      }
    }
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> pick(Random random, List<String> choices, int count) {
    return random.ints(0, choices.size()).distinct().limit(count).mapToObj(choices::get).toList();
  }
}
