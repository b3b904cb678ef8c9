package lcdbits.chip.max7219;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Controller;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Max7219Test {
  private static final String CODE_B_21 = "row+ 01 01\nrow: 02 02";

  @Test
  void codeBFromBeforeTheCaptureIsSuggestedAndThenRead() {
    assertThat(Decoding.on("max7219").read(CODE_B_21).notes()).contains("--option decode=all");
    assertThat(Decoding.on("max7219 7seg:2 decode=all").read(CODE_B_21).quietTexts())
        .containsExactly("21");
    assertThat(Decoding.on("max7219").read("row+ 09 00\n" + CODE_B_21).notes()).isEmpty();
    assertThat(Decoding.on("max7219 pixels:8x8").read(CODE_B_21).notes()).isEmpty();
  }

  @Test
  void onlyTheMax7221IgnoresClocksWhileItIsNotSelected() {
    String vcd =
        new Controller("clk data cs")
            .rest(5_000_000)
            .transfer("00000001 00110000")
            .send("00000001 01110000")
            .rest(5_000_000)
            .transfer("")
            .rest(5_000_000)
            .vcd();
    assertThat(Decoding.on("max7219").read(vcd).lastText()).isEqualTo("7");
    assertThat(Decoding.on("max7221").read(vcd).lastText()).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource({"250, ''", "249, load-hold"})
  void theNextClockWaitsForTheLoad(int time, String fault) {
    String vcd =
        Vcds.ofChanges("clk data cs", "1:cs=0 10:clk=1 100:clk=0 200:cs=1 " + time + ":clk=1");
    assertThat(String.join("", Decoding.on("max7219").read(vcd).faultNames())).isEqualTo(fault);
  }
}
