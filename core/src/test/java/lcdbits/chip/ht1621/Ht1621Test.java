package lcdbits.chip.ht1621;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import lcdbits.chip.Drive;
import lcdbits.chip.DriveConditions;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Displays;
import lcdbits.fixture.Samples;
import lcdbits.fixture.Vcds;
import lcdbits.fixture.Waveforms;
import lcdbits.model.Outputs;
import lcdbits.waveform.ElementVoltages;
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

  @Test
  void aPublishedLibraryKeepsToTheDatasheet() {
    assertThat(
            Decoding.on(Samples.path("ht1621-module.toml"))
                .read(Samples.path("ht1621.vcd"))
                .faultless()
                .texts())
        .containsExactly("123456", "-789", "20.5", "20.5 [battery1] [battery2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | 7
          100000000100                       | ''
          100000000000                       | ''
          100000000100000000110              | 7
          100001000010                       | {ab}
          101011111000001100000              | 1
          110000000                          | 7
          """)
  void anHt1621FollowsItsCommands(String then, String shown) {
    assertThat(Decoding.on("ht1621").read(SEVEN + then).lastText()).isEqualTo(shown);
  }

  /**
   * With N commons and a bias of 1/a, RMS is V/a times the root of (k² + N - 1) / N, where k is a
   * for a lit element and a - 2 for a dark one.
   */
  @ParameterizedTest
  @CsvSource({"4, 3", "3, 3", "2, 3", "4, 2", "3, 2", "2, 2"})
  void theGlassSeesTheVoltagesOfItsBiasAndDuty(int commons, int bias) {
    Drive drive =
        Waveforms.drive("ht1621 7seg:1 commons=" + commons + " bias=" + bias, 5, "--vlcd 3");
    BitSet on = new BitSet();
    on.set(4 * 5 + 1);
    ElementVoltages lit = ElementVoltages.of(drive, "lit", 4 * 5 + 1, new Outputs(on));
    ElementVoltages dark = ElementVoltages.of(drive, "dark", 4 * 5, new Outputs(on));
    double step = 3.0 / bias;
    assertThat(lit.crossing().backplane() + " " + lit.crossing().frontplane())
        .isEqualTo("COM1 SEG5");
    assertThat(lit.rms())
        .isCloseTo(step * Math.sqrt((bias * bias + commons - 1.0) / commons), within(1e-6));
    assertThat(dark.rms())
        .isCloseTo(
            step * Math.sqrt(((bias - 2) * (bias - 2) + commons - 1.0) / commons), within(1e-6));
    assertThat(lit.backplane()).containsOnly(0.0, step, 3 - step, 3.0);
    assertThat(List.of(lit.dc(), dark.dc())).containsOnly(0.0);
  }
}
