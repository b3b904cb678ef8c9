package lcdbits.chip.pcf8576;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoded;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Refusals;
import lcdbits.fixture.TwoWireSender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Pcf8576Test {
  private static Decoded read(String display, String script) {
    return TwoWireSender.i2c().send(script).on(display);
  }

  /** The bytes are a 1 and a 7 in the datasheet's order of segments for each mode. */
  @ParameterizedTest
  @CsvSource({"1, C9, C0 E0", "2, CA, 44 C4", "3, CB, A0 B0", "4, C8, 60 E0"})
  void theDatasheetsDigitsReadInEachMode(int commons, String mode, String bytes) {
    assertThat(
            read("pcf8576 7seg:2 commons=" + commons, "70 " + mode + " E0 00 " + bytes + ";")
                .quietTexts())
        .containsExactly("17");
  }

  @Test
  void aBankIsShownOnlyOnceItIsChosen() {
    assertThat(
            read("pcf8576 7seg:1 commons=1", "70 C9 00 C0; 70 FA 00 E0; 70 C9 00 E0; 70 7B;")
                .quiet()
                .allTexts())
        .containsExactly("1", "1", "1", "7");
  }

  @Test
  void dataRunsOnIntoTheNextChip() {
    assertThat(read("2xpcf8576", "70 C8 E0 26 60 E0;").quiet().last().outputs().isOn(160))
        .as("S0.BP0 of the second chip")
        .isTrue();
  }

  @Test
  void aLoneChipDoesNotWrapOntoItself() {
    Decoded decoded = read("pcf8576", "70 C8 E0 26 60 E0!;");
    assertThat(decoded.lastText().strip()).isEqualTo("1");
    assertThat(decoded.faultNames()).containsExactly("address-range");
  }

  @Test
  void aSensorAtTheOtherAddressIsPassedOver() {
    assertThat(read("pcf8576 7seg:1", "70 AC 33 00; 72 C8 E1 00 60;").quietTexts())
        .containsExactly("1");
  }

  @Test
  void anUndefinedCommandIsAFault() {
    assertThat(read("pcf8576", "70 00 60; 70 68;").faultNames()).containsExactly("command-unknown");
  }

  @Test
  void aFullCascadeOfThreeBackplanesIsNotEncoded() {
    assertThat(Refusals.badUsage(() -> Encoding.on("8xpcf8576 commons=3").hex("1")))
        .contains("at most 7");
  }
}
