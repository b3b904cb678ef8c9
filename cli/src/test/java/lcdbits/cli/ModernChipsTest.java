package lcdbits.cli;

import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdbits.display.BuiltIns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModernChipsTest {
  private static String last(String stream, String display) {
    List<String> lines = feed(stream.replace(';', '\n'), "decode --all --chain " + display).lines();
    return lines.get(lines.size() - 1);
  }

  @Test
  void publishedDriversAreRead() {
    assertThat(
            run("decode --strict -d", Cli.sample("ht1621-module.toml"), Cli.sample("ht1621.vcd"))
                .lines())
        .containsExactly("123456", "-789", "20.5", "20.5 [battery1] [battery2]");
    assertThat(
            run("decode --strict -d", Cli.sample("ay0438-4digit.toml"), Cli.sample("ay0438.vcd"))
                .lines())
        .containsExactly("2048", "1975", "-36");
    assertThat(run("decode --strict -d mm5451-4digit", Cli.sample("start-bit-4digit.vcd")).lines())
        .containsExactly("1234", "5678", "90", "-42");
  }

  @ParameterizedTest
  @CsvSource({"high, 5B 06", "low, A4 F9"})
  void qaOfTheFirst595GetsTheLastBit(String active, String hex) {
    assertThat(run("encode --chain 2x74hc595 -f hex 12 --option active=" + active).lines())
        .containsExactly(hex);
  }

  @Test
  void anAy0438WhoseLoadIsTiedHighShowsWhenTheBusRests() {
    assertThat(
            run("encode -d ay0438-4digit -f vcd 12 34")
                .pipe("decode -d ay0438-4digit --pin load=none")
                .quietLines())
        .containsExactly("12", "34");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01 30;02 ED                      | 2.1
          09 FF;0B 05;01 0A;02 0B;03 0C;04 0D;05 0E;06 89 | 9.PLHE-
          01 30;02 30;0B 00                | 1
          01 30;0C 00                      | ''
          0C 00;0F 01                      | 8.8.8.8.8.8.8.8.
          FF F1 30                         | 1
          """)
  void aMax7219FollowsItsRegisters(String words, String shown) {
    assertThat(last(words, "max7219")).isEqualTo(shown);
  }

  @Test
  void aMax7219ShiftsWhateverLoadIsDoing() {
    String bits = "0000000100110000".replaceAll("[01]", "$0$0");
    assertThat(
            feed(
                    Wave.vcd(
                        "1us",
                        "clk=" + "01".repeat(16) + "000",
                        "data=" + bits,
                        "cs=" + "1".repeat(33) + "01"),
                    "decode --chain max7219")
                .lines())
        .containsExactly("1");
  }

  @Test
  void theFirstWordGoesToTheLeftmostMatrix() {
    assertThat(run("encode -d max7219-32x8 --no-init -f hex T").lines())
        .startsWith("row+ 01 F8 01 00 01 00 01 00")
        .hasSize(8);
    RoundTripTest.assertRoundTrip(
        "-d max7219-32x8 --option module=generic", List.of("Hello", "42"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | 7
          100000000100                       | ''
          100000000000                       | ''
          100000000100000000110              | 7
          100001000010                       | {ab}
          101011111000001100000              | 1
          110000000                          | 7
          """)
  void anHt1621FollowsItsCommands(String then, String shown) {
    assertThat(last("10100000011100000;" + then, "ht1621")).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load-width   | 74hc595 --vdd 4.5 | load | 1:clk=1 100:load=1 %s:load=0       | 120  | 119
          load-setup   | 74hc595 --vdd 2   | load | 1:clk=1 %s:load=1                  | 95   | 94
          load-width   | ay0438            | load | 1:clk=1 9:clk=0 100:load=1 %s:load=0 | 275  | 274
          load-width   | max7219           | cs   | 1:cs=0 9:clk=1 100:cs=1 %s:cs=0    | 150  | 149
          pulse-width  | mm5450            | x    | 10:clk=1 %s:clk=0                  | 960  | 959
          """)
  void timingIsChecked(
      String fault, String chain, String role, String changes, int inside, int outside) {
    assertThat(ChecksTest.faults("--chain " + chain, "clk data " + role, changes.formatted(inside)))
        .isEmpty();
    assertThat(
            ChecksTest.faults("--chain " + chain, "clk data " + role, changes.formatted(outside)))
        .containsExactly(fault);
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
    assertThat(run("encode --no-init 1 -d", board).lines()).containsExactly(one);
    RoundTripTest.assertRoundTrip("-d " + board, List.of("1", "8."));
  }

  @Test
  void everyBuiltInDisplayWorksWithEveryCommand() {
    for (String name : BuiltIns.names()) {
      RoundTripTest.assertRoundTrip("-d " + name, List.of("12", "7"));
      assertThat(run("encode -f vcd 12 -d", name).pipe("inspect").ok())
          .as(name)
          .containsPattern(name.endsWith("x128") ? "fits" : "fits.*" + name);
      assertThat(run("waveform --text 1 -f csv -d", name).ok())
          .as(name)
          .containsPattern("segment b|dot \\d|pixel \\d");
      assertThat(run("simulate --text 1 --trace -d", name).ok())
          .as(name)
          .containsPattern("[01]{8}");
      assertThat(run("list", name).ok()).as(name).contains("output");
    }
  }

  @Test
  void aWalkLightsEachOutputAlone() {
    assertThat(run("encode --walk --chain 74hc595 -f hex").lines())
        .containsExactly("01", "02", "04", "08", "10", "20", "40", "80");
    assertThat(run("encode --walk -f c --driver --chain mc145453").ok())
        .contains("#define LCD_FRAMES 33", "/* \"OUT33\" */");
  }
}
