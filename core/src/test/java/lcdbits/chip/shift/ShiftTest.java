package lcdbits.chip.shift;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.display.Display;
import lcdbits.fixture.Controller;
import lcdbits.fixture.Decoded;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Displays;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftTest {
  @ParameterizedTest
  @CsvSource({"0, load-race", "-100, load-race", "100, ''"})
  void anAy0438WhoseLoadRisesWithTheLastClockIsReadRightly(int late, String fault) {
    // 4 3 2 1 as dp g f e d c b a, less the last bit.
    Controller bus =
        new Controller("clk data load")
            .clocking(5000, false)
            .rest(5_000_000)
            .send("01100110 01001111 01011011 0000011")
            .set("data", false)
            .move("clk", true);
    if (late < 0) {
      bus.set("load", true).rest(-late).set("clk", false);
    } else {
      bus.set("clk", false).rest(late).set("load", true);
    }
    Decoded decoded = Decoding.on("ay0438").read(bus.move("load", false).rest(5_000_000).vcd());
    assertThat(decoded.texts()).containsExactly("1234");
    assertThat(String.join("", decoded.faultNames())).isEqualTo(fault);
  }

  @Test
  void aMixedCascadeKeepsTheLimitsOfEveryChip() {
    Display mixed =
        Displays.parse(
            "chain = ['u7', '74hc595']\n[chips.u7]\noutputs = 8\nedge = 'rising'\nlatch = 'load'");
    assertThat(
            Decoding.on(mixed)
                .read(Vcds.ofChanges("clk data load", "10:clk=1 20:clk=0"))
                .faultNames())
        .containsExactly("pulse-width");
  }
}
