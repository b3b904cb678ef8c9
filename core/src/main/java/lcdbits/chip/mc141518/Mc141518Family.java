package lcdbits.chip.mc141518;

import java.util.List;
import lcdbits.chip.Chain;
import lcdbits.chip.Family;
import lcdbits.text.Options;

/** One cascade, or two for the halves of a split panel. */
public final class Mc141518Family implements Family<Mc141518Chip> {
  @Override
  public List<Mc141518Chip> chips() {
    return List.of(new Mc141518Chip(Mc141518Chip.RAM_ROWS));
  }

  @Override
  public Chain connect(List<Mc141518Chip> chips, Options options) {
    return new Mc141518Chain(
        chips.size(),
        new Mc141518Chip(options.number("mux", Mc141518Chip.RAM_ROWS, 32, Mc141518Chip.RAM_ROWS)),
        options);
  }
}
