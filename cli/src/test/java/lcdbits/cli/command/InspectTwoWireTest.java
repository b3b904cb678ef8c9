package lcdbits.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.cli.Cli;
import lcdbits.fixture.Controller;
import lcdbits.fixture.TwoWireSender;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectTwoWireTest {
  private static String inspect(String display) {
    return Cli.feed(Vcds.nameless(Cli.run("encode -f vcd 12 34 -d", display).ok()), "inspect").ok();
  }

  @ParameterizedTest
  @CsvSource({
    "tm1637-4digit, tm1640|tm1650|ht16k33|I2C",
    "tm1640-16digit, tm1637|tm1650|ht16k33|I2C",
    "tm1650-4digit, tm1637|tm1640|ht16k33",
    "ht16k33-4digit, tm16",
    "max7219-8digit, tm1637|tm1640|tm1650|ht16k33|I2C",
    "tm1638-8digit, tm1637|tm1640|tm1650|ht16k33|I2C"
  })
  void trafficFitsOnlyTheDisplaysOfItsOwnBus(String display, String others) {
    assertThat(inspect(display))
        .contains(display)
        .doesNotContainPattern(others)
        .containsPattern("p +\\d+ +clk")
        .containsPattern("q +\\d+ +data");
  }

  @Test
  void everyAddressIsNamed() {
    String vcd = TwoWireSender.i2c().send("D0 00 S D1 12!; E4 00 06 00;").pins.vcd();
    assertThat(Cli.feed(vcd, "inspect").ok())
        .containsPattern("I2C addresses +0x68, 0x72")
        .contains("ht16k33-4digit");
  }

  @Test
  void theBurstsAreThoseOfTheDisplayThatFitsBest() {
    Controller pins = new Controller("clk data cs").rest(1_000_000);
    for (int i = 0; i < 40; i++) {
      pins.transfer("00100010").transfer("00000011 01100000");
    }
    assertThat(Cli.feed(pins.vcd(), "inspect").ok()).contains("40 of 8, 40 of 16", "tm1638-8digit");
  }
}
