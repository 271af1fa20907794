package dev.errc.gradle;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The manual's page on set-up. */
final class SetUpPage {
  private SetUpPage() {}

  /** The Kotlin block whose first line is this comment. */
  static String block(String comment) throws IOException {
    return block("../docs/setup.md", comment);
  }

  /** The same, of another page. */
  static String block(String file, String comment) throws IOException {
    String page = Files.readString(Path.of(file));
    String start = "```kotlin\n// " + comment + "\n";
    assertThat(page).contains(start);
    int from = page.indexOf(start) + start.length();
    return page.substring(from, page.indexOf("```", from));
  }
}
