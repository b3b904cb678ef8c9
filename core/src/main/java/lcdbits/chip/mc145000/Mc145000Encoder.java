package lcdbits.chip.mc145000;

import static lcdbits.chip.mc145000.Mc145000Chip.BACKPLANES;

import java.util.List;
import lcdbits.chip.Chip;
import lcdbits.chip.Encoder;
import lcdbits.model.Outputs;
import lcdbits.signal.Transfer;

/** The datasheet's Example 1: every update fills the whole chain. */
final class Mc145000Encoder implements Encoder {

  private final int[] positions;

  /** The first bit sent ends in location 1 of the last chip. */
  Mc145000Encoder(List<Mc145000Chip> chips) {
    positions = new int[Chip.outputs(chips)];
    int output = 0;
    int sentBefore = positions.length;
    for (Mc145000Chip chip : chips) {
      sentBefore -= chip.outputs();
      for (int frontplane = 1; frontplane <= chip.frontplanes(); frontplane++) {
        for (int backplane = 1; backplane <= BACKPLANES; backplane++) {
          int location = 4 * (frontplane - 1) + (5 - backplane); // Table 1
          positions[output++] = sentBefore + location - 1;
        }
      }
    }
  }

  @Override
  public List<Transfer> update(Outputs outputs) {
    boolean[] bits = new boolean[positions.length];
    for (int output = 0; output < positions.length; output++) {
      bits[positions[output]] = outputs.isOn(output);
    }
    return List.of(new Transfer("data", "frame", bits, Transfer.Padding.FRONT));
  }
}
