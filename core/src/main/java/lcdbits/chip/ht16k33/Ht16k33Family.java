package lcdbits.chip.ht16k33;

import java.util.List;
import lcdbits.chip.Chain;
import lcdbits.chip.Family;
import lcdbits.text.Options;

/** One chip. */
public final class Ht16k33Family implements Family<Ht16k33Chip> {
  @Override
  public List<Ht16k33Chip> chips() {
    return List.of(new Ht16k33Chip());
  }

  @Override
  public Chain connect(List<Ht16k33Chip> chips, Options options) {
    return new Ht16k33Chain(Family.only(chips), options);
  }
}
