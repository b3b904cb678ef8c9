package lcdbits.cli;

import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures that start badly, never rest, or have more on them than the display. */
class RoughCapturesTest {
  /**
   * A VCD of samples 5 us apart: hex digits are clocked out on some lanes, and others are waits.
   */
  private static String bus(String stream, boolean rising, String... lanes) {
    StringBuilder clock = new StringBuilder("clk=0");
    List<StringBuilder> data =
        Arrays.stream(lanes).map(lane -> new StringBuilder(lane + "=0")).toList();
    for (int symbol : stream.chars().toArray()) {
      int value = Character.digit(symbol, 16);
      int samples = value >= 0 ? 2 : symbol == '_' ? 400 : 100;
      clock.append(value < 0 ? "0".repeat(samples) : rising ? "01" : "10");
      IntStream.range(0, lanes.length)
          .forEach(
              lane ->
                  data.get(lane)
                      .append(Integer.toString(Math.max(0, value) >> lane & 1).repeat(samples)));
    }
    return Wave.vcd(
        "5us",
        Stream.concat(Stream.of(clock), data.stream())
            .map(StringBuilder::toString)
            .toArray(String[]::new));
  }

  /** The rows of some scans as nibbles, with a pause after each. */
  private static String rows(String... texts) {
    return run("encode -d h0541-4char -f hex --lsb-first", (Object[]) texts)
        .ok()
        .replaceAll("(\\w)(\\w) ?", "$2$1")
        .replace('\n', '_');
  }

  private static Cli.Result matrix(String nibbles) {
    return feed(bus(nibbles, false, "d0", "d1", "d2", "d3"), "decode -d h0541-4char");
  }

  @Test
  void anH0541WithNoInterruptFindsItsStepFromAnyPulse() {
    for (int skipped = 1; skipped < 8; skipped++) {
      assertThat(matrix(rows("ab", "cd").substring(skipped)).lines())
          .as("from pulse " + skipped)
          .containsExactly("cd");
    }
    Cli.Result glitch = matrix(rows("ab") + "0_" + rows("cd"));
    assertThat(glitch.lines()).containsExactly("ab", "cd");
    assertThat(glitch.err).contains("slot-pulses");
  }

  @Test
  void aScanThatSelectsNoRowIsABlank() {
    assertThat(matrix(rows("ab") + "00000000_".repeat(40) + rows("cd")).quietLines())
        .containsExactly("ab", "", "cd");
  }

  @Test
  void closeFramesComeIntoStepAfterACutOne() {
    String frames = run("encode --no-init --chain mc145453 8888 12 34").ok().replace('\n', '.');
    assertThat(feed(bus(frames.substring(9), true, "data"), "decode --chain mc145453").lines())
        .containsExactly("12", "34");
  }

  @Test
  void aBusThatNeverRestsIsWarnedOf() {
    assertThat(
            feed(bus("_" + run("encode 1 2 3 4 5").ok().replace("\n", ""), false, "data"), "decode")
                .err)
        .contains("several updates", "--frame-bits");
  }

  @ParameterizedTest
  @CsvSource({"ht1621, 100000000000", "mc141518, 1111"})
  void aTransferCutAtTheStartDoesNoLastingHarm(String chip, String cut) {
    String vcd = run("encode -f vcd --no-init 12 --chain", chip).ok();
    StringBuilder start =
        new StringBuilder("#0\n0!\n0\"\n0#\n" + (chip.equals("ht1621") ? "" : "1$\n"));
    for (int i = 0; i < cut.length(); i++) {
      start.append("#" + (80 * i + 1) + " 0! " + cut.charAt(i) + "\" #" + (80 * i + 41) + " 1!\n");
    }
    start.append("#970 0! #990 0\" 1#" + (chip.equals("ht1621") ? "" : " 0$") + "\n");
    assertThat(
            feed(
                    vcd.replaceFirst(
                        "(?s)#0\n.*?(?=#\\d)", Matcher.quoteReplacement(start.toString())),
                    "decode --strict --chain " + chip)
                .lines())
        .containsExactly("12");
  }

  @Test
  void a595WithItsClocksTiedLagsOneBehind() {
    String clock = "01".repeat(9);
    assertThat(
            feed(
                    Wave.vcd("1us", "clk=" + clock, "load=" + clock, "data=000000000011110000"),
                    "decode --strict --chain 74hc595")
                .lines())
        .endsWith("1");
  }

  @Test
  void theSerialClockAndTheLiveDataLineWinOverLikelierNames() {
    String rest = "0".repeat(200);
    String vcd =
        Wave.vcd(
            "1us",
            "clk=" + "01".repeat(216),
            "sclk=" + rest + "1100".repeat(8) + "0",
            "SDI=1",
            "SDO=" + rest + "0000".repeat(5) + "1111".repeat(2) + "0");
    assertThat(feed(vcd, "decode").lines()).containsExactly("1");
  }

  @Test
  void aTablesSelectsOutlastAPause() {
    String table =
        """
        name,type,start_time,mosi
        S,enable,0.0,
        S,result,0.001,0x5B
        S,result,0.005,0x06
        S,disable,0.006,
        """;
    assertThat(feed(table, "decode --chain 2x74hc595").quietLines()).containsExactly("12");
  }

  @Test
  void sigroksTriggerColumnIsNoTime(@TempDir Path folder) throws Exception {
    String csv =
        Programs.run(
            folder, "sigrok-cli -O csv:trigger=true -i", Cli.sample("meter.sr").toAbsolutePath());
    assertThat(feed(csv, "decode -d mc145000-20digit").lines()).isEqualTo(DecodeTest.METER);
  }

  @Test
  void bytesThatOnlyLookRightAreRefusedOrFilledAsCWould() {
    assertThat(feed("00000000: e306 36a7  ...6", "decode").failure(1)).contains("xxd -e");
    assertThat(feed("b'\\x06ab'", "decode").failure(1)).contains("escape");
    assertThat(feed("#define N 6\nchar f[][N] = {{6}};", "decode -f hex").lines())
        .containsExactly("06 00 00 00 00 00");
  }
}
