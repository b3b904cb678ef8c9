package lcdbits.chip;

import java.util.List;
import lcdbits.glass.Glass;
import lcdbits.glass.GlassSize;
import lcdbits.signal.Protocol;
import lcdbits.text.UsageException;

/** Connected chips. Their outputs are numbered from 0, chip after chip. Immutable. */
public interface Chain {
  List<? extends Chip> chips();

  Protocol protocol();

  Ratings ratings();

  /** As much of the family's usual kind of glass as fits. */
  GlassSize usualGlass();

  /**
   * The default wiring: the output behind each element of {@link Glass#of}.
   *
   * @throws UsageException if the glass does not fit
   */
  int[] wire(GlassSize glass);

  /** An encoder for a stream that starts at power-up. */
  Encoder encoder();

  /** The chips as they are when a capture begins. */
  Model model(Bench bench);

  /** The waveforms on the glass. */
  default Drive drive(Conditions conditions) {
    throw Drive.none(chips().get(0));
  }

  /** Whether a burst of this length is usual for these chips, though our encoder sends none. */
  default boolean takesBurst(int clocks) {
    return false;
  }

  default int outputs() {
    int outputs = 0;
    for (Chip chip : chips()) {
      outputs += chip.outputs();
    }
    return outputs;
  }
}
