package lcdbits.cli.command;

import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import lcdbits.fixture.Programs;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveformCommandTest {
  private static List<Double> numbers(String json, String field) {
    return Pattern.compile("\"" + field + "\":([-\\d.E]+)")
        .matcher(json)
        .results()
        .map(found -> Double.valueOf(found.group(1)))
        .toList();
  }

  @Test
  void theDividerFollowsTheMux() {
    assertThat(
            numbers(
                run("waveform -f json --chain mc141518 --option mux=36 --text A --probe SEG0.ROW0")
                    .ok(),
                "r2_over_r1"))
        .containsExactly(3.0);
  }

  @Test
  void thereAreSixteenFrontplaneWaveforms() {
    String json = run("waveform --all-patterns -f json").ok();
    assertThat(
            Pattern.compile("\\[[\\d.,]+]")
                .matcher(json)
                .results()
                .map(found -> found.group())
                .distinct())
        .hasSize(16);
  }

  @ParameterizedTest
  @CsvSource({
    "--vdd 7 --probe FP1.BP1, 3 to 6 V",
    "--chain mc145453 --osc 8kHz --probe OUT1, 25 to 250 Hz",
    "--chain h0541 --osc 200Hz --probe C0.R0, 30 Hz",
    "--chain mc141518 --vlcd 5 --probe SEG0.ROW0, 6 to 13 V"
  })
  void conditionsOutsideTheDatasheetAreWarnedOf(String flags, String range) {
    assertThat(run("waveform --text 1 " + flags).err).contains("warning", range);
  }

  @Test
  void aWindowOfACaptureIsDrawnWithItsLabels() {
    assertThat(
            run(
                    "waveform -d mc145000-20digit --start 3048us --end 3066us",
                    Samples.path("meter.vcd"))
                .ok())
        .isEqualTo(
            """
                 |3.048 ms
                    +--+  +--+
            clk  ---+  +--+  +-
                    +----------
            data ---+
                 0     1     1
                 4:    4:    4:
                 FP7   FP7   FP7
                 BP4   BP3   BP2
                 digit digit digit
                 20    20 c  20 b
                 point
            """);
  }

  @Test
  void gtkwaveTakesTheReals(@TempDir Path folder) throws Exception {
    run("waveform --text 1 --vdd 3 --probe FP12.BP2 -o", folder.resolve("a.vcd")).ok();
    Programs.run(folder, "vcd2fst a.vcd a.fst");
    assertThat(Programs.run(folder, "fst2vcd a.fst")).contains("real 64", "BP2_FP12", "r-3 ");
  }

  @Test
  void probesAreWrittenAsJsonWithTheirFigures() {
    String json =
        run("waveform -f json --vdd 3 --osc 65536Hz --text 1 --probe FP12.BP2 --probe FP12.BP1")
            .quietLines()
            .get(0);
    assertThat(numbers(json, "frame_hz")).containsExactly(64.0);
    assertThat(numbers(json, "rms")).map(rms -> Math.round(rms * 100)).containsExactly(173L, 100L);
    assertThat(numbers(json, "dc")).containsExactly(0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--text 8",
        "--chain h0541,h0542 --text A",
        "--all-patterns",
        "--chain mc141518 --text A --probe SEG2.ROW0"
      })
  void artFitsTheTerminal(String flags) {
    assertThat(run("waveform -f unicode --width 72 " + flags).lines())
        .hasSizeGreaterThan(4)
        .anyMatch(line -> line.contains("─") && line.length() > 36)
        .allMatch(line -> line.length() <= 72);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vcd", "csv"})
  void aBusWaveformDecodesAgain(String format) {
    assertThat(run("waveform --text 12.3 -f", format).pipe("decode --strict").quietLines())
        .containsExactly("12.3");
  }

  @Test
  void aFileNamedSvgGetsADrawing(@TempDir Path folder) {
    Path file = folder.resolve("a.svg");
    run("waveform --text 1 --vdd 3 --probe FP12.BP2 -o", file).ok();
    assertThat(file).content().contains("<svg", "FP12.BP2 is on: 1.732 V RMS");
  }
}
