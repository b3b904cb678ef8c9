package lcdbits.bus.clocked;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoded;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;

class EdgesTest {
  @Test
  void anEdgeInTheSampleOfTheSelectOrDeselectCountsAndOthersAreGated() {
    String vcd = Vcds.ofSamples("1us", "clk=0101010101", "data=1111001111", "cs=1110000111");
    assertThat(Decoding.on("mc145000-6digit edge=rising").raw().read(vcd).bits())
        .containsExactly("101");
  }

  @Test
  void theFirstSampleIsALevelAndNotAnEdge() {
    assertThat(
            Decoding.on("mc145000-6digit edge=rising")
                .raw()
                .read(Vcds.ofSamples("1us", "clk=x10101010", "data=1"))
                .bits())
        .containsExactly("111");
  }

  @Test
  void dataThatMovesWithTheEdgeIsReadAtItsNewLevelAndReported() {
    Decoded result =
        Decoding.usual().raw().read(Vcds.ofSamples("1us", "clk=0101010", "data=0011001"));
    assertThat(result.bits()).containsExactly("101");
    assertThat(result.remarks()).contains("data-on-edge: 3 times, first at 2 us", "mode 1 or 2");
  }

  @Test
  void aSlowClockIsNotTakenForPauses() {
    assertThat(Decoding.usual().read(Encoding.usual().clock("50Hz").vcd("12", "34")).quietTexts())
        .containsExactly("12", "34");
    assertThat(Decoding.usual().read(Encoding.usual().keyByKey().noInit().vcd("34")).texts())
        .containsExactly("3", "34");
  }

  @Test
  void aBusThatNeverRestsIsWarnedOf() {
    assertThat(
            Decoding.usual()
                .read(
                    Vcds.ofClocked(
                        "_" + Encoding.usual().bits("1", "2", "3", "4", "5").replace("\n", ""),
                        false,
                        "data"))
                .remarks())
        .contains("several updates", "--frame-bits");
  }
}
