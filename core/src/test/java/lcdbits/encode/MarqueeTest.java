package lcdbits.encode;

import static org.assertj.core.api.Assertions.assertThat;

import lcdbits.fixture.Decoding;
import lcdbits.fixture.Encoding;
import org.junit.jupiter.api.Test;

class MarqueeTest {
  @Test
  void aMarqueeComesInFromTheRightAndLeavesOnTheLeft() {
    assertThat(
            Decoding.on("mc145000-6digit 7seg:2")
                .read(Encoding.on("mc145000-6digit 7seg:2").marquee().bits("1.23"))
                .jsonl())
        .extracting(line -> line.replaceAll(".*\"text\":\"(.*?)\".*", "$1"))
        .containsExactly(" 1.", "1.2", "23", "3 ", "  ");
  }
}
