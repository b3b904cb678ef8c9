package lcdbits.chip.tm1650;

import java.util.List;
import lcdbits.chip.Chain;
import lcdbits.chip.Family;
import lcdbits.text.Options;

/** One chip. */
public final class Tm1650Family implements Family<Tm1650Chip> {
  @Override
  public List<Tm1650Chip> chips() {
    return List.of(new Tm1650Chip());
  }

  @Override
  public Chain connect(List<Tm1650Chip> chips, Options options) {
    return new Tm1650Chain(Family.only(chips), options);
  }
}
