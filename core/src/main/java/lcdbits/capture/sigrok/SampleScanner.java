package lcdbits.capture.sigrok;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lcdbits.capture.Channel;
import lcdbits.capture.Source;
import lcdbits.signal.Changes;
import lcdbits.text.Quantities;

/** Finds the changes in a stream of little-endian samples, in which channel n is bit n. */
final class SampleScanner {
  static final int LARGEST_UNIT = 128;

  private final int unit;
  private final double period;
  private final Changes out;

  /** For each byte of a sample that holds a wanted channel: its offset, and its 256 rows. */
  private final int[] offsets;

  private final long[][] rows;
  private long levels;

  /** A sample is {@code unit} bytes, and there are {@code rate} in a second. */
  SampleScanner(int unit, double rate, List<Channel> channels, long[] masks, Changes out) {
    this.unit = unit;
    this.period = Quantities.SECOND / rate;
    this.out = out;
    Map<Integer, long[]> tables = new TreeMap<>();
    for (int i = 0; i < masks.length; i++) {
      int bit = channels.get(i).index();
      for (int value = 0; masks[i] != 0 && value < 256; value++) {
        tables.computeIfAbsent(bit / 8, unused -> new long[256])[value] |=
            (value >> (bit % 8) & 1) * masks[i];
      }
    }
    offsets = tables.keySet().stream().mapToInt(Integer::intValue).toArray();
    rows = tables.values().toArray(long[][]::new);
  }

  /** Scans to the end of the input. */
  void scan(Source source, InputStream in) throws IOException {
    byte[] bytes = new byte[(1 << 17) + unit];
    int limit = in.readNBytes(bytes, 0, unit);
    if (limit < unit) {
      throw source.error("the capture holds no samples");
    }
    levels = row(bytes, 0);
    out.add(0, levels | Changes.FOUND);
    // The buffer always starts with the last sample seen, whose number this is.
    long first = 0;
    for (int count; (count = in.read(bytes, limit, bytes.length - limit)) >= 0; ) {
      limit += count;
      int last = (limit / unit - 1) * unit;
      if ((double) (first + last / unit) * period > Quantities.LONGEST_TIME) {
        throw source.error("the capture is longer than the limit of 40 days");
      }
      changes(bytes, last, first);
      first += last / unit;
      limit -= last;
      System.arraycopy(bytes, last, bytes, 0, limit);
      out.add(time(first), levels);
      out.flush();
    }
    if (limit > unit) {
      throw source.error("the last sample is cut short, at " + Quantities.formatTime(time(first)));
    }
  }

  /**
   * The hot loop. Comparing the buffer with itself, one sample on, skips what is idle in vectors.
   */
  private void changes(byte[] bytes, int last, long first) {
    for (int at = 0, skipped;
        (skipped = Arrays.mismatch(bytes, at, last, bytes, at + unit, last + unit)) >= 0; ) {
      int sample = (unit == 1 ? at + skipped : (at + skipped) / unit) + 1;
      at = sample * unit;
      long row = row(bytes, at);
      if (row != levels) {
        levels = row;
        out.add(time(first + sample), row);
      }
    }
  }

  private long row(byte[] bytes, int at) {
    long row = 0;
    for (int i = 0; i < offsets.length; i++) {
      row |= rows[i][bytes[at + offsets[i]] & 0xFF];
    }
    return row;
  }

  private long time(long sample) {
    return (long) ((double) sample * period + 0.5);
  }
}
