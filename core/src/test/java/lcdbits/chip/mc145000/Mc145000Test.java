package lcdbits.chip.mc145000;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lcdbits.fixture.Boards;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Refusals;
import lcdbits.fixture.Samples;
import lcdbits.fixture.Vcds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from the datasheet's tables and examples. */
class Mc145000Test {
  private static final int[][] TABLE_1 = {
    {4, 8, 12, 16, 20, 24, 28, 32, 36, 40, 44, 48},
    {3, 7, 11, 15, 19, 23, 27, 31, 35, 39, 43, 47},
    {2, 6, 10, 14, 18, 22, 26, 30, 34, 38, 42, 46},
    {1, 5, 9, 13, 17, 21, 25, 29, 33, 37, 41, 45}
  };

  /** Table 2's columns, with those that it elides filled in: the frontplanes of digits 1 to 20. */
  private static final String TABLE_2 =
      """
      FP12 FP11 FP10 FP9 FP8 FP7 FP6 FP5 FP4 FP3 FP2 FP1
      2:FP11 2:FP10 2:FP9 2:FP8 2:FP7 2:FP6 2:FP5 2:FP4 2:FP3 2:FP2 2:FP1
      3:FP11 3:FP10 3:FP9 3:FP8 3:FP7 3:FP6 3:FP5 3:FP4 3:FP3 3:FP2 3:FP1
      4:FP11 4:FP10 4:FP9 4:FP8 4:FP7 4:FP6
      """;

  @Test
  void aClockMayComeUpToTheSyncPulseButNotInIt() {
    assertThat(
            Decoding.usual()
                .read(Vcds.ofChanges("clk data sync", "1:clk=1 100:clk=0 101:sync=1 200:sync=0"))
                .faultNames())
        .isEmpty();
    assertThat(
            Decoding.usual()
                .read(Vcds.ofChanges("clk data sync", "1:clk=1 99:sync=1 100:clk=0 200:sync=0"))
                .faultNames())
        .containsExactly("sync-collision");
  }

  @ParameterizedTest
  @CsvSource({"mc145000, 12", "mc145001, 11"})
  void everyLocationDrivesItsOutputOfTable1(String chip, int frontplanes) throws IOException {
    for (int bp = 1; bp <= 4; bp++) {
      for (int fp = 1; fp <= frontplanes; fp++) {
        int location = TABLE_1[bp - 1][fp - 1];
        String bits = "0".repeat(location - 1) + "1" + "0".repeat(4 * frontplanes - location);
        String output = "FP" + fp + ".BP" + bp;
        Path board = Boards.file("chain = [\"" + chip + "\"]\n[icons]\nit = \"" + output + "\"");
        assertThat(Encoding.on(board).bits("[it]").lines().toList()).containsExactly(bits);
        assertThat(String.join("\n", Decoding.on(board).read(bits).jsonl()))
            .contains("\"lit\":[\"" + output + "\"]");
      }
    }
  }

  @Test
  void everySegmentIsOnItsOutputOfTable2() {
    List<String> frontplanes = List.of(TABLE_2.strip().split("\\s+"));
    List<String> segments = List.of("{a}", "{b}", "{c}", ".", "{f}", "{g}", "{e}", "{d}");
    for (int digit = 0; digit < 20; digit++) {
      for (int i = 0; i < 8; i++) {
        String output = frontplanes.get(2 * digit + i / 4) + ".BP" + (i % 4 + 1);
        String json =
            String.join(
                "\n",
                Decoding.on("mc145000-20digit")
                    .read(Encoding.on("mc145000-20digit").bits(segments.get(i) + " ".repeat(digit)))
                    .jsonl());
        assertThat(json).contains("\"lit\":[\"" + output + "\"]");
      }
    }
  }

  @Test
  void aLongChainIsPaddedInFront() {
    assertThat(Encoding.on("mc145000-20digit").hex("0123456789").lines().toList())
        .containsExactly("00 ".repeat(13) + "D7 06 E3 A7 36 B5 F5 07 F7 B7");
    assertThat(Encoding.on("mc145000-20digit").bits("8").strip()).hasSize(180);
  }

  @Test
  void theCalculatorClearsAndThenSendsEightBitsAKey() {
    assertThat(Encoding.usual().keyByKey().hex("1.2", "3").lines().toList())
        .containsExactly("00 00 00 00 00 00", "0E", "E3", "00 00 00 00 00 00", "A7");
    assertThat(Decoding.on("mc145000-20digit").read(Samples.path("keypad.vcd")).quietTexts())
        .containsExactly("3", "31", "314", "3141", "31415");
  }

  @Test
  void keysThatAreNotWholeBytesAreRefusedAsHex() {
    assertThat(
            Decoding.on("mc145000-5x7")
                .read(Encoding.on("mc145000-5x7").keyByKey().vcd("ab"))
                .texts())
        .containsExactly("a", "ab");
    assertThat(Refusals.badUsage(() -> Encoding.on("mc145000-5x7").keyByKey().hex("ab")))
        .contains("36 bits");
  }

  @ParameterizedTest
  @CsvSource({"mc145000-5x7, 180", "mc145000-5x7-dual, 184"})
  void fiveCharactersFitEitherSchemeOfExample3(String display, int bits) {
    String encoded = Encoding.on(display).bits("Hi,5Ω");
    assertThat(encoded.strip()).hasSize(bits);
    assertThat(Decoding.on(display).read(encoded).texts()).containsExactly("Hi,5Ω");
  }

  @Test
  void withASyncChannelATornPictureIsShown() {
    assertThat(Decoding.usual().read(Samples.path("sync-clean.vcd")).quietTexts())
        .containsExactly("123456");
    assertThat(Decoding.usual().read(Samples.path("sync-collision.vcd")).texts())
        .hasSize(2)
        .endsWith("123456");
  }
}
