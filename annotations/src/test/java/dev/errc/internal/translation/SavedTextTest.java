package dev.errc.internal.translation;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SavedTextTest {
  /** Each char of the text is one byte of the file. */
  private static List<String> read(String bytes) throws IOException {
    return SavedText.lines(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)));
  }

  @Test
  void aStrayByteSpoilsOnlyItself() throws IOException {
    assertThat(read("Gr\u00c3\u00b6\u00c3\u009fe\u00ff")).containsExactly("Größe\ufffd");
  }

  @Test
  void latin1StaysLatin1WhereAPartLooksLikeUtf8() throws IOException {
    assertThat(read("\u00c9T\u00c9\u00a0!")).containsExactly("ÉTÉ\u00a0!");
  }

  @Test
  void eachLineHasItsOwnEncoding() throws IOException {
    assertThat(read("\u00e9\n\u00c3\u00a9\n\u00ef\u00bf\u00bd"))
        .containsExactly("é", "é", "\ufffd")
        .inOrder();
  }
}
