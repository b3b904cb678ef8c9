package lcdbits.cli;

import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import lcdbits.display.BuiltIns;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PinsTest {
  /** A stream's VCD, its channels renamed so that they say nothing: p, q, r and so on. */
  static String nameless(String display, String... texts) {
    int[] next = {0};
    String vcd = run("encode -f vcd " + display, (Object[]) texts).ok();
    return Pattern.compile("(?<=wire 1 . )\\w+")
        .matcher(vcd)
        .replaceAll(name -> Character.toString('p' + next[0]++));
  }

  @Test
  void activityFindsAllFourLinesAndTheGuessRepeatsIt() {
    String vcd = nameless("--chain mc141518", "Hi");
    Cli.Result result = feed(vcd, "decode --chain mc141518");
    assertThat(result.lines()).containsExactly("Hi");
    assertThat(result.err)
        .isEqualTo("lcdbits: guessed --pin clk=p --pin data=q --pin cs=r --pin id=s\n");
    assertThat(
            feed(
                    vcd,
                    "decode --chain mc141518 "
                        + result.err.substring(result.err.indexOf("--")).strip())
                .quietLines())
        .containsExactly("Hi");
  }

  @Property(tries = 60, seed = "7")
  void anyStreamsPinsAreFound(@ForAll long seed) {
    Random random = new Random(seed);
    String display =
        "-d "
            + BuiltIns.names().stream()
                .filter(name -> !name.matches("h0541.*|.*x128"))
                .skip(random.nextInt(6))
                .findFirst()
                .orElseThrow();
    List<String> texts = RoundTripTest.texts(random, "0123456789", 4, false);
    assertThat(feed(nameless(display, texts.toArray(String[]::new)), "decode " + display).lines())
        .isEqualTo(texts);
  }

  @Test
  void anOscillatorIsNotTakenForTheClock() {
    String rest = "0".repeat(200);
    String vcd =
        Wave.vcd(
            "1us",
            "osc=" + "01".repeat(216),
            "p=" + rest + "1100".repeat(8) + "0",
            "q=" + rest + "0000".repeat(5) + "1111".repeat(2) + "0");
    assertThat(feed(vcd, "decode").lines()).containsExactly("1");
  }

  @Test
  void aTossUpIsRefusedWithTheChannels() {
    String vcd =
        Wave.vcd("1us", "p=0" + "10".repeat(8), "q=00011001111000110", "r=01100110000111100");
    assertThat(feed(vcd, "decode").failure(1))
        .contains("data could be any of 'q', 'r'", "--pin data=");
  }

  @Test
  void aCaptureWithNoClockSaysSo() {
    assertThat(feed(Wave.vcd("1us", "clk=000", "data=010"), "decode").failure(1))
        .contains("no falling clock edges");
    assertThat(feed(Wave.vcd("1us", "clk=01010", "data=1", "cs=1"), "decode").failure(1))
        .contains("--invert cs");
  }

  @Test
  void spikesAreDroppedAndEdgesStayWhereTheyWere() {
    String vcd = Wave.vcd("1us", "clk=000111000100011011" + "0".repeat(40), "data=1");
    assertThat(feed(vcd, "decode -f bits").lines()).containsExactly("1111");
    assertThat(feed(vcd, "decode -f csv --deglitch 1us").lines()).endsWith("0.000018,{ab},");
  }

  @Test
  void inspectShowsRatesBurstsAndRoles() {
    assertThat(run("inspect", Cli.sample("meter-dsview.csv")).ok())
        .isEqualTo(
            """
            format       CSV
            length       13.32 ms
            sample rate  1 MHz
            clock rate   125 kHz
            bursts       3 of 160 clocks
            fits         mc145000-20digit

            index  channel  edges  likely role
            0      0        960    clk
            1      1        99     data
            """);
  }
}
