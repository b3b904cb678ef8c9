package lcdbits.model;

import java.util.BitSet;

/**
 * Which outputs of a chain are on. The sets are never changed once they are in here.
 *
 * @param unsure the outputs that the input says nothing of
 */
public record Outputs(BitSet on, BitSet unsure) {
  public Outputs(BitSet on) {
    this(on, new BitSet());
  }

  public boolean isOn(int output) {
    return on.get(output);
  }

  /** Eight outputs as a byte, the first in bit 0. */
  public int byteAt(int first) {
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      value |= on.get(first + bit) ? 1 << bit : 0;
    }
    return value;
  }
}
