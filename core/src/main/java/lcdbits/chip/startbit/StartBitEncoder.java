package lcdbits.chip.startbit;

import java.util.ArrayList;
import java.util.List;
import lcdbits.chip.Encoder;
import lcdbits.model.Outputs;
import lcdbits.signal.Transfer;

/** A frame for each chip in turn. Zeros before a start bit do nothing, so padding goes there. */
record StartBitEncoder(List<StartBitChip> chips, List<String> tags) implements Encoder {

  /** A register's length of zeros flushes whatever power-up left in it. */
  @Override
  public List<Transfer> init(Outputs blank) {
    List<Transfer> transfers = new ArrayList<>();
    for (int i = 0; i < chips.size(); i++) {
      transfers.add(
          new Transfer(
              tags.get(i), "init", new boolean[chips.get(i).clocks()], Transfer.Padding.FRONT));
    }
    return transfers;
  }

  @Override
  public List<Transfer> update(Outputs outputs) {
    List<Transfer> transfers = new ArrayList<>();
    int output = 0;
    for (int i = 0; i < chips.size(); i++) {
      boolean[] bits = new boolean[chips.get(i).clocks()];
      bits[0] = true;
      for (int bit = 1; bit <= chips.get(i).outputs(); bit++) {
        bits[bit] = outputs.isOn(output++);
      }
      transfers.add(new Transfer(tags.get(i), "frame", bits, Transfer.Padding.FRONT));
    }
    return transfers;
  }
}
