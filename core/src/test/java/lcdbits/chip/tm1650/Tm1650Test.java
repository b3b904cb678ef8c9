package lcdbits.chip.tm1650;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoded;
import lcdbits.fixture.TwoWireSender;
import org.junit.jupiter.api.Test;

class Tm1650Test {
  private static Decoded read(String script) {
    return TwoWireSender.i2c().send("68 06, 6A DB, 6C 4F, 6E 66;" + script).on("tm1650-4digit");
  }

  @Test
  void theControlByteHidesThePointsOrEverything() {
    assertThat(read("48 09; 48 05; 48 01; 49 44!;").quietTexts())
        .map(String::strip)
        .containsExactly("12.34", "1234", "", "12.34");
  }

  @Test
  void aThirdByteIsAFaultOnlyAfterTheChipsOwnCommands() {
    assertThat(read("68 06 06;").faultNames()).containsExactly("address-range");
    assertThat(read("4E 08 0C 08;").quietTexts()).containsExactly("12.34");
  }
}
