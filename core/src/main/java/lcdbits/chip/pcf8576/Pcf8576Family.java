package lcdbits.chip.pcf8576;

import java.util.List;
import lcdbits.chip.Chain;
import lcdbits.chip.Family;
import lcdbits.text.Options;

/** Up to eight chips at one address. */
public final class Pcf8576Family implements Family<Pcf8576Chip> {
  @Override
  public List<Pcf8576Chip> chips() {
    return List.of(new Pcf8576Chip());
  }

  @Override
  public Chain connect(List<Pcf8576Chip> chips, Options options) {
    return new Pcf8576Chain(chips, options);
  }
}
