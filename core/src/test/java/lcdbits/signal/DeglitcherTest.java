package lcdbits.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;

class DeglitcherTest {
  @Test
  void spikesAreDroppedAndEdgesStayWhereTheyWere() {
    String vcd = Vcds.ofSamples("1us", "clk=000111000100011011" + "0".repeat(40), "data=1");
    assertThat(Decoding.usual().raw().read(vcd).bits()).containsExactly("1111");
    assertThat(Decoding.usual().deglitch("1us").read(vcd).csv()).endsWith("0.000018,{ab},");
  }

  @Test
  void silenceReleasesTheRowsThatWereHeldAndIsPassedOn() {
    List<String> seen = new ArrayList<>();
    Deglitcher deglitcher =
        new Deglitcher(
            10,
            new ChangeSink() {
              @Override
              public void accept(long[] times, long[] levels, int count) {
                for (int i = 0; i < count; i++) {
                  seen.add(times[i] + "=" + levels[i]);
                }
              }

              @Override
              public void silence() {
                seen.add("silence");
              }
            });
    deglitcher.accept(new long[] {0, 100}, new long[] {0, 1}, 2);
    assertThat(seen).containsExactly("0=0");
    deglitcher.silence();
    assertThat(seen).containsExactly("0=0", "100=1", "silence");
  }
}
