package lcdbits.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdbits.text.Quantities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rule alone, with a stand-in for the chips: four places, each holding one hex digit. */
class UpdateRuleTest implements Model, UpdateRule.Listener {
  private static final long STEP = 10 * Quantities.MICROSECOND;

  private final char[] memory = "0000".toCharArray();
  private final List<String> shown = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final UpdateRule rule = new UpdateRule(0, this, this);
  private boolean on = true;
  private boolean open;
  private long now;

  /**
   * Plays words, each of which takes a step of time. {@code 2=A} writes a place; {@code on} and
   * {@code off} are commands; brackets open and close a transfer; a comma is a short wait, and a
   * dash a pause.
   */
  private List<String> play(String script) {
    rule.begin(0);
    for (String word : script.split(" +", -1)) {
      now += word.equals("-") ? 10_000 * STEP : word.equals(",") ? 10 * STEP : STEP;
      if (now >= rule.deadline()) {
        rule.pause(false);
      }
      switch (word) {
        case "-", "," -> {}
        case "[", "]" -> open = word.equals("[");
        default -> send(word);
      }
    }
    rule.finish(now, false, false);
    return shown;
  }

  private void send(String word) {
    rule.edge(now - STEP / 2);
    rule.edge(now);
    if (word.startsWith("o")) {
      rule.set(0, on != word.equals("on"), now);
      on = word.equals("on");
    } else {
      rule.write(word.charAt(0) - '0', now);
      memory[word.charAt(0) - '0'] = word.charAt(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                  a pause ends an update               | - 0=1 1=2 - 3=4 -                                   | 1200 1204
                  but not within a transfer            | - [ 0=1 - 1=2 ] 2=3 -                               | 1230
                  a refresh comes round                | - 0=1 1=1 0=2 1=2 0=2 1=2 -                         | 1100 2200 2200
                  a round that lost its first write    | - 0=1 1=1 2=1 0=1 1=1 2=1 1=2 2=2 0=3 1=3 2=3 0=4 1=4 2=4 - | 1110 1110 1220 3330 4440
                  joined midway, going up              | 2=1 3=1 0=2 1=2 2=2 3=2 0=3 1=3 2=3 3=3 -           | 2222 3333
                  joined midway, going down            | 1=1 0=1 3=2 2=2 1=2 0=2 3=3 2=3 1=3 0=3 -           | 2222 3333
                  joined midway, in no order           | 3=1 1=1 , 2=2 0=2 3=2 1=2 , 2=3 0=3 3=3 1=3 -       | 2222 3333
                  joined midway, before a pause        | 2=1 3=1 - 0=2 1=2 2=2 3=2 -                         | 2222
                  a small first update after quiet     | - 2=1 - 0=2 1=2 2=2 3=2 -                           | 0010 2222
                  the end cuts an update short         | - 0=1 1=1 2=1 0=2 1=2                               | 1110
                  the end comes just after one         | - 0=1 1=1 2=1 0=2 1=2 2=2                           | 1110 2220
                  the end cuts a transfer              | - 0=1 1=1 - [ 3=2 -                                 | 1100
                  off while it is rewritten            | - off 0=1 on off 0=2 on off 0=4 on -                | 1000 2000 4000
                  a blink with no pause                | - 0=1 - off on off -                                | 1000 0000 1000 0000
                  a count whose digits are not all sent | - 0=8 1=1 2=0 3=0 , 0=9 , 1=2 0=0 , 0=1 -           | 8100 9100 0200 1200
              an interrupt in a refresh            | - 0=1 1=1 2=1 3=1 0=2 1=2 , 2=2 3=2 0=3 1=3 2=3 3=3 - | 1111 2222 3333
          digits that are built up in steps    | - 0=1 0=3 0=7 1=1 1=3 -                             | 7300
              one digit that counts                | - 0=1 0=3 0=7 -                                     | 1000 3000 7000
              two numbers with a gap between       | - 0=1 1=2 , 0=1 1=3 -                               | 1200 1300
              a number sent again with its point   | - 0=1 1=2 0=1 1=3 - 0=7 -                           | 1300 7300
          """)
  void aPictureCountsWhenTheControllerHasFinishedIt(String name, String script, String pictures) {
    assertThat(play(script).stream().map(reading -> reading.substring(0, 4)).collect(joining(" ")))
        .as(name)
        .isEqualTo(pictures);
  }

  @Test
  void theTimeIsThatOfTheLastWriteOrOfACommandThatChangedThePicture() {
    assertThat(play("0=1 1=1 2=1 3=1 on 0=2 1=2 off 0=2 -"))
        .containsExactly("1111 at 4", "0000 at 8", "0000 at 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          - 0=1 1=1 0=2 1=2 -                         | ''
          2=1 3=1 - 0=2 1=2 2=2 3=2 -                 | begin in mid-transfer
          - 0=1 1=1 2=1 0=2 1=2                       | end in mid-transfer
          0=1 3=1 1=2 2=2 0=2 3=2 1=2 2=2 -           | is a guess
          """)
  void whatMayBeLostIsSaid(String script, String warning) {
    play(script);
    assertThat(String.join("", warnings))
        .contains(warning)
        .matches(said -> said.isEmpty() == warning.isEmpty());
  }

  @Override
  public Outputs outputs() {
    return new Outputs(
        BitSet.valueOf(new long[] {on ? Long.parseLong(new String(memory), 16) : 0}));
  }

  @Override
  public BitSet places() {
    return BitSet.valueOf(new long[] {0xF});
  }

  @Override
  public boolean inTransfer() {
    return open;
  }

  @Override
  public List<Register> registers() {
    return List.of();
  }

  @Override
  public void show(Outputs outputs, long time) {
    shown.add("%04X at %d".formatted(Arrays.stream(outputs.on().toLongArray()).sum(), time / STEP));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
