package lcdbits.chip.h0541;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lcdbits.chip.DriveConditions;
import lcdbits.display.Display;
import lcdbits.fixture.Boards;
import lcdbits.fixture.Controller;
import lcdbits.fixture.Decoded;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Displays;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.RoundTrips;
import lcdbits.fixture.Samples;
import lcdbits.fixture.Vcds;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class H0541Test {
  private static final String FOUR = "h0541-4char";

  /** Three scans of some periods of int, of which the first few select a row. */
  private static String scans(int rows, int periods, long period, int duty) {
    Controller bus = new Controller("clk d0 d1 d2 d3 int").clocking(1000, false).rest(1000);
    for (int slot = 0; slot <= 3 * periods; slot++) {
      long start = bus.now();
      bus.set("int", true).rest(2000);
      for (int latch = 0; latch < 32; latch++) {
        bus.set("d" + latch % 4, latch == slot % periods && latch < rows);
        if (latch % 4 == 3) {
          bus.pulse("clk");
        }
      }
      bus.rest(start + period * duty / 100 - bus.now())
          .set("int", false)
          .rest(start + period - bus.now());
    }
    return bus.vcd();
  }

  @ParameterizedTest
  @CsvSource({"50, ''", "46, ''", "44, int-duty", "56, int-duty"})
  void intIsASquareWave(int duty, String fault) {
    assertThat(
            String.join("", Decoding.on("h0541").read(scans(8, 8, 2_000_000, duty)).faultNames()))
        .isEqualTo(fault);
  }

  @ParameterizedTest
  @CsvSource({
    "7, 7, 211, ''",
    "7, 8, 211, ''",
    "7, 7, 209, flicker",
    "8, 8, 239, flicker",
    "8, 8, 241, ''"
  })
  void intRunsAtThirtyHertzForEachRowInUse(int rows, int periods, int hertz, String fault) {
    String vcd = scans(rows, periods, 1_000_000_000 / hertz, 50);
    assertThat(String.join("", Decoding.on("h0541 5x7:4").read(vcd).faultNames())).isEqualTo(fault);
  }

  @ParameterizedTest
  @CsvSource({"5x7:4, 0", "5x8:4, 1"})
  void theDriveCountsOnlyTheRowsOfTheGlass(String glass, int warnings) {
    Display display = Displays.of("h0541 " + glass);
    assertThat(
            display
                .chain()
                .drive(new DriveConditions(display.wiring().wired(), 5, Map.of("--osc", "220")))
                .warnings())
        .hasSize(warnings);
  }

  /** The rows of some scans as nibbles, with a pause after each. */
  private static String rows(String... texts) {
    return Encoding.on("h0541-4char")
        .lsbFirst()
        .hex(texts)
        .replaceAll("(\\w)(\\w) ?", "$2$1")
        .replace('\n', '_');
  }

  private static Decoded matrix(String nibbles) {
    return Decoding.on("h0541-4char").read(Vcds.ofClocked(nibbles, false, "d0", "d1", "d2", "d3"));
  }

  @ParameterizedTest
  @CsvSource({"8, ''", "7, slot-pulses", "9, slot-pulses"})
  void aSlotHasEightPulses(int pulses, String fault) {
    assertThat(
            String.join(
                "",
                Decoding.on("h0541")
                    .read("0".repeat(32) + "\n" + "0".repeat(4 * pulses))
                    .faultNames()))
        .isEqualTo(fault);
  }

  @ParameterizedTest
  @CsvSource({"20.83, ''", "20.84, flicker"})
  void aScanComesThirtyTimesASecond(String nanoseconds, String fault) {
    // The encoder's scan is 16 ms, in steps of 10 ns.
    String vcd = Encoding.on("h0541").scans(2).vcd("A").replace("10 ns", nanoseconds + " ns");
    assertThat(String.join("", Decoding.on("h0541").read(vcd).faultNames())).isEqualTo(fault);
  }

  @Test
  void aRowIsSentInTheOrderOfOperatingNote11() {
    // R1, then the second row of a T in C0 to C4.
    assertThat(Encoding.on(FOUR).bits("T").lines().toList())
        .hasSize(8)
        .element(1)
        .isEqualTo("01000000" + "00100" + "0".repeat(19));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "none"})
  void aSeparateModelsCaptureGivesItsPicture(String channel) throws IOException {
    Decoding decoding = Decoding.on("h0541,h0542 pixels:55x8");
    String pbm =
        (channel.isEmpty() ? decoding : decoding.pin("int", channel))
            .read(Samples.path("matrix-55x8.vcd"))
            .allPbm();
    assertThat(pbm).isEqualToIgnoringWhitespace(Files.readString(Samples.path("matrix-55x8.pbm")));
  }

  @Test
  void anEndlessScanPrintsOnlyChanges() {
    String vcd = Encoding.on(FOUR).scans(3).vcd("ab", "cd");
    assertThat(Decoding.on(FOUR).read(vcd).quietTexts()).containsExactly("ab", "cd");
    assertThat(Decoding.on(FOUR).read(vcd).allTexts()).hasSize(6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStartInMidScanGivesNoFalsePictureInEitherDirection(boolean downward) {
    List<String> rows =
        new ArrayList<>(
            Encoding.on(FOUR)
                .bits(downward ? "XX" : "HH", downward ? "HH" : "XX")
                .lines()
                .toList());
    if (downward) {
      Collections.reverse(rows);
    }
    for (int skipped = 1; skipped < 8; skipped++) {
      assertThat(Decoding.on(FOUR).read(String.join("\n", rows.subList(skipped, 16))).texts())
          .as("from row " + skipped)
          .containsExactly("XX");
    }
  }

  @Test
  void aScanOfSevenRowsIsAPictureToo() {
    List<String> rows =
        Encoding.on(FOUR).bits("ab", "cd").lines().toList().stream()
            .filter(row -> !row.startsWith("00000001"))
            .toList();
    assertThat(Decoding.on(FOUR).read(String.join("\n", rows)).texts()).containsExactly("ab", "cd");
  }

  @Test
  void anEightBitBusIsFoundFromItsChannels() {
    String vcd = Encoding.on("h0541-11char bus=8").vcd("Hello world");
    assertThat(vcd).contains(" d7 ").doesNotContain("clk2");
    assertThat(Decoding.on("h0541-11char").read(vcd).quietTexts()).containsExactly("Hello world");
  }

  @Property(tries = 40, seed = "5")
  void anyChainShowsAnyText(@ForAll long seed) {
    Random random = new Random(seed);
    int more = random.nextInt(4);
    int columns = 23 + 32 * more;
    String glass =
        List.of("5x7:" + columns / 5, "5x8:" + columns / 5, "pixels:" + columns + "x8")
            .get(random.nextInt(3));
    String display =
        "h0541"
            + ",h0542".repeat(more)
            + " "
            + glass
            + (more == 1 && random.nextBoolean() ? " bus=8" : "");
    RoundTrips.assertRoundTrip(display, Boards.texts(random, "abcXYZ019#", columns / 6, false));
  }

  @Test
  void anH0541WithNoInterruptFindsItsStepFromAnyPulse() {
    for (int skipped = 1; skipped < 8; skipped++) {
      assertThat(matrix(rows("ab", "cd").substring(skipped)).texts())
          .as("from pulse " + skipped)
          .containsExactly("cd");
    }
    Decoded glitch = matrix(rows("ab") + "0_" + rows("cd"));
    assertThat(glitch.texts()).containsExactly("ab", "cd");
    assertThat(glitch.remarks()).contains("slot-pulses");
  }

  @Test
  void aScanThatSelectsNoRowIsABlank() {
    assertThat(matrix(rows("ab") + "00000000_".repeat(40) + rows("cd")).quietTexts())
        .containsExactly("ab", "", "cd");
  }
}
