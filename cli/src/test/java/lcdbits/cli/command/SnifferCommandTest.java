package lcdbits.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdbits.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnifferCommandTest {
  @Test
  void aPrefixChangesEveryName() {
    assertThat(Cli.run("sniffer -d tm1637-clock --name meter --arduino").ok())
        .contains(
            "meter_sniff(",
            "METER_PIN_CLK",
            "lcdbits sniffer -d tm1637-clock --name meter --arduino")
        .doesNotContainPattern("\\b(lcd|LCD)_");
  }

  @Test
  void theGapAndTheFrameLengthGoIntoTheHeader() {
    assertThat(Cli.run("sniffer --gap 5ms --frame-bits 56").ok())
        .contains("pause = 5000UL", "#define LCD_FRAME_BITS 56");
  }

  @Test
  void aDisplayThatCannotBeFollowedLeavesNoFile(@TempDir Path folder) {
    Path file = folder.resolve("lcd.h");
    assertThat(Cli.run("sniffer -d max7219-32x8 -o", file).failure(2)).contains("cannot follow");
    assertThat(file).doesNotExist();
  }
}
