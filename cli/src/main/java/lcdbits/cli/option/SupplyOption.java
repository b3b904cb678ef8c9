package lcdbits.cli.option;

import lcdbits.bus.Limits;

/** The supply voltage. */
public final class SupplyOption extends FlagGroup {

  final Flag<String> vdd =
      value("--vdd VOLTS", "The supply, which sets the timing limits. Default: 5.");

  public double volts() {
    return Flags.positive("--vdd", vdd.get(), "V", Limits.USUAL_SUPPLY);
  }
}
