package lcdbits.chip.h0541;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lcdbits.chip.DriveConditions;
import lcdbits.display.Display;
import lcdbits.fixture.Controller;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Displays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class H0541Test {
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
}
