package lcdbits.chip.max7219;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdbits.fixture.Controller;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.RoundTrips;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01 30;02 ED                      | 2.1
          09 FF;0B 05;01 0A;02 0B;03 0C;04 0D;05 0E;06 89 | 9.PLHE-
          01 30;02 30;0B 00                | 1
          01 30;0C 00                      | ''
          0C 00;0F 01                      | 8.8.8.8.8.8.8.8.
          FF F1 30                         | 1
          """)
  void aMax7219FollowsItsRegisters(String words, String shown) {
    assertThat(Decoding.on("max7219").read(words.replace(';', '\n')).lastText()).isEqualTo(shown);
  }

  @Test
  void aMax7219ShiftsWhateverLoadIsDoing() {
    String bits = "0000000100110000".replaceAll("[01]", "$0$0");
    assertThat(
            Decoding.on("max7219")
                .read(
                    Vcds.ofSamples(
                        "1us",
                        "clk=" + "01".repeat(16) + "000",
                        "data=" + bits,
                        "cs=" + "1".repeat(33) + "01"))
                .texts())
        .containsExactly("1");
  }

  @Test
  void theFirstWordGoesToTheLeftmostMatrix() {
    assertThat(Encoding.on("max7219-32x8").noInit().hex("T").lines().toList())
        .startsWith("row+ 01 F8 01 00 01 00 01 00")
        .hasSize(8);
    RoundTrips.assertRoundTrip("max7219-32x8 module=generic", List.of("Hello", "42"));
  }
}
