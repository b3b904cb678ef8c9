package lcdbits.cli.command;

import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SimulateCommandTest {
  @Test
  void allDrawsEveryPictureAndTraceShowsTheRegisters() {
    assertThat(feed("06\nE3\n", "simulate --all").ok()).contains("picture 1", "picture 2");
    assertThat(feed("06\nE3\n", "simulate").ok()).doesNotContain("picture");
    assertThat(feed("06\nE3\n", "simulate --trace").ok())
        .containsPattern("latch 1-48 .* 00000110 11100011\n");
  }

  @Test
  void offATerminalLiveHasNoEscapeCodes() {
    assertThat(feed("06\nE3\n", "simulate --live --speed 100").ok())
        .isEqualTo(run("simulate --text 1").ok() + run("simulate --text 12").ok());
  }

  @Test
  void theWidthAndTheFormatReachTheDrawing() {
    assertThat(run("simulate -d mc141518-240x64 -f unicode --width 124 --text A").lines())
        .hasSize(18)
        .allMatch(line -> line.length() == 124);
    assertThat(run("simulate -f png --text 1").bytes).startsWith(0x89, 0x50, 0x4E, 0x47);
  }
}
