package lcdbits.identify;

import lcdbits.decode.pins.PinFinder;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Changes;
import lcdbits.signal.Recording;

/** Counts the edges of every line, and keeps the first changes. */
final class EdgeCounter implements ChangeSink {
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
}
