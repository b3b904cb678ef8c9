package lcdbits.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import lcdbits.chip.Drive;
import lcdbits.fixture.Waveforms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementVoltagesTest {
  /** The MC141518's are Alt and Pleshko's figures for 1/64 duty and 1/9 bias. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mc145000              | 3  | --osc 65536Hz       | 1 | FP12.BP2  | FP12.BP1  | 64   | 1.73   | 1.00
          mc145000 mirror=frame | 6  | ''                  | 1 | FP12.BP2  | FP1.BP4   | 64   | 3.46   | 2.00
          mc145453              | 5  | --osc 1.6kHz        | 1 | OUT26     | OUT1      | 100  | 5      | 5e-9
          h0541,h0542           | 10 | --capacitor 1nF     | T | C4.R0     | 2:C0.R7   | 47.5 | 2.935  | 2.029
          mc141518              | 5  | --vlcd 9 --osc 4kHz | T | SEG2.ROW3 | SEG3.ROW3 | 62.5 | 1.5    | 1.323
          """)
  void rmsIsAsTheDatasheetsGiveItAndThereIsNoDc(
      String chain,
      double vdd,
      String conditions,
      String text,
      String lit,
      String unlit,
      double hertz,
      double on,
      double off) {
    Drive drive = Waveforms.drive(chain, vdd, conditions);
    ElementVoltages shown = Waveforms.probe(chain, drive, text, lit);
    ElementVoltages dark = Waveforms.probe(chain, drive, text, unlit);
    assertThat(drive.warnings()).isEmpty();
    assertThat(drive.frameHertz()).isCloseTo(hertz, within(1e-9));
    assertThat(shown.rms()).isCloseTo(on, within(0.005));
    assertThat(dark.rms()).isCloseTo(off, within(0.005));
    assertThat(List.of(shown.dc(), dark.dc())).containsOnly(0.0);
  }
}
