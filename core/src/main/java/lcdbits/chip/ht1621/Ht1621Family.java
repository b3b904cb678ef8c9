package lcdbits.chip.ht1621;

import java.util.List;
import lcdbits.chip.Chain;
import lcdbits.chip.Family;
import lcdbits.text.Options;
import lcdbits.text.UsageException;

/** One chip. */
public final class Ht1621Family implements Family<Ht1621Chip> {
  @Override
  public List<Ht1621Chip> chips() {
    return List.of(Ht1621Chip.HT1621);
  }

  @Override
  public Chain connect(List<Ht1621Chip> chips, Options options) {
    if (chips.size() > 1) {
      throw new UsageException(
          "HT1621s do not cascade; treat each as a display of its own, with its own cs");
    }
    return new Ht1621Chain(options);
  }
}
