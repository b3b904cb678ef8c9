package lcdbits.chip;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import lcdbits.text.UsageException;

/** What a chip's drive waveforms depend on. A condition that no chip asks for is a mistake. */
public final class Conditions {
  private final BitSet wired;
  private final double vdd;
  private final Map<String, Double> unread = new LinkedHashMap<>();

  /** All but the supply may be NaN, for not given. */
  public Conditions(BitSet wired, double vdd, double vlcd, double hertz, double picofarads) {
    this.wired = wired;
    this.vdd = vdd;
    unread.put("--vlcd", vlcd);
    unread.put("--osc", hertz);
    unread.put("--capacitor", picofarads);
    unread.values().removeIf(value -> value.isNaN());
  }

  /** The outputs that have something on the glass. */
  public BitSet wired() {
    return wired;
  }

  public double vdd() {
    return vdd;
  }

  public double vlcd(double usual) {
    return Objects.requireNonNullElse(unread.remove("--vlcd"), usual);
  }

  public double oscillator(double usual) {
    return Objects.requireNonNullElse(unread.remove("--osc"), usual);
  }

  /** In picofarads, or NaN. */
  public double capacitor() {
    return Objects.requireNonNullElse(unread.remove("--capacitor"), Double.NaN);
  }

  public void rejectUnread() {
    if (!unread.isEmpty()) {
      throw new UsageException(
          String.join(" and ", unread.keySet()) + " cannot apply to these chips");
    }
  }
}
