package lcdbits.chip.ht1621;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Controller;
import lcdbits.fixture.Decoded;
import lcdbits.fixture.Decoding;
import org.junit.jupiter.api.Test;

class Ht1622Test {
  private static Decoded read(String... transfers) {
    Controller pins = new Controller("clk data cs").set("clk", true).rest(1_000_000);
    pins.set("clk", false).rest(50_000_000);
    for (String transfer : transfers) {
      pins.transfer(transfer);
    }
    return Decoding.on("ht1622").read(pins.rest(50_000_000).vcd());
  }

  @Test
  void oddAddressesAreTheUpperCommonsAndThereIsNoBiasCommand() {
    assertThat(read("100 00100000 0", "101 111110 1000 0001").quiet().lit())
        .containsExactly("SEG31.COM0", "SEG31.COM7");
  }

  @Test
  void anExternalClockCannotBeStopped() {
    assertThat(read("101 000000 1000", "100 00011100 0 00000000 0").lit()).hasSize(1);
    assertThat(read("101 000000 1000", "100 00011000 0 00000000 0").lit()).isEmpty();
  }
}
