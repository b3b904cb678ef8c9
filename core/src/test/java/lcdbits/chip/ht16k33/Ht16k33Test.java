package lcdbits.chip.ht16k33;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lcdbits.fixture.TwoWireSender;
import org.junit.jupiter.api.Test;

class Ht16k33Test {
  private static List<String> read(String script) {
    return TwoWireSender.i2c().send(script).on("ht16k33 7seg:1").quietTexts();
  }

  @Test
  void thePointerWraps() {
    assertThat(read("E0 0F 00 5B;")).containsExactly("2");
  }

  @Test
  void standbyAndOffAreDarkAndBlinkingIsLit() {
    assertThat(read("E0 00 06; E0 20; E0 21; E0 80; E0 83;"))
        .map(String::strip)
        .containsExactly("1", "", "1", "", "1");
  }
}
