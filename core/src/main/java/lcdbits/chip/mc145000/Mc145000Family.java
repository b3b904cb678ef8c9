package lcdbits.chip.mc145000;

import java.util.List;
import lcdbits.chip.Chain;
import lcdbits.chip.Family;
import lcdbits.text.Options;

/** Masters and slaves, in any order and number. */
public final class Mc145000Family implements Family<Mc145000Chip> {
  @Override
  public List<Mc145000Chip> chips() {
    return List.of(
        new Mc145000Chip("mc145000", "LCD master, 12 frontplanes by 4 backplanes", 12),
        new Mc145000Chip("mc145001", "LCD slave, 11 more frontplanes", 11));
  }

  @Override
  public Chain connect(List<Mc145000Chip> chips, Options options) {
    return new Mc145000Chain(chips, options);
  }
}
