package lcdbits.chip;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import lcdbits.bus.BusByte;
import lcdbits.bus.ModelContext;
import lcdbits.model.Outputs;

/**
 * A model's display memory. What one frame writes is held until the frame ends, so that the update
 * rule hears of it as one write.
 */
public final class DisplayRam {
  private final ModelContext context;
  private final BitSet stored = new BitSet();
  private final BitSet touched = new BitSet();
  private final BitSet incoming = new BitSet();
  private BitSet places = new BitSet();
  private long time;

  public DisplayRam(ModelContext context) {
    this.context = context;
  }

  /**
   * Notes that the frame is about to write a place. If the address has wrapped, so that the frame
   * has written it already, the writes so far are stored first.
   */
  public void reach(int place, long now) {
    if (places.get(place)) {
      store();
    }
    places.set(place);
    time = now;
  }

  public void put(int bit, boolean on) {
    touched.set(bit);
    incoming.set(bit, on);
  }

  /** Writes a byte whose bits are the outputs from eight times its address. */
  public void putByte(int address, BusByte data) {
    reach(address, data.time());
    for (int bit = 0; bit < 8; bit++) {
      put(8 * address + bit, data.bit(bit));
      data.labelOutput(bit, 8 * address + bit);
    }
  }

  /** Applies the held writes, and tells the update rule. Call it when a frame ends. */
  public void store() {
    if (!places.isEmpty()) {
      context.updates().write(places, time);
      stored.andNot(touched);
      stored.or(incoming);
      touched.clear();
      incoming.clear();
      places = new BitSet();
    }
  }

  public boolean get(int bit) {
    return stored.get(bit);
  }

  /** The stored bits that pass a test, as outputs. */
  public Outputs outputs(IntPredicate shown) {
    BitSet on = new BitSet();
    stored.stream().filter(shown).forEach(on::set);
    return new Outputs(on);
  }

  /** The first bytes in hex, for a register. */
  public String hex(int bytes) {
    return HexFormat.ofDelimiter(" ")
        .withUpperCase()
        .formatHex(Arrays.copyOf(stored.toByteArray(), bytes));
  }
}
