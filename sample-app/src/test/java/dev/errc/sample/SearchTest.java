package dev.errc.sample;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static final String LOG = "logs/shop.log";

  @Test
  void printsOnlyTheMatchingLines() {
    assertThat(Run.of("search", "*order 104? placed*", LOG))
        .isEqualTo(
            new Run(
                0,
                "2026-03-02 09:14:07 INFO  order 1041 placed, 3 items\n2026-03-02 09:16:02 INFO  order 1042 placed, 1 item\n",
                ""));
  }

  @Test
  void aQueryMustMatchTheWholeLine() {
    assertThat(Run.of("search", "ERROR", LOG)).isEqualTo(new Run(1, "", ""));
  }

  @Test
  void aMissingFileIsReportedAndTheOthersAreStillSearched() {
    assertThat(Run.of("search", "*paid", "nope.log", LOG))
        .isEqualTo(
            new Run(
                2,
                "2026-03-02 09:14:14 INFO  order 1041 paid\n",
                "logsearch: A file is missing. nope.log does not exist [file:201]\n"));
  }

  @Test
  void onlyAMissingFileCanBeSkipped() {
    assertThat(Run.of("--skip-missing", "search", "*paid", "nope.log", LOG).status()).isEqualTo(0);
    assertThat(Run.of("--skip-missing", "search", "*paid", "logs", LOG).status()).isEqualTo(2);
  }

  @Test
  void anIdOfAnyDomainIsExplained() {
    assertThat(Run.of("explain", "archive:303"))
        .isEqualTo(new Run(0, "{archive} is cut short\n  Copy or pack it again.\n", ""));
    assertThat(Run.of("explain", "archive:1").err()).contains("No error has the id archive:1");
  }

  @Test
  void itSpeaksGerman() {
    assertThat(Run.with(new byte[0], Locale.forLanguageTag("de-AT"), "search", "*", "logs").err())
        .isEqualTo(
            "logsearch: Der Befehl stimmt nicht. logs ist ein Ordner [file:203]\n  Geben Sie die Dateien darin an.\n");
  }

  @Test
  void twoDomainsShareACondition() {
    assertThat(Run.of("search", "*", "logs").err())
        .isEqualTo(
            "logsearch: The command is not right. logs is a folder [file:203]\n  Name the files in it.\n");
    assertThat(Run.of("search", "a\\", LOG).err())
        .startsWith(
            "logsearch: The command is not right. The query a\\ ends in a backslash that escapes nothing [command:104]");
  }

  @ParameterizedTest
  @CsvSource({"'', 101", "find x, 102", "search, 103"})
  void aBadCommandLineShowsTheUsage(String line, int code) {
    Run run = line.isEmpty() ? Run.of() : Run.of((Object[]) line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("[command:" + code + "]\n  Use: search QUERY");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "ISO-8859-1, false"
  })
  void logsReadAlikeHoweverTheyWereSaved(String charset, boolean marked) {
    for (String newline : List.of("\n", "\r\n", "\r")) {
      String log =
          (marked ? "\ufeff" : "")
              + ("café 1" + newline + newline + "tea" + newline).repeat(3000)
              + "café 2";
      assertThat(Run.with(log.getBytes(Charset.forName(charset)), Locale.ROOT, "search", "café ?"))
          .isEqualTo(new Run(0, "café 1\n".repeat(3000) + "café 2\n", ""));
    }
  }

  @Test
  void aStrayByteIsOneCharacterAndSparesItsNeighbours() {
    byte[] log = {'a', (byte) 0xff, (byte) 0xc3, (byte) 0xa9, 0, (byte) 0xc3};
    assertThat(Run.with(log, Locale.ROOT, "search", "a?é??").out()).isEqualTo("aÿé\0Ã\n");
  }

  @Test
  void aLinePastTheLimitIsRefused() {
    Run run =
        Run.with(
            ("ok\n" + "x".repeat(LineReader.MAX_LINE + 1)).getBytes(UTF_8),
            Locale.ROOT,
            "search",
            "*");
    assertThat(run.out()).isEqualTo("ok\n");
    assertThat(run.err()).contains("Line 2 of - has more than 4194304 characters [file:205]");
  }

  @Test
  void aClosedOutputEndsTheSearchWithOneMessage() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    LogSearch command =
        new LogSearch(
            InputStream.nullInputStream(), closed, new PrintStream(err, true, UTF_8), Locale.ROOT);
    assertThat(command.run(List.of("search", "*", LOG, LOG))).isEqualTo(2);
    assertThat(err.toString(UTF_8).lines().toList())
        .containsExactly(
            "logsearch: A file could not be used. Cannot print the results: Stream closed [file:206]");
  }
}
