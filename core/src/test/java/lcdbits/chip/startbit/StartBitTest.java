package lcdbits.chip.startbit;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Controller;
import lcdbits.fixture.Decoding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartBitTest {
  /** A start bit, 1 2 3 4 as a b c d e f g dp, OUT33, and two trailing bits. */
  private static final String FRAME =
      "1" + "01100000" + "11011010" + "11110010" + "01100110" + "000";

  @ParameterizedTest
  @CsvSource({"mm5450, 12", "mm5452, 12", "mm5451, ''"})
  void dataEnableGatesTheDataAndNotTheClock(String chip, String shown) {
    String vcd =
        new Controller("clk data cs")
            .rest(5_000_000)
            .transfer(FRAME.substring(0, 17))
            .send("1".repeat(19))
            .rest(5_000_000)
            .vcd();
    assertThat(String.join("", Decoding.on(chip).read(vcd).texts())).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "mm5452, 5, 700, false",
    "mm5452, 5, 660, true",
    "mm5453, 10, 500, false",
    "mm5453, 3, 700, true",
    "mm5450, 5, 700, true"
  })
  void theLcdDriversHaveTheirOwnClockLimits(
      String chip, double vdd, int halfPeriod, boolean tooFast) {
    String vcd =
        new Controller("clk data").clocking(halfPeriod, true).rest(5_000_000).send(FRAME).vcd();
    assertThat(Decoding.on(chip).vdd(vdd).read(vcd).faultNames().contains("clock-rate"))
        .isEqualTo(tooFast);
  }
}
