package dev.errc.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.errc.processor.model.PlainText;
import org.junit.jupiter.api.Test;

class PlainTextTest {
  @Test
  void markupGoesAndItsTextStays() {
    assertThat(
            PlainText.of(
                "A <b>bold</b> {@code Map<a, b> &lt; {x}} in a List<String>, &lt;p&gt; &#x41;&#66; &bogus; $1\\"))
        .isEqualTo("A bold Map<a, b> &lt; {x} in a List<String>, <p> AB &bogus; $1\\");
  }

  @Test
  void paragraphsListsAndLinksKeepTheirShape() {
    assertThat(
            PlainText.of(
                "One\n<i>two</i>.\n\n<p>See <a href=\"https://example.com\">this</a>:\n<ul>\n<li>a\n<li>b\n</ul>\nEnd"))
        .isEqualTo("One\ntwo.\n\nSee this (https://example.com):\n- a\n- b\n\nEnd");
  }
}
