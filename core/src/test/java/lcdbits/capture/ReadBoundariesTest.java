package lcdbits.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import lcdbits.fixture.Archives;
import lcdbits.fixture.Decoding;
import lcdbits.fixture.Samples;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The fast paths give the same answer wherever the reads and the chunks of an input end. */
class ReadBoundariesTest {
  private static Decoding meter() {
    return Decoding.on("mc145000-20digit").pin("clk", "0").pin("data", "1");
  }

  /** Hands out its bytes a few at a time. */
  private static InputStream dribble(byte[] bytes, Random random) {
    int most = 1 << random.nextInt(13);
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int offset, int length) {
        return super.read(into, offset, Math.min(length, 1 + random.nextInt(most)));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  private static String samples(int unit) throws IOException {
    return Files.readAllLines(Samples.path("meter-sigrok.csv")).stream()
        .filter(line -> line.matches("\\d,\\d"))
        .map(
            line ->
                (char) (line.charAt(0) - '0' + 2 * (line.charAt(2) - '0')) + "\0".repeat(unit - 1))
        .collect(joining());
  }

  private static List<String> expected() {
    return meter().read(Samples.path("meter.vcd")).jsonl();
  }

  @Property(tries = 60, seed = "11")
  void textMayArriveInAnyPieces(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String name =
        List.of("meter.vcd", "meter.vcd.gz", "meter-dsview.csv", "meter-sigrok.csv")
            .get(random.nextInt(4));
    assertThat(meter().read(dribble(Files.readAllBytes(Samples.path(name)), random)).jsonl())
        .hasSize(3)
        .isEqualTo(expected());
  }

  @Property(tries = 40, seed = "12")
  void samplesMayBeCutAnywhere(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int unit = 1 + random.nextInt(4);
    String samples = samples(unit);
    assertThat(
            meter()
                .from(Format.SAMPLES, unit)
                .rate(1e6)
                .read(dribble(samples.getBytes(ISO_8859_1), random))
                .jsonl())
        .isEqualTo(expected());
    List<String> parts =
        new ArrayList<>(
            List.of(
                "metadata",
                "capturefile=l\nsamplerate=1 MHz\nprobe1=a\nprobe2=b\nunitsize=" + unit));
    for (int at = 0; at < samples.length(); ) {
      int end = Math.min(samples.length(), at + random.nextInt(3000));
      parts.addAll(List.of("l-" + parts.size() / 2, samples.substring(at, end)));
      at = end;
    }
    assertThat(meter().read(Archives.zip(parts.toArray(String[]::new))).jsonl())
        .isEqualTo(expected());
  }

  /** Times of one to eighteen digits take every way through the VCD's number scanner. */
  @Property(tries = 200, seed = "13")
  void aTimeOfAnyLengthIsReadExactly(@ForAll long seed) {
    Random random = new Random(seed);
    long time = 2 + random.nextLong((long) Math.pow(10, 1 + random.nextInt(18)) - 3) * 9 / 10;
    String vcd =
        "$timescale 1ps $end $var wire 1 ! clk $end $var wire 1 d data $end $enddefinitions $end #0"
            + " 1! 1d #"
            + time
            + " 0! #"
            + (time + 9)
            + "\n";
    String csv =
        "Time [s],clk,data\n0,1,1\n"
            + BigDecimal.valueOf(time, 12).toPlainString()
            + ",0,1\n"
            + BigDecimal.valueOf(time + 9, 12).toPlainString()
            + ",0,1\n";
    String row = BigDecimal.valueOf(time, 12).stripTrailingZeros().toPlainString() + ",{a},";
    assertThat(Decoding.usual().read(vcd).csv()).endsWith(row);
    assertThat(Decoding.usual().read(csv).csv()).endsWith(row);
  }
}
