package lcdbits.firmware;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdbits.fixture.Boards;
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

  /** Two digits, and some icons. */
  private static Path withIcons(String... names) throws IOException {
    List<String> outputs = Boards.outputs("mc145453", new Random(1));
    StringBuilder toml = new StringBuilder(Boards.toml("mc145453", outputs, 2) + "[icons]\n");
    for (int i = 0; i < names.length; i++) {
      toml.append("'" + names[i] + "' = '" + outputs.get(16 + i) + "'\n");
    }
    return Boards.file(toml.toString());
  }

  @Test
  void anIconTakesEitherCaseUnlessThatCouldMeanAnother() throws Exception {
    Path board = withIcons("pm", "mV", "MV");
    List<String> expected = encoded(Encoding.on(board), "1 [pm]", "1 [mV]", "1 [MV]", "refused");
    assertThat(expected).doesNotHaveDuplicates();
    assertThat(encoded(Encoding.on(board), "1 [PM]")).containsExactly(expected.get(0));
    assertThat(encoded(Encoding.on(board).icon("Pm"), "1")).containsExactly(expected.get(0));
    assertThatThrownBy(() -> Encoding.on(board).bin("1 [mv]")).hasMessageContaining("unknown icon");
    assertThat(
            sent(
                Encoding.on(board).driver().c(),
                "lcd_print(\"1 [PM]\")",
                "lcd_print(\"1 [mV]\")",
                "lcd_print(\"1 [MV]\")",
                "lcd_print(\"1 [mv]\")"))
        .isEqualTo(expected);
  }
}
