package dev.errc.tests.exports;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.errc.ErrorCategory;
import dev.errc.ErrorCode;
import dev.errc.ErrorCondition;
import dev.errc.ErrorKind;
import dev.errc.ErrorRegistry;
import dev.errc.tests.exports.RandomCatalog.Domain;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Has Java, C++ and TypeScript each print a random catalog, and compares. A condition's line is its
 * message. A code's line has its category, number, id and message, and a digit for each condition.
 */
class ThreeLanguagesIT {
  private static final List<Integer> UNDECLARED = List.of(1, -7, 1_000_001, Integer.MIN_VALUE + 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1,g++,gnu++17", "2,clang++,gnu++17", "3,g++,c++20", "4,clang++,c++20"})
  void everyMessageAndEveryPairOfCodeAndConditionAgree(long seed, String compiler, String standard)
      throws Exception {
    assertTheyAgree(new RandomCatalog(seed, 25, 19, 8, 1, 0), compiler, standard);
  }

  @Test
  void theyAgreeOnFourThousandErrors() throws Exception {
    assertTheyAgree(new RandomCatalog(5, 4000), "clang++", "c++17");
  }

  private void assertTheyAgree(RandomCatalog catalog, String compiler, String standard)
      throws Exception {
    Workspace workspace = new Workspace(folder);
    catalog.writeTo(workspace);
    try (URLClassLoader loader = workspace.javac().with("shop").loader()) {
      List<ErrorCategory> categories =
          ((ErrorRegistry)
                  loader
                      .loadClass(RandomCatalog.PACKAGE + ".RandomRegistry")
                      .getField("INSTANCE")
                      .get(null))
              .categories();
      List<ErrorCondition> conditions = new ArrayList<>(List.of(ErrorKind.values()));
      for (String set : RandomCatalog.SETS) {
        conditions.addAll(
            List.of(
                (ErrorCondition[])
                    loader.loadClass("parts." + set + "Condition").getEnumConstants()));
      }
      List<String> java = inJava(categories, conditions);

      workspace
          .write("table.cpp", cpp(catalog))
          .write("table.ts", typeScript(catalog, categories, conditions));
      assertThat(workspace.runCpp(compiler, "-std=" + standard, "table.cpp").lines().toList())
          .containsExactlyElementsIn(java)
          .inOrder();
      assertThat(workspace.runTypeScript("table.ts").lines().toList())
          .containsExactlyElementsIn(java)
          .inOrder();
    }
  }

  private static List<String> inJava(
      List<ErrorCategory> categories, List<ErrorCondition> conditions) {
    List<String> lines = new ArrayList<>();
    conditions.forEach(condition -> lines.add(hex(condition.message())));
    for (ErrorCategory category : categories) {
      List<ErrorCode> codes = new ArrayList<>(category.codes());
      UNDECLARED.forEach(number -> codes.add(category.code(number)));
      for (ErrorCode code : codes) {
        String meets =
            conditions.stream().map(condition -> code.is(condition) ? "1" : "0").collect(joining());
        lines.add(
            String.join(
                " ",
                category.name(),
                "" + code.value(),
                hex(code.id()),
                hex(code.message()),
                meets));
      }
    }
    return lines;
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }

  private static String cpp(RandomCatalog catalog) {
    Stream<String> kinds =
        Stream.of(ErrorKind.values())
            .map(kind -> "dev::errc::ErrorKind::" + kind.name().toLowerCase(Locale.ROOT));
    Stream<String> declared =
        RandomCatalog.SETS.stream()
            .flatMap(
                set ->
                    RandomCatalog.CONDITIONS.stream()
                        .map(name -> "all::" + set + "Condition::" + name.cpp()));
    StringBuilder calls = new StringBuilder();
    for (Domain domain : catalog.domains) {
      Stream<String> codes =
          domain.names().stream()
              .map(name -> "int(all::" + domain.prefix() + "Errc::" + name.cpp() + ")");
      calls.append(
          "print(all::%s_category(), {%s});\n"
              .formatted(domain.prefix().toLowerCase(Locale.ROOT), withUndeclared(codes)));
    }
    return """
        #include "c_headers.hpp"
        #include "RandomCatalog.hpp"
        #pragma GCC diagnostic ignored "-Wdeprecated-declarations"
        namespace all = %s;
        const std::error_condition conditions[] = {%s};
        void hex(const std::string& text, char end) {
          for (unsigned char unit : text) printf("%%02x", unit);
          putchar(end);
        }
        template <typename Category>
        void print(const Category& category, std::initializer_list<int> numbers) {
          for (int number : numbers) {
            std::error_code code(number, category);
            printf("%%s %%d ", category.name(), number);
            hex(category.id(number), ' ');
            hex(code.message(), ' ');
            for (auto condition : conditions) putchar(code == condition ? '1' : '0');
            puts("");
          }
        }
        int main() {
          for (auto condition : conditions) hex(condition.message(), '\\n');
          %s
        }
        """
        .formatted(
            RandomCatalog.NAMESPACE, Stream.concat(kinds, declared).collect(joining(", ")), calls);
  }

  private static String typeScript(
      RandomCatalog catalog, List<ErrorCategory> categories, List<ErrorCondition> conditions) {
    String calls =
        IntStream.range(0, categories.size())
            .mapToObj(
                i -> {
                  String prefix = "all." + catalog.domains.get(i).prefix();
                  Stream<String> codes =
                      categories.get(i).codes().stream()
                          .map(code -> prefix + "Errc." + code.name());
                  return "print(%sCategory, [%s]);".formatted(prefix, withUndeclared(codes));
                })
            .collect(joining("\n"));
    return """
        import * as all from "./RandomCatalog.js";
        const conditions: all.Condition[] = [%s];
        // Java writes half of a surrogate pair as a question mark.
        const hex = (text: string) =>
          Array.from(new TextEncoder().encode(text.replace(/\\p{Cs}/gu, "?")), (unit) => unit.toString(16).padStart(2, "0")).join("");
        function print(category: all.Category, numbers: number[]): void {
          for (const code of numbers) {
            const error = all.decode({ domain: category.name, code })!;
            const meets = conditions.map((condition) => (all.is(error, condition) ? 1 : 0)).join("");
            console.log(`${error.domain} ${error.code} ${hex(error.id)} ${hex(category.message(code))} ${meets}`);
          }
        }
        conditions.forEach((condition) => console.log(hex(all.conditionMessage(condition))));
        %s
        """
        .formatted(
            conditions.stream()
                .map(
                    condition ->
                        "all." + condition.getClass().getSimpleName() + "." + condition.name())
                .collect(joining(", ")),
            calls);
  }

  private static String withUndeclared(Stream<String> codes) {
    return Stream.concat(codes, UNDECLARED.stream().map(String::valueOf)).collect(joining(", "));
  }
}
