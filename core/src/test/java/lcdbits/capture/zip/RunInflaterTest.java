package lcdbits.capture.zip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The JDK's deflater and inflater are the reference. */
class RunInflaterTest {
  /** Expands the runs again, and counts the bytes that it was spared. */
  static final class Expanded implements RunSink {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    long repeated;

    @Override
    public void add(byte[] more, int from, int to) {
      bytes.write(more, from, to - from);
    }

    @Override
    public void repeat(byte[] period, int from, int to, long times) {
      LongStream.range(0, times).forEach(each -> add(period, from, to));
      repeated += times * (to - from);
    }
  }

  /** Noise, runs of short and long periods, and copies of what came before. */
  private static byte[] samples(Random random) {
    byte[] bytes = new byte[random.nextInt(1 << random.nextInt(21))];
    for (int at = 0; at < bytes.length; ) {
      int end = Math.min(bytes.length, at + 1 + random.nextInt(1 << random.nextInt(18)));
      int distance =
          random.nextInt(8) == 0 ? 0 : Math.min(at, 1 + random.nextInt(1 << random.nextInt(16)));
      for (bytes[at++] = (byte) random.nextInt(); at < end; at++) {
        bytes[at] = distance == 0 ? (byte) random.nextInt(7) : bytes[at - distance];
      }
    }
    return bytes;
  }

  private static byte[] deflate(byte[] bytes, int level, int strategy) {
    Deflater deflater = new Deflater(level, true);
    deflater.setStrategy(strategy);
    deflater.setInput(bytes);
    deflater.finish();
    byte[] packed = new byte[bytes.length * 2 + 100];
    int size = 0;
    while (!deflater.finished()) {
      size += deflater.deflate(packed, size, packed.length - size);
    }
    deflater.end();
    return Arrays.copyOf(packed, size);
  }

  @Property(tries = 300)
  void anyBytesComeBackWithTheirChecksum(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = samples(random);
    Expanded out = new Expanded();
    long crc =
        RunInflater.inflate(
            new ByteArrayInputStream(deflate(bytes, random.nextInt(10), random.nextInt(3))),
            bytes.length,
            out);
    CRC32 expected = new CRC32();
    expected.update(bytes);
    assertThat(Arrays.mismatch(out.bytes.toByteArray(), bytes)).isEqualTo(-1);
    assertThat(crc).isEqualTo(expected.getValue());
  }

  @Property(tries = 500)
  void aDamagedStreamIsRefusedOnlyIfTheJdkRefusesItAndElseHasATrueChecksum(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes = samples(random);
    byte[] packed = deflate(bytes, 6, Deflater.DEFAULT_STRATEGY);
    packed[random.nextInt(packed.length)] ^= (byte) (1 << random.nextInt(8));
    byte[] damaged =
        Arrays.copyOf(packed, random.nextBoolean() ? packed.length : random.nextInt(packed.length));
    Expanded out = new Expanded();
    CRC32 actual = new CRC32();
    try {
      long crc = RunInflater.inflate(new ByteArrayInputStream(damaged), bytes.length, out);
      actual.update(out.bytes.toByteArray());
      assertThat(crc).isEqualTo(actual.getValue());
      assertThat(out.bytes.size()).isEqualTo(bytes.length);
    } catch (ZipException refused) {
      assertThat(inflatesTo(damaged, bytes.length)).isFalse();
    }
  }

  private static boolean inflatesTo(byte[] packed, int size) {
    Inflater inflater = new Inflater(true);
    inflater.setInput(packed);
    try {
      return inflater.inflate(new byte[size + 1]) == size && inflater.finished();
    } catch (DataFormatException e) {
      return false;
    } finally {
      inflater.end();
    }
  }

  @Test
  void anIdleStretchIsNotExpanded() throws IOException {
    byte[] bytes = new byte[1 << 22];
    IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) (i % 3));
    Expanded out = new Expanded();
    RunInflater.inflate(
        new ByteArrayInputStream(deflate(bytes, 6, Deflater.DEFAULT_STRATEGY)), bytes.length, out);
    assertThat(out.repeated).isGreaterThan(bytes.length - 1000);
  }
}
