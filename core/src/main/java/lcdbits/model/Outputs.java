package lcdbits.model;

import java.util.BitSet;

/** Which outputs of a chain are on. The set is never changed once it is in here. */
public record Outputs(BitSet on) {
  public boolean isOn(int output) {
    return on.get(output);
  }
}
