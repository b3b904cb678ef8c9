package lcdbits.model;

import java.util.BitSet;

/**
 * Is told what the controller writes, and decides from that when a picture counts. A place is
 * whatever the chips write as one: a digit, a row, a nibble or a stage, numbered from 0.
 *
 * <p>A model calls {@link #write} and {@link #set} <em>before</em> it changes its memory, because
 * the call may end the update before, and read {@link Model#outputs}.
 */
public interface Updates {
  String MID_TRANSFER =
      "the capture seems to begin in mid-transfer; the first reading may be partial or missing";

  /** One transfer writes these places. The set is not changed afterwards. */
  void write(BitSet places, long time);

  default void write(int place, long time) {
    BitSet one = new BitSet();
    one.set(place);
    write(one, time);
  }

  /** A command sets something, such as whether the glass is on. */
  void set(int setting, boolean changes, long time);

  /** A place was written only by padding, so that writing it next is no refresh. */
  void forget(int place);

  /** The chips have latched a whole picture, which ends the update at once. */
  void latch(long time);

  /** The places of some outputs, where each place is a run of so many. */
  static BitSet placesOf(BitSet outputs, int each) {
    BitSet places = new BitSet();
    outputs.stream().forEach(output -> places.set(output / each));
    return places;
  }
}
