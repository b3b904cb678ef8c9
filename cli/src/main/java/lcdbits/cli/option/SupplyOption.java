package lcdbits.cli.option;

import lcdbits.bus.Limits;
import org.jspecify.annotations.Nullable;

/** The supply voltage. */
public final class SupplyOption {
  @Nullable String vdd;

  void declare(CommandSyntax flags) {
    flags.value(
        "--vdd VOLTS",
        "The supply, which sets the timing limits. Default: 5.",
        value -> vdd = value);
  }

  public double volts() {
    return Flags.positive("--vdd", vdd, "V", Limits.USUAL_SUPPLY);
  }
}
