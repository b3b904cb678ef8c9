package lcdbits.firmware;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Programs;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls of the generated driver, run on the host, against the bytes that encode gives. */
class DriverCallsTest {
  private static final String STRICT = " -Wall -Wextra -pedantic -Werror";

  private static final Path CLOCK = Samples.path("clock.toml");

  private static final String PORT =
      """
      #include <stdio.h>
      #define LCD_SEND_BYTE(b) printf("%02x", b)
      #define LCD_SET_LOAD(level) (void)0
      #define LCD_DELAY_NS(ns) (void)0
      """;

  @TempDir Path folder;

  /** For each expression, the bytes that it sends, or "refused" if it is 0. */
  private List<String> sent(String header, String... calls) throws Exception {
    Samples.write(folder, "lcd.h", header);
    Samples.write(
        folder,
        "main.c",
        PORT
            + "#include \"lcd.h\"\nint main(void) {\n"
            + Stream.of(calls)
                .map(call -> "puts((" + call + ") ? \"\" : \"refused\");\n")
                .collect(joining())
            + "}\n");
    Programs.run(
        folder,
        "gcc -std=c99 -fsanitize=address,undefined -fno-sanitize-recover=all main.c" + STRICT);
    return Programs.run(folder, folder.resolve("a.out").toString()).lines().toList();
  }

  private static List<String> encoded(Encoding encoding, String... texts) {
    return Stream.of(texts)
        .map(
            text ->
                text.equals("refused")
                    ? text
                    : HexFormat.of().formatHex(encoding.noInit().bin(text)))
        .toList();
  }

  @Test
  void theSetOfCharactersMayListAMark() throws Exception {
    String header = Encoding.on(CLOCK).driver().table().chars("0-9:").c();
    assertThat(sent(header, "lcd_print(\"12:45\")", "lcd_print(\"A\")"))
        .isEqualTo(encoded(Encoding.on(CLOCK), "12:45", "refused"));
  }
}
