package lcdbits.cli.shell;

import static lcdbits.cli.Cli.feed;
import static lcdbits.cli.Cli.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lcdbits.cli.Cli;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  private static Cli.Result shell(String... lines) {
    return feed(String.join("\n", lines), "shell");
  }

  @Test
  void textShowsItsGlassAndItsBytes() {
    assertThat(shell("123456").ok())
        .isEqualTo(run("simulate --text 123456").ok() + "06 E3 A7 36 B5 F5\n");
  }

  @Test
  void aCommandWithoutItsColonGetsAHint() {
    assertThat(shell("help").err).contains(":help");
    assertThat(shell("quit").err).contains(":quit");
  }

  @Test
  void segmentsOutputsAndIconsToggle() {
    assertThat(shell("8", ":toggle cell6.g 2DP FP9.BP2").quietLines())
        .endsWith("-.0", "00 00 00 00 28 D7");
    assertThat(shell(":display " + Samples.path("clock.toml"), "1245", ":toggle pm :").quietLines())
        .contains("12:45 [pm]");
    assertThat(shell(":display --chain h0541", ":toggle 0,0").quietLines())
        .contains("{10:00:00:00:00:00:00:00}");
  }

  @Test
  void bitsByHandMoveThroughTheRegisters() {
    assertThat(shell(":clock 1", ":clock 00", ":clock E3").ok())
        .contains(" 00000001\n", " 00000100\n", " 00000100 11100011\n");
  }

  @Test
  void aCaptureIsSteppedThroughAndSaved(@TempDir Path folder) {
    Path file = folder.resolve("a file.h");
    Cli.Result result =
        shell(
            ":d mc145000-20digit",
            ":load " + Samples.path("meter.sr"),
            ":next 2",
            ":prev",
            ":save c '" + file + "' --name meter");
    assertThat(result.quietLines())
        .filteredOn(line -> line.startsWith("picture"))
        .containsExactly(
            "picture 1 of 3 at 4.44 ms: 12345678901234567890",
            "picture 3 of 3 at 13.32 ms: 8.8.8.8.",
            "picture 2 of 3 at 8.88 ms: -273.15");
    assertThat(run("decode -d mc145000-20digit", file).lines()).containsExactly("-273.15");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1234567",
        ":nope",
        ":t 1",
        ":display nope",
        ":display",
        ":toggle 9z",
        ":toggle 1a OUT9",
        ":clock xyz",
        ":load nope",
        ":load --nope",
        ":next",
        ":goto x",
        ":save hex",
        ":save nope f"
      })
  void aMistakeGetsOneLineAndChangesNothing(String line) {
    Cli.Result result = shell("7", line, ":save hex -", ":quit", "1");
    assertThat(result.failure(1)).hasLineCount(1);
    assertThat(result.out.lines()).endsWith("00 00 00 00 00 07", "00 00 00 00 00 07");
  }
}
