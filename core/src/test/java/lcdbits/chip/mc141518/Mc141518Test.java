package lcdbits.chip.mc141518;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoding;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mc141518Test {
  @ParameterizedTest
  @CsvSource({
    "40 00, 1, ''",
    "40 00, 160, ''",
    "C4 00, 8, ''",
    "C1 00, 8, row-length",
    "00 00, 79, row-length"
  })
  void aPartOfARowMayFollowAReadOrAClear(String before, int bits, String fault) {
    String stream = "cmd+ " + before + "\ndata+ 0b" + "1".repeat(bits) + "\ncmd: 03 00";
    assertThat(String.join("", Decoding.on("mc141518").read(stream).faultNames())).isEqualTo(fault);
  }
}
