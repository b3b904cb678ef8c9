package lcdbits.bus;

import java.util.List;
import lcdbits.model.BitLabels;
import lcdbits.signal.Line;

/** Watches the pins, to draw them. */
public interface BusObserver extends BitLabels {
  /** Says which lines the input has, as a mask. */
  void connect(long lines);

  /** Takes a batch of rows as captured, before the {@code inverted} lines are flipped. */
  void record(long[] times, long[] rows, int count, long inverted);

  /** How many clocks a port has had. */
  long clocks(int port);

  /** A bit is taken from each of some lines, just before the model hears of it. */
  void clock(int port, List<Line> lanes, long time, long levels);
}
