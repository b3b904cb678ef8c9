package lcdbits.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdbits.fixture.Boards;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Refusals;
import lcdbits.fixture.RoundTrips;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayFileTest {
  private static final String HEAD = "format = 1\nchain = [\"mc145453\"]\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          glas = "7seg:1"                                           | 3 | did you mean glass?
          glass = "7seg:5"                                          | 3 | too few outputs
          [[cell]];kind = "7seg";h = "OUT1"                         | 5 | unknown key 'h'
          [[cell]];kind = "7seg";a = "OUT34"                        | 5 | OUT1 to OUT33
          [[cell]];kind = "7seg";a = "2:OUT1"                       | 5 | has 1 chip
          [[cell]];kind = "7seg";a = "OUT1";[icons];x = "OUT1"      | 7 | already used on line 5
          [[cell]];kind = "mark";char = "::";at = "OUT1"            | 5 | one visible character
          [[cell]];kind = "dots";rows = [;["OUT1"],;["OUT2", ""]]   | 7 | one length
          ;[[cell]];a = "OUT1"                                      | 4 | 'kind' is missing
          [options];mux = 3                                         | 4 | unknown option
          [pins];clock = "D0"                                       | 4 | unknown role
          glass = 7seg                                              | 3 | not valid TOML
          """)
  void aMistakeIsReportedWithItsLine(String body, int line, String cause) throws IOException {
    Path file = Samples.write(folder, "d.toml", HEAD + body.replace(';', '\n'));
    assertThat(Refusals.badInput(() -> Encoding.on(file).bits("1")))
        .contains("d.toml:" + line + ": ", cause);
  }

  @Test
  void aFileTooLargeForTheHeapIsRefusedBeforeParsing() {
    List<String> lines = List.of("#".repeat(6_000_000));
    assertThat(Refusals.badInput(() -> DisplayFile.requireRoom("big.toml", lines, 256 << 20)))
        .contains("big.toml", "limit", "-Xmx");
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    assertThat(
            Refusals.badInput(
                () ->
                    Encoding.on(Samples.write(folder, "d.toml", "format = 2\nnew = 1")).bits("1")))
        .contains("format '2'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void encodingCaseAndLineEndsDoNotMatter(String charset) throws IOException {
    String toml =
        """
        Format = 1
        Chain = ["MC145453"]

        [[cell]]
        kind = "Mark"
        char = "°"
        AT = "out2"
        """
            .replace("\n", "\r\n");
    Path file = Files.write(folder.resolve("d.toml"), toml.getBytes(charset));
    assertThat(Encoding.on(file).noInit().bits("°").lines().toList())
        .containsExactly("101" + "0".repeat(33));
  }

  @Test
  void anOutputMayBeActiveLow() throws IOException {
    Path file = Samples.write(folder, "d.toml", HEAD + "[icons]\nx = \"!OUT1\"\ny = \"!OUT2\"");
    assertThat(Encoding.on(file).noInit().bits("[x]").lines().toList())
        .containsExactly("101" + "0".repeat(33));
    assertThat(Encoding.on("mc145000-6digit active=low").hex("1").lines().toList())
        .containsExactly("FF FF FF FF FF F9");
  }

  @Test
  void everyBuiltInDisplayShowsADigit() {
    for (String name : BuiltIns.names()) {
      assertThat(Decoding.on(name).read(Encoding.on(name).bits("7")).quietTexts())
          .as(name)
          .containsExactly("7");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          edge = 'falling';latch = 'none'                 | 000000110
          edge = 'rising';latch = 'load'                  | 000000110
          edge = 'falling';latch = 'start-bit';clocks = 12 | 101100000000
          """)
  void aDisplayFileCanDescribeItsOwnChip(String chip, String one) throws IOException {
    Path board = Boards.file("chain = ['U7']\n[chips.u7]\noutputs = 9\n" + chip.replace(';', '\n'));
    assertThat(Encoding.on(board).noInit().bits("1").lines().toList()).containsExactly(one);
    RoundTrips.assertRoundTrip(board.toString(), List.of("1", "8."));
  }
}
