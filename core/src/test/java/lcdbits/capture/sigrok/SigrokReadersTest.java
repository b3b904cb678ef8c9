package lcdbits.capture.sigrok;

import static lcdbits.fixture.Samples.METER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import lcdbits.capture.Format;
import lcdbits.fixture.Archives;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Programs;
import lcdbits.fixture.Rows;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigrokReadersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-O csv:time=true",
        "-O csv:time=true:dedup=true:label=channel",
        "-O csv:label=off",
        "-O vcd",
        "-P spi:clk=clk:mosi=data:cpha=1 -A spi=mosi-data --protocol-decoder-samplenum"
      })
  void whateverSigrokExportsIsRead(String flags, @TempDir Path folder) throws Exception {
    assertThat(
            Decoding.on("mc145000-20digit")
                .read(
                    Programs.run(
                        folder,
                        "sigrok-cli " + flags + " -i",
                        Samples.path("meter.sr").toAbsolutePath()))
                .texts())
        .isEqualTo(METER);
  }

  @Test
  void wideSamplesAreReadRawOrFromChunksOfAnySize() throws IOException {
    String samples = "\0\0\0" + "\0\1\2\0\0\2\0\1\0\0\0\0".repeat(2);
    assertThat(
            Decoding.usual()
                .from(Format.SAMPLES, 1)
                .sampleBytes(3)
                .rate(1e6)
                .pin("clk", "8")
                .pin("data", "17")
                .raw()
                .read(samples)
                .bits())
        .containsExactly("1010");
    String metadata =
        "capturefile=logic-1\nunitsize=3\nsamplerate=1 kHz\nprobe9=clk\nprobe18=data\nanalog25=A0";
    byte[] session =
        Archives.zip(
            "version",
            "2",
            "metadata",
            metadata,
            "logic-1-2",
            samples.substring(7),
            "analog-1-25-1",
            "junk",
            "logic-1-1",
            samples.substring(0, 7));
    assertThat(Decoding.usual().raw().read(session).bits()).containsExactly("1010");
  }

  @Test
  void anAnalogClockIsSlicedBesideLogicData() throws IOException {
    String low = "\0\0\0\0";
    String high = "\0\0@@"; // 3 V
    String metadata =
"""
capturefile=logic-1
unitsize=1
samplerate=1 kHz
probe1=data
analog2=clk
""";
    byte[] session =
        Archives.zip(
            "version",
            "2",
            "metadata",
            metadata,
            "logic-1-1",
            "\1\1\0\0\1\1\1\1\0",
            "analog-1-2-1",
            (low + high).repeat(4) + low);
    assertThat(Decoding.usual().pin("clk", "clk").raw().read(session).bits())
        .containsExactly("0110");
  }

  @Test
  void dsviewBetweenCursorsEndsWithItsBlocksIfTheyAreAlike() throws IOException {
    String header = "version=3\ntotal samples=1000\nsamplerate=1 MHz\nprobe0=a\nprobe1=b";
    Rows saved = Rows.of(Archives.zip("header", header, "L-0/0", "\17", "L-1/0", "\0"));
    assertThat(saved.error()).isEmpty();
    assertThat(saved.rows()).isEqualTo("0=10 4:00 7:00");
    assertThat(Rows.of(Archives.zip("header", header, "L-0/0", "\17", "L-1/0", "\0\0")).error())
        .contains("cut short");
  }
}
