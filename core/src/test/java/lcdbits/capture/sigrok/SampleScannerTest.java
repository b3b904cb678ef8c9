package lcdbits.capture.sigrok;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import lcdbits.capture.Channel;
import lcdbits.capture.Source;
import lcdbits.signal.Changes;
import lcdbits.text.Quantities;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SampleScannerTest {
  /** Runs of any period, across samples of any size, give the changes that their bytes have. */
  @Property(tries = 300)
  void aRunGivesTheChangesOfItsBytes(@ForAll long seed) {
    Random random = new Random(seed);
    int unit = 1 + random.nextInt(9);
    int bit = random.nextInt(8 * unit);
    List<Long> found = new ArrayList<>();
    long[] last = {-1, 0};
    Changes out =
        new Changes(
            (times, rows, count) -> {
              for (int i = 0; i < count; i++) {
                if ((rows[i] & 1) != last[0]) {
                  found.add(times[i]);
                }
                last[0] = rows[i] & 1;
                last[1] = times[i];
              }
            });
    SampleScanner scanner =
        new SampleScanner(
            Source.of("input", InputStream.nullInputStream(), note -> {}),
            unit,
            Quantities.SECOND,
            List.of(new Channel(bit, "one")),
            new long[] {1},
            out);
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int run = 0; run < 8; run++) {
      byte[] period = new byte[random.nextBoolean() ? unit : 1 + random.nextInt(20)];
      random.nextBytes(period);
      int times = unit + random.nextInt(1 << random.nextInt(16));
      scanner.repeat(period, 0, period.length, times);
      IntStream.range(0, times).forEach(each -> all.writeBytes(period));
    }
    scanner.flush();
    byte[] bytes = all.toByteArray();
    IntUnaryOperator level = sample -> (bytes[sample * unit + bit / 8] >> (bit % 8)) & 1;
    assertThat(found)
        .isEqualTo(
            IntStream.range(0, bytes.length / unit)
                .filter(
                    sample ->
                        sample == 0 || level.applyAsInt(sample) != level.applyAsInt(sample - 1))
                .mapToObj(sample -> (long) sample)
                .toList());
    assertThat(last[1]).isEqualTo(bytes.length / unit - 1);
  }
}
