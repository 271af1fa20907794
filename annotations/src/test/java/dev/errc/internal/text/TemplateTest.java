package dev.errc.internal.text;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TemplateTest {
  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("{}{}ab'%$\\ \né").ofMaxLength(12);
  }

  private static String escaped(String text) {
    return text.replace("{", "{{").replace("}", "}}");
  }

  @Property(seed = "1")
  void textAndArgumentsComeBackExactly(
      @ForAll("texts") String before,
      @ForAll("texts") String after,
      @ForAll("texts") String a,
      @ForAll("texts") String b) {
    Template template = Template.parse(escaped(before) + "{b}{a}" + escaped(after) + "{b}");

    assertThat(template.placeholders()).containsExactly("b", "a", "b").inOrder();
    assertThat(template.text()).isEqualTo(before + "{b}{a}" + after + "{b}");
    assertThat(template.fill(List.of("a", "b"), new String[] {a, b}))
        .isEqualTo(before + b + a + after + b);
  }

  @Property(seed = "2")
  void exactlyTheTextsOfTheGrammarParse(@ForAll("texts") String text) {
    if (text.matches("(?:[^{}]|\\{\\{|}}|\\{[ab$é]+})*+")) {
      assertThat(Template.parse(text).text().replaceAll("[{}]", ""))
          .isEqualTo(text.replaceAll("[{}]", ""));
    } else {
      assertThat(assertThrows(IllegalArgumentException.class, () -> Template.parse(text)))
          .hasMessageThat()
          .contains("Write ");
    }
  }
}
