package lcdbits.chip;

import java.util.BitSet;
import java.util.List;

/** What the chips do with their pins. It hears events in order, and tells its {@link Bench}. */
public interface Model {
  /** A register or latch, as {@code --trace} shows it. */
  record Register(String name, String value) {}

  /** An active clock edge on a port, with the levels of all the lines. */
  void clock(int port, long time, long levels);

  default void select(int port, long time) {}

  default void deselect(int port, long time) {}

  /**
   * A line that belongs to no port has changed. Levels that were found so have no {@code edges}.
   */
  default void control(long time, long edges, long levels) {}

  /** The clock has paused for this long, and the pause is now over. */
  default void rested(long duration) {}

  /** The update ends here, so bits that wait for no latch count now. */
  default void settle() {}

  /** The input is about to end: writes that only wait for a deselect count now. */
  default void stop() {}

  /** The input is over. */
  default void finish() {}

  /** What the glass is given now. */
  Outputs outputs();

  /** The {@linkplain Updates places} that have something on the glass. */
  BitSet places();

  /** Whether the chips have part of a word or frame, so that a pause ends nothing. */
  boolean inTransfer();

  /**
   * Whether the input could end here without cutting an update short, as far as the chips can tell.
   */
  default boolean whole() {
    return !inTransfer();
  }

  /** While the chips show whatever is in their register: the clocks that fill the glass. Else 0. */
  default int unlatchedSpan() {
    return 0;
  }

  /** For chips with a start bit: the clocks at the end of a port's frame that drive nothing. */
  default int trailingBits(int port) {
    return 0;
  }

  /** What a port has had so far was the end of a frame that began before the capture did. */
  default void resync(int port) {}

  List<Register> registers();
}
