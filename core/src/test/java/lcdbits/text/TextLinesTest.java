package lcdbits.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextLinesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void anyEncodingAndLineEndGivesTheSameLines(String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\uFEFF" : "") + "20 °C\r\n\r\nb\rc\nd").getBytes(charset);
    assertThat(TextLines.of("f", new ByteArrayInputStream(bytes)))
        .containsExactly("20 °C", "", "b", "c", "d");
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream in = new ByteArrayInputStream(("a\n" + "x".repeat(2 << 20)).getBytes(UTF_8));
    assertThatThrownBy(() -> TextLines.of("f", in))
        .hasMessage("f:2: the line is longer than the limit of 1 MB");
  }
}
