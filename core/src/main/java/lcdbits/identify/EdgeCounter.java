package lcdbits.identify;

import java.util.Arrays;
import lcdbits.decode.pins.PinFinder;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Changes;
import lcdbits.signal.Recording;
import lcdbits.text.Quantities;

/** Counts the edges of every line, and keeps the first changes. */
final class EdgeCounter implements ChangeSink {
  private static final long SLOWEST_HALF_PERIOD = 50 * Quantities.MILLISECOND;

  final long[] edges = new long[Long.SIZE];
  final Recording start = new Recording();
  long end;
  private long levels;

  @Override
  public void accept(long[] times, long[] rows, int count) {
    for (int i = 0; i < count; i++) {
      for (long changed = rows[i] < 0 ? 0 : rows[i] ^ levels;
          changed != 0;
          changed &= changed - 1) {
        edges[Long.numberOfTrailingZeros(changed)]++;
      }
      levels = rows[i] & ~Changes.FOUND;
      end = times[i];
      if (start.size() < PinFinder.MOST_ROWS) {
        start.add(end, rows[i]);
      }
    }
  }

  /** Whether most changes come too far apart for a bus, on too few lines for a bare digit. */
  boolean isTooSlowForADisplay() {
    long last = Quantities.NO_TIME;
    int balance = 0;
    for (int row = 0; row < start.size(); row++) {
      if (start.edges(row) != 0) {
        balance +=
            last == Quantities.NO_TIME ? 0 : start.time(row) - last > SLOWEST_HALF_PERIOD ? 1 : -1;
        last = start.time(row);
      }
    }
    return balance > 0
        && Arrays.stream(edges).filter(count -> count > 0).count() < Candidates.FEWEST_BARE_LINES;
  }
}
