package lcdbits.decode.pins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lcdbits.display.BuiltIns;
import lcdbits.fixture.Boards;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PinFindingTest {
  /** The others have several data lines, which only their names can tell apart. */
  static Stream<String> serialDisplays() {
    return BuiltIns.names().stream().filter(name -> !name.matches("h0541.*|.*x128"));
  }

  @Test
  void channelsGoByNameThenIndexAndAGuessIsReported() {
    String vcd = Vcds.ofSamples("1us", "MOSI=1", "SCK=0101010", "0=0");
    assertThat(Decoding.usual().raw().read(vcd).remarks())
        .contains("guessed --pin clk=SCK --pin data=MOSI");
    assertThat(Decoding.usual().pin("clk", "1").pin("data", "0").raw().read(vcd).bits())
        .containsExactly("000");
    assertThat(Decoding.usual().pin("clk", "nope").read(vcd).badInput())
        .contains("'nope'", "'MOSI', 'SCK'");
    assertThat(Decoding.usual().pin("clock", "SCK").read(vcd).badUsage()).contains("unknown role");
  }

  @ParameterizedTest
  @MethodSource("serialDisplays")
  void anyStreamsPinsAreFound(String display) {
    Random random = new Random(7);
    for (int i = 0; i < 10; i++) {
      List<String> texts = Boards.texts(random, "0123456789", 4, false);
      String vcd = Vcds.nameless(Encoding.on(display).vcd(texts.toArray(String[]::new)));
      assertThat(Decoding.on(display).read(vcd).texts())
          .isEqualTo(texts.stream().map(text -> asRead(display, text)).toList());
    }
  }

  /** The clock module's colon, before its last two digits, reads as a space when it is unlit. */
  private static String asRead(String display, String digits) {
    return display.equals("tm1637-clock") ? digits.replaceFirst("(?<=.)(?=..$)", " ") : digits;
  }

  @Test
  void anOscillatorIsNotTakenForTheClock() {
    String rest = "0".repeat(200);
    String vcd =
        Vcds.ofSamples(
            "1us",
            "osc=" + "01".repeat(216),
            "p=" + rest + "1100".repeat(8) + "0",
            "q=" + rest + "0000".repeat(5) + "1111".repeat(2) + "0");
    assertThat(Decoding.usual().read(vcd).texts()).containsExactly("1");
  }

  @Test
  void aTossUpIsRefusedWithTheChannels() {
    String vcd =
        Vcds.ofSamples("1us", "p=0" + "10".repeat(8), "q=00011001111000110", "r=01100110000111100");
    assertThat(Decoding.usual().read(vcd).badInput())
        .contains("data could be any of 'q', 'r'", "--pin data=");
  }

  @Test
  void aCaptureWithNoClockSaysSo() {
    assertThat(Decoding.usual().read(Vcds.ofSamples("1us", "clk=000", "data=010")).badInput())
        .contains("no falling clock edges");
    assertThat(
            Decoding.usual().read(Vcds.ofSamples("1us", "clk=01010", "data=1", "cs=1")).badInput())
        .contains("--invert cs");
  }

  @Test
  void theSerialClockAndTheLiveDataLineWinOverLikelierNames() {
    String rest = "0".repeat(200);
    String vcd =
        Vcds.ofSamples(
            "1us",
            "clk=" + "01".repeat(216),
            "sclk=" + rest + "1100".repeat(8) + "0",
            "SDI=1",
            "SDO=" + rest + "0000".repeat(5) + "1111".repeat(2) + "0");
    assertThat(Decoding.usual().read(vcd).texts()).containsExactly("1");
  }
}
