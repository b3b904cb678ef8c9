package lcdbits.glass;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import lcdbits.fixture.Refusals;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static final String CLOCK = Samples.path("clock.toml").toString();

  private static final String PANEL = "mc141518";

  @ParameterizedTest
  @ValueSource(strings = {"-12.5", ".5", "1..2", "1 .2", "1 2", "{acf}.7", "------", "-.-", "20°C"})
  void textComesBackAsItWasWritten(String text) {
    assertThat(Decoding.usual().read(Encoding.usual().bits(text)).quietTexts())
        .containsExactly(text);
  }

  @ParameterizedTest
  @CsvSource({"OS, 05", "{cdefg}{abcf}{abcfg}, 679", "a, A"})
  void digitsWinAndLettersChangeCase(String text, String read) {
    assertThat(Decoding.usual().read(Encoding.usual().bits(text)).texts()).containsExactly(read);
  }

  @ParameterizedTest
  @CsvSource({"left, '12    '", "center, '  12  '", "right, '    12'"})
  void textIsAligned(String side, String cells) {
    assertThat(
            String.join(
                "\n", Decoding.usual().read(Encoding.usual().align(side).bits("12")).jsonl()))
        .contains("\"text\":\"" + cells + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"@home", "{{}", "{1F:00:00:00:00:00:11}."})
  void dotsHaveBracesToo(String text) {
    assertThat(Decoding.on("mc145000-5x7").read(Encoding.on("mc145000-5x7").bits(text)).texts())
        .containsExactly(text);
  }

  @Test
  void marksHalfDigitsAndIconsTakeTheirPlaces() {
    assertThat(Encoding.on(CLOCK).noInit().icon("pm").bits("12:45").lines().toList())
        .containsExactly("111101101101100010000010110110100100");
    assertThat(
            Decoding.on(CLOCK).read(Encoding.on(CLOCK).bits("1:05 [alarm] [pm]", "1245")).texts())
        .containsExactly("1:05 [pm] [alarm]", "12 45");
    assertThat(Refusals.badInput(() -> Encoding.on(CLOCK).bits("22:45"))).contains("cell 1", "'2'");
    assertThat(Refusals.badInput(() -> Encoding.on(CLOCK).bits("1.5"))).contains("no point");
    assertThat(Refusals.badInput(() -> Encoding.on(CLOCK).icon("am").bits("1")))
        .contains("'am'", "pm, alarm");
  }

  @Test
  void textWrapsBetweenWordsAndComesBackTrimmed() {
    assertThat(
            Decoding.on(PANEL)
                .read(Encoding.on(PANEL).bits("\nthe quick brown fox\n\n  end"))
                .texts())
        .containsExactly("the quick\nbrown fox\n\n  end");
    assertThat(Refusals.badInput(() -> Encoding.on(PANEL).bits("x".repeat(105))))
        .contains("needs 9 lines");
  }
}
