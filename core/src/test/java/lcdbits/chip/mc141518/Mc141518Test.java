package lcdbits.chip.mc141518;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lcdbits.fixture.Boards;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Pictures;
import lcdbits.fixture.Refusals;
import lcdbits.fixture.RoundTrips;
import lcdbits.fixture.Samples;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mc141518Test {
  private static final String ONE = "mc141518";

  private static final String FIRST_BIT = "data+ 1" + "0".repeat(79) + "\n";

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

  private static List<String> lit(String stream, String display) {
    return Decoding.on(display).read(stream).lit();
  }

  @ParameterizedTest
  @CsvSource({
    "80, 12, ''",
    "80, 11, instruction-short",
    "79, 12, row-length",
    "81, 12, row-length"
  })
  void rowsAndInstructionsHaveTheirLengths(int row, int instruction, String fault) {
    assertThat(
            String.join(
                "",
                Decoding.on("mc141518")
                    .read("data+ " + "1".repeat(row) + "\ncmd: " + "0".repeat(instruction))
                    .faultNames()))
        .isEqualTo(fault);
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 03 00, SEG79", "0, 1, C0 00, SEG0", "1, 0, 03 00, SEG0", "1, 1, C0 00, SEG79"})
  void ulAndDdirSetTheDirectionsOfTable1(int ul, int ddir, String writeRow3, String segment) {
    assertThat(lit(FIRST_BIT + "cmd: " + writeRow3, ONE + " ul=" + ul + " ddir=" + ddir))
        .containsExactly(segment + ".ROW3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cmd: 05                                      | [SEG79.ROW3]
          cmd: 05 0F FF                                | [SEG79.ROW3,SEG79.ROW5]
          cmd: C4 00;cmd: 03 00                        | []
          cmd: C4 00;cmd: 43 00;cmd: 09 00             | [SEG79.ROW3,SEG79.ROW9]
          cmd: 82 00;cmd: 82 00                        | [SEG79.ROW63]
          cmd: 82 00;cmd: C1 00                        | [SEG79.ROW3]
          """)
  void instructionsDoAsTable2SaysAfterTwelveClocks(String then, String outputs) {
    assertThat(lit(FIRST_BIT + "cmd: 03 00\n" + then.replace(';', '\n'), ONE))
        .hasToString(outputs.replace(",", ", "));
  }

  @Test
  void aSeparateModelsCaptureGivesItsPicture() throws IOException {
    String pbm = Decoding.on(ONE).read(Samples.path("panel-80x64-scrolled.vcd.gz")).pbm();
    assertThat(pbm)
        .isEqualToIgnoringWhitespace(Files.readString(Samples.path("panel-80x64-scrolled.pbm")));
  }

  @Test
  void onlyChangedRowsAreSentUnlessAllAreAskedFor() {
    assertThat(Encoding.on(ONE).bits("-", "_").lines().toList())
        .hasSize(1 + 2 * 64 + 2 * 2)
        .startsWith("cmd: 110001010000");
    assertThat(Encoding.on(ONE).full().bits("-", "_").lines().toList()).hasSize(1 + 4 * 64);
    assertThat(Encoding.on(ONE + " mux=32").noInit().bits("-").lines().toList()).hasSize(2 * 32);
  }

  @Test
  void scrollingIsOneInstruction() {
    String stream = Encoding.on(ONE).scroll(8).hex("a\nb");
    assertThat(stream.lines()).hasSize(130).endsWith("cmd: 88 00");
    assertThat(Decoding.on(ONE).read(stream).texts())
        .containsExactly("a\nb", "b" + "\n".repeat(7) + "a");
    assertThat(Refusals.badUsage(() -> Encoding.usual().scroll(1).bits("1")))
        .contains("scroll instruction");
  }

  @Test
  void bothHalvesOfASplitPanelAreSentInTheSameOrder() {
    List<String> lines =
        Encoding.on("mc141518-240x128").noInit().bits("Hi\n".repeat(8) + "Hi").lines().toList();
    assertThat(lines.get(0)).startsWith("data+ 000").endsWith("10001");
    assertThat(lines.get(128)).isEqualTo(lines.get(0).replace("data", "data2"));
  }

  @Test
  void doffBlanksThePanelAndKeepsTheRam() {
    String vcd =
        Encoding.on(ONE)
            .vcd("A")
            .replace("$upscope", "$var wire 1 z doff $end $upscope")
            .replace("#0\n", "#0\n0z\n");
    assertThat(Decoding.on(ONE).read(vcd + "#9000000\n1z\n#9100000\n0z\n").texts())
        .containsExactly("A", "", "A");
  }

  @Test
  void untaggedLinesAreRefused() {
    assertThat(Decoding.on(ONE).read("03 00").badInput()).contains("tag", "data, cmd");
  }

  @Property(tries = 25, seed = "4")
  void anyPanelShowsAnyTextAfterAnyScroll(@ForAll long seed) {
    Random random = new Random(seed);
    int split = random.nextInt(2);
    int mux = 32 + random.nextInt(33);
    String display =
        "%sxmc141518 split=%s mux=%s ddir=%s ul=%s turned=%s"
            .formatted(
                (1 + random.nextInt(2)) * (1 + split),
                split,
                mux,
                random.nextInt(2),
                random.nextInt(2),
                random.nextInt(2));
    List<String> texts = Boards.texts(random, "abcXYZ019#", 13, false);
    RoundTrips.assertRoundTrip(display, texts);
    int lines = random.nextInt(200) - 100;
    List<String> rows =
        new ArrayList<>(Pictures.rows(Decoding.on(display).show(texts.get(0)).pbm()));
    Collections.rotate(rows, -lines);
    assertThat(
            Pictures.rows(
                Decoding.on(display)
                    .read(Encoding.on(display).scroll(lines).bits(texts.get(0)))
                    .pbm()))
        .isEqualTo(rows);
  }
}
