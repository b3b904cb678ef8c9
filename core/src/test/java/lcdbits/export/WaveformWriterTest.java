package lcdbits.export;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.display.BuiltIns;
import lcdbits.fixture.Printed;
import lcdbits.fixture.Waveforms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaveformWriterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mc145000 | ,FP7.BP3 digit 3 segment e
          mc145453 | 1,1,start bit
          mc141518 | ,ID7 instruction write 63
          mc141518 | SEG79.ROW5 pixel 79,5
          h0541    | R7 row select
          h0541    | C22.R7
          """)
  void eachBitIsLabelledByWhatItDrives(String chain, String label) {
    assertThat(Printed.text(out -> WaveformWriter.csv(Waveforms.bus(chain, "1"), out)))
        .contains(label);
  }

  @Test
  void wavedromHasAStepForEachChange() {
    assertThat(
            Printed.text(out -> WaveformWriter.wavedrom(Waveforms.bus(BuiltIns.DEFAULT, "1"), out)))
        .contains("{\"name\":\"clk\",\"wave\":\"0101", "\"data\":[\"FP1.BP4\",\"FP1.BP3\"");
  }
}
