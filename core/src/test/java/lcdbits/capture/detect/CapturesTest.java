package lcdbits.capture.detect;

import static java.util.stream.Collectors.joining;
import static lcdbits.fixture.Samples.METER;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcdbits.fixture.Archives;
import lcdbits.fixture.Decoded;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapturesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "meter.sr",
        "meter.dsl",
        "meter-dsview.csv",
        "meter-logic1.csv",
        "meter-logic2.csv",
        "meter-sigrok.csv",
        "meter-spreadsheet.csv",
        "meter-spi-table.csv",
        "meter-spi-packets.csv",
        "meter-sigrok-spi.txt",
        "meter.c"
      })
  void eachToolsFileGivesTheSameReadingsPlainOrGzipped(String name) throws IOException {
    assertThat(Decoding.on("mc145000-20digit").read(Samples.path(name)).texts()).isEqualTo(METER);
    assertThat(
            Decoding.on("mc145000-20digit")
                .read(Archives.gzip(Files.readAllBytes(Samples.path(name))))
                .texts())
        .isEqualTo(METER);
  }

  @Test
  void aFormatThatCannotBeReadIsNamedWithTheWayOut() throws IOException {
    assertThat(Decoding.usual().read(Archives.zip("meta.json", "{}")).badInput())
        .contains(".sal", "Export");
    assertThat(Decoding.usual().read(Archives.zip("version", "3", "metadata", "")).badInput())
        .contains("version '3'", "-O vcd");
    assertThat(Decoding.usual().read("\u007f\1\n\1\nData save2").badInput()).contains(".logicdata");
    assertThat(Decoding.usual().read("\0\0\0\0\0\0\0\1I").badInput()).contains("fst2vcd");
    assertThat(Decoding.usual().read("<SALEAE>\2\0\0\0\0\0\0\0").badInput())
        .contains("version 2", "CSV");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "meter.vcd",
        "meter.vcd.gz",
        "meter.sr",
        "meter.dsl",
        "meter-logic2.csv",
        "meter.c"
      })
  void aCutFileNeverGivesAWrongReadingSilently(String name) throws IOException {
    byte[] whole = Files.readAllBytes(Samples.path(name));
    for (int length = 1; length < whole.length - 2; length += 1 + whole.length / 150) {
      Decoded result = Decoding.on("mc145000-20digit").read(Arrays.copyOf(whole, length));
      List<String> readings = result.textsSoFar();
      if (!result.error().isEmpty() || !result.remarks().contains("mid-transfer")) {
        assertThat(readings).as("cut at " + length).isEqualTo(METER.subList(0, readings.size()));
      }
    }
  }

  @Test
  void damageComesAfterTheReadingsBeforeIt() throws IOException {
    Decoded vcd =
        Decoding.on("mc145000-20digit").read(Samples.text("meter.vcd").replace("#13304", "#1x304"));
    assertThat(vcd.badInput()).containsPattern("input:\\d+: '#1x304'");
    assertThat(vcd.textsSoFar()).isEqualTo(METER.subList(0, 2));
    byte[] session = Files.readAllBytes(Samples.path("meter.sr"));
    Decoded cut = Decoding.on("mc145000-20digit").read(Arrays.copyOf(session, session.length - 30));
    assertThat(cut.badInput()).contains("cut short");
    assertThat(cut.textsSoFar()).isEqualTo(METER);
  }

  @Test
  void inputPastALimitIsRefused() {
    assertThat(Decoding.usual().read("$scope module m $end\n".repeat(300)).badInput())
        .contains("limit of 256");
    String signals =
        IntStream.rangeClosed(0, 100_000)
            .mapToObj(i -> "$var wire 1 c" + i + " v $end\n")
            .collect(joining());
    assertThat(Decoding.usual().read(signals).badInput()).contains("limit of 100000 signals");
    assertThat(Decoding.usual().read("0".repeat(2 << 20)).badInput()).contains("limit of 1 MB");
  }
}
