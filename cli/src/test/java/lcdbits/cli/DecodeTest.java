package lcdbits.cli;

import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecodeTest {
  static final List<String> METER = List.of("12345678901234567890", "-273.15", "8.8.8.8.");

  @ParameterizedTest
  @ValueSource(strings = {"meter.sr", "meter.vcd", "meter.vcd.gz"})
  void whatSigrokWroteIsReadFromAFileOrAPipe(String name) throws IOException {
    assertThat(run("decode -d mc145000-20digit", Cli.sample(name)).quietLines()).isEqualTo(METER);
    assertThat(
            feed(Files.readAllBytes(Cli.sample(name)), "decode -d mc145000-20digit").quietLines())
        .isEqualTo(METER);
  }

  @Test
  void aReadingHasTheTimeOfItsLastEdge() {
    assertThat(run("decode -d mc145000-20digit -f csv", Cli.sample("meter.vcd")).lines())
        .startsWith("time,text,icons")
        .endsWith("0.01332,8.8.8.8.,");
    assertThat(feed("06", "decode -f jsonl").lines())
        .containsExactly(
            "{\"time\":null,\"text\":\"     1\",\"icons\":[],\"lit\":[\"FP12.BP2\",\"FP12.BP3\"]}");
  }

  @Test
  void onlyNewPicturesArePrintedUnlessAllAre() {
    Cli.Result stream = run("encode", "", "1", "1", "");
    assertThat(stream.pipe("decode").lines()).containsExactly("1", "");
    assertThat(stream.pipe("decode --all").lines()).containsExactly("", "1", "1", "");
  }

  @Test
  void anEdgeInTheSampleOfTheSelectOrDeselectCountsAndOthersAreGated() {
    String vcd = Wave.vcd("1us", "clk=0101010101", "data=1111001111", "cs=1110000111");
    assertThat(feed(vcd, "decode -f bits --edge rising").lines()).containsExactly("101");
  }

  @Test
  void theFirstSampleIsALevelAndNotAnEdge() {
    assertThat(
            feed(Wave.vcd("1us", "clk=x10101010", "data=1"), "decode -f bits --edge rising")
                .lines())
        .containsExactly("111");
  }

  @Test
  void dataThatMovesWithTheEdgeIsReadAtItsNewLevelAndReported() {
    Cli.Result result = feed(Wave.vcd("1us", "clk=0101010", "data=0011001"), "decode -f bits");
    assertThat(result.lines()).containsExactly("101");
    assertThat(result.err).contains("data-on-edge: 3 times, first at 2 us", "mode 1 or 2");
  }

  @Test
  void aSlowClockIsNotTakenForPauses() {
    assertThat(run("encode -f vcd --clock 50Hz 12 34").pipe("decode").quietLines())
        .containsExactly("12", "34");
    assertThat(run("encode -f vcd --shift --no-init 34").pipe("decode").lines())
        .containsExactly("3", "34");
  }

  @Test
  void hexKeepsTheBitsAfterTheLastByte() {
    assertThat(feed("00000110101", "decode -f hex").lines()).containsExactly("06 0b101");
    assertThat(feed("06 0b101", "decode -f bits").lines()).containsExactly("00000110101");
  }

  @Test
  void channelsGoByNameThenIndexAndAGuessIsReported() {
    String vcd = Wave.vcd("1us", "MOSI=1", "SCK=0101010", "0=0");
    assertThat(feed(vcd, "decode -f bits").err).contains("guessed --pin clk=SCK --pin data=MOSI");
    assertThat(feed(vcd, "decode -f bits --pin clk=1 --pin data=0").lines()).containsExactly("000");
    assertThat(feed(vcd, "decode --pin clk=nope").failure(1)).contains("'nope'", "'MOSI', 'SCK'");
    assertThat(feed(vcd, "decode --pin clock=SCK").failure(2)).contains("unknown role");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "06 E3;06 G7|:2: 'G7'",
        "06 E|whole bytes",
        "06e3 0110|--from",
        "06e3a7;000000|--from",
        "x: 06|unknown tag",
        "# nothing|no bits"
      })
  void badTextIsRefusedWithItsCause(String text, String cause) {
    assertThat(feed(text.replace(';', '\n'), "decode").failure(1)).contains(cause);
  }
}
