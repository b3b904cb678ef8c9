package lcdbits.chip.h0541;

import static lcdbits.chip.h0541.H0541Chip.LANES;
import static lcdbits.chip.h0541.H0541Chip.PULSES;
import static lcdbits.chip.h0541.H0541Chip.ROWS;

import java.util.ArrayList;
import java.util.List;
import lcdbits.chip.Encoder;
import lcdbits.model.Outputs;
import lcdbits.signal.Transfer;

/** An update is one scan: for each row, a transfer on each route. */
record H0541Encoder(List<H0541Chip> chips, List<String> tags) implements Encoder {
  @Override
  public List<Transfer> update(Outputs outputs) {
    int sharing = chips.size() / tags.size();
    List<Transfer> transfers = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      int firstOutput = 0;
      for (int route = 0; route < tags.size(); route++) {
        boolean[] bits = new boolean[sharing * PULSES * LANES];
        for (int nibble = 0; nibble < sharing; nibble++) {
          H0541Chip chip = chips.get(route + nibble);
          boolean[] own = latches(chip, outputs, firstOutput, row);
          for (int pulse = 0; pulse < PULSES; pulse++) {
            System.arraycopy(own, pulse * LANES, bits, (pulse * sharing + nibble) * LANES, LANES);
          }
          firstOutput += chip.outputs();
        }
        transfers.add(new Transfer(tags.get(route), "row", bits, Transfer.Padding.NOWHERE));
      }
    }
    return transfers;
  }

  /** R0 to R7 if the chip has them, and then its columns. */
  private static boolean[] latches(H0541Chip chip, Outputs outputs, int firstOutput, int row) {
    boolean[] bits = new boolean[PULSES * LANES];
    bits[row] = chip.drivesRows();
    for (int column = 0; column < chip.columns(); column++) {
      bits[(chip.drivesRows() ? ROWS : 0) + column] =
          outputs.isOn(firstOutput + row * chip.columns() + column);
    }
    return bits;
  }
}
