package lcdbits.chip.ht1621;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Map;
import lcdbits.chip.DriveConditions;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Displays;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ht1621Test {
  /** Writes a 7 to the first digit. */
  private static final String SEVEN = "10100000011100000\n";

  @Test
  void sysDisStopsTheBiasUntilLcdOn() {
    assertThat(Decoding.on("ht1621").read(SEVEN + "100000000000\n100000000010").lastText())
        .isEmpty();
    assertThat(
            Decoding.on("ht1621")
                .read(SEVEN + "100000000000\n100000000010\n100000000110")
                .lastText())
        .isEqualTo("7");
  }

  @ParameterizedTest
  @CsvSource({
    "100000000110, ''",
    "1000000001100000, ''",
    "1000000001101111, ''",
    "10000000011, command-short",
    "10000000000, command-short",
    "10000000001000000011, command-short",
    "1010000, write-short",
    "101000000111011, write-short",
    "1010000001110000, ''",
    "0101000, mode-unknown"
  })
  void aTransferThatIsCutShortIsAFaultAndPaddingIsNot(String bits, String fault) {
    assertThat(String.join("", Decoding.on("ht1621").read(bits).faultNames())).isEqualTo(fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          setup        | 1:cs=0 1000:data=1 %s:clk=1 | 1060 | 1059
          hold         | 1:cs=0 1000:clk=1 %s:data=1 | 1250 | 1249
          select-setup | 1:cs=0 %s:clk=1             | 501  | 500
          select-hold  | 1:cs=0 1000:clk=1 %s:cs=1   | 1250 | 1249
          select-width | 1:cs=0 1000:clk=1 2000:cs=1 %s:cs=0 | 2250 | 2249
          pulse-width  | 1:cs=0 1000:clk=1 %s:clk=0  | 2670 | 2669
          """)
  void timingIsThatOfHolteksTable(String fault, String changes, int inside, int outside) {
    assertThat(
            Decoding.on("ht1621")
                .read(Vcds.ofChanges("clk data cs", changes.formatted(inside)))
                .faultNames())
        .isEmpty();
    assertThat(
            Decoding.on("ht1621")
                .read(Vcds.ofChanges("clk data cs", changes.formatted(outside)))
                .faultNames())
        .containsExactly(fault);
  }

  @ParameterizedTest
  @CsvSource({"ht1621, 62.5", "ht1621 commons=2, 125", "ht1621 oscillator=crystal, 64"})
  void theFrameRateFollowsTheOscillator(String display, double hertz) {
    DriveConditions usual = new DriveConditions(new BitSet(), 5, Map.of());
    assertThat(Displays.of(display).chain().drive(usual).frameHertz()).isEqualTo(hertz);
  }

  @Test
  void aNibbleOfPaddingThatTheNextWriteCoversIsNoRefresh() {
    assertThat(
            Decoding.on("ht1621 7seg:2")
                .read("ram+ 101000000 0110 0000 0000000\nram: 101000010 1101 1010 0000000")
                .quietTexts())
        .containsExactly("12");
  }

  @Test
  void aWriteThatRunsRoundTheRamIsARefresh() {
    String round = "0".repeat(120);
    assertThat(
            Decoding.on("ht1621 7seg:1")
                .read("101000000 01100000" + round + "11011010" + round)
                .quietTexts())
        .containsExactly("1", "2");
  }
}
