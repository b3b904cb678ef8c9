package lcdbits.bus.clocked;

import lcdbits.model.Model;

/** What chips on a clocked bus hear. */
public interface ClockedModel extends Model {
  /** An active clock edge on a port, with the levels of all the lines. */
  void clock(int port, long time, long levels);

  default void select(int port, long time) {}

  default void deselect(int port, long time) {}

  /**
   * A line that belongs to no port has changed. {@code edges} is 0 for the levels at the start of a
   * capture.
   */
  default void control(long time, long edges, long levels) {}

  /**
   * The clocks that it takes to fill the glass, if the chips now show their register with no latch;
   * otherwise 0.
   */
  default int unlatchedSpan() {
    return 0;
  }

  /** For chips with a start bit: the clocks at the end of a port's frame that drive nothing. */
  default int trailingBits(int port) {
    return 0;
  }

  /** Discards a port's bits so far, which were the end of a frame that began before the capture. */
  default void resync(int port) {}
}
