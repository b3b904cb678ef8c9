package lcdbits.chip.tm1650;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdbits.chip.Encoder;
import lcdbits.model.Outputs;
import lcdbits.signal.Transfer;

record Tm1650Encoder(int brightness) implements Encoder {
  /** The digits are cleared before the display is switched on. Level 8 is written as 0. */
  @Override
  public List<Transfer> init(Outputs blank) {
    List<Transfer> transfers = new ArrayList<>(update(blank));
    transfers.add(
        Transfer.ofBytes(
            "cmd", "init", false, Tm1650Chip.CONTROL << 1, (brightness % 8) << 4 | Tm1650Chip.ON));
    return transfers;
  }

  @Override
  public List<Transfer> update(Outputs outputs) {
    return IntStream.range(0, Tm1650Chip.DIGITS)
        .mapToObj(
            digit ->
                Transfer.ofBytes(
                    "ram",
                    "digit",
                    false,
                    (Tm1650Chip.FIRST_DIGIT + digit) << 1,
                    outputs.byteAt(8 * digit)))
        .toList();
  }
}
