package lcdbits.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lcdbits.fixture.Archives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a script relies on: safe inputs, streams that go on, and flags that do not idle unseen. */
class PipesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          encode 1 -d | chain = "74hc595"
          list | chain = "74hc595"
          simulate --text 1 -d | chain = "74hc595"
          encode 1 --font | format 1;kind 7seg;char 1;[   ];[  !];[  !]
          encode --chain h0541 --fit --image | P1 1 1 1
          decode | 06
          """)
  void noInputIsOverwrittenEvenThroughALink(String command, String lines) throws IOException {
    String content = lines.replace(';', '\n').replace('!', '|') + "\n";
    Path input = Files.writeString(folder.resolve("input"), content);
    Path link = Files.createSymbolicLink(folder.resolve("link"), input);
    assertThat(Cli.run(command, input, "-o", link).failure(2)).contains("would overwrite");
    assertThat(input).hasContent(content);
  }

  @Test
  void aFileOfAnExportFolderIsAnInput() throws IOException {
    Path part = Files.writeString(folder.resolve("digital_0.bin"), "kept");
    assertThat(Cli.run("decode", folder, "-o", part).failure(2)).contains("would overwrite");
  }

  @Test
  void keepGoingPassesOverABadLineAndStillWritesTheFile() {
    Path file = folder.resolve("out");
    assertThat(Cli.feed("1\nXX%\n4\n", "encode --keep-going -f hex -o", file).failure(1))
        .startsWith("lcdbits: standard input:2: cannot show");
    assertThat(file).hasContent("00 00 00 00 00 06\n00 00 00 00 00 36\n");
  }

  @Test
  void eachTransferOfBinIsOneWrite() {
    List<Integer> writes = new ArrayList<>();
    OutputStream out =
        new OutputStream() {
          @Override
          public void write(int b) {
            writes.add(1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            writes.add(length);
          }
        };
    Main.run(
        Cli.console(InputStream.nullInputStream(), out, OutputStream.nullOutputStream(), Map.of()),
        "encode",
        "-f",
        "bin",
        "1",
        "2");
    assertThat(writes).containsExactly(6, 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"encode", "decode", "shell"})
  void theEndOfATerminalsInputIsReadOnlyOnce(String command) {
    int[] reads = {0};
    InputStream typed =
        new InputStream() {
          @Override
          public int read() {
            reads[0]++;
            return -1;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            return read();
          }
        };
    Cli.feed(typed, command);
    assertThat(reads[0]).isEqualTo(1);
  }

  @Test
  void tooManyPicturesForAnImageWriteNothing() {
    Cli.Result result = Cli.feed("06\nE3\n".repeat(2000), "simulate --all -f png");
    assertThat(result.failure(1)).contains("50 million pixels");
    assertThat(result.bytes).isEmpty();
  }

  @Test
  void aTextMayLookLikeAFlagWithItsValue() {
    assertThat(Cli.run("simulate --text -oFF").ok())
        .isEqualTo(Cli.run("encode -- -oFF").pipe("simulate").ok());
    assertThat(Cli.run("simulate --text --all").failure(2)).contains("needs TEXT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12:45 | a space instead",
        "12:3456 | a space instead",
        "23,5 | full stop",
        "5% | braces"
      })
  void aMissingCharacterGetsARemedy(String text, String remedy) {
    assertThat(Cli.run("encode", text).failure(1)).contains(remedy);
  }

  @ParameterizedTest
  @CsvSource({
    "encode 1, --dither",
    "encode 1, --force",
    "encode 1, --lsb-first",
    "decode, --rate=1MHz",
    "decode, --deglitch=5ns",
    "decode, --sample-bytes=2",
    "decode -f hex, --all",
    "simulate --text 1, --radix=2",
    "simulate --text 1 -f svg, --width=40",
    "waveform --text 1, --osc=1kHz"
  })
  void aFlagThatDoesNothingSaysSo(String command, String flag) {
    Cli.Result result = Cli.feed("06\n", command, flag);
    assertThat(result.ok()).isEqualTo(Cli.feed("06\n", command).ok());
    assertThat(result.err).contains("warning: " + flag.replaceFirst("=.*", "") + " does nothing");
  }

  @ParameterizedTest
  @CsvSource({"probe2=clk, true", "analog2=clk, false"})
  void aThresholdIsIdleInASessionOnlyIfNothingIsAnalog(
      String clock, boolean idle, @TempDir Path folder) throws IOException {
    String low = "\0\0\0\0";
    String high = "\0\0@@"; // 3 V
    byte[] session =
        Archives.zip(
            "version", "2",
            "metadata", "capturefile=logic-1\nunitsize=1\nsamplerate=1 kHz\nprobe1=data\n" + clock,
            "logic-1-1", "\0\2".repeat(8) + "\0",
            "analog-1-2-1", (low + high).repeat(8) + low);
    Path file = Files.write(folder.resolve("a.sr"), session);
    Cli.Result result = Cli.run("decode -f bits --threshold 1.5 --radix 2", file);
    assertThat(result.ok()).contains("00000000");
    assertThat(result.err).contains("--radix does nothing");
    assertThat(result.err.contains("--threshold does nothing")).isEqualTo(idle);
  }

  @Test
  void textInAFileNamedBinGetsAWarning() {
    assertThat(Cli.run("encode 1 -o", folder.resolve("x.bin")).err).contains("add -f bin");
  }
}
