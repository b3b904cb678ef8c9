package lcdbits.cli.option;

import java.util.function.Supplier;
import lcdbits.cli.terminal.Console;
import lcdbits.display.Display;
import lcdbits.export.BinWriter;
import lcdbits.export.JsonWriter;
import lcdbits.export.LineWriter;
import lcdbits.export.UpdateWriter;
import lcdbits.export.VcdWriter;
import lcdbits.firmware.HeaderWriter;
import lcdbits.glass.Align;
import lcdbits.text.Printer;
import lcdbits.text.UsageException;
import org.jspecify.annotations.Nullable;

/** The flags that say how updates are written. */
public final class FormatOptions {
  public enum Style {
    BITS,
    HEX,
    BIN,
    C,
    JSON,
    VCD
  }

  public @Nullable String format;
  public boolean noInit;
  public final HeaderOptions header = new HeaderOptions();
  private boolean lsbFirst;
  private @Nullable String clock;
  private final SupplyOption supply = new SupplyOption();
  private boolean force;

  public void declare(CommandSyntax flags) {
    flags.choice(
        "-f --format FORMAT",
        "bits (default), hex, bin, c, json or vcd. The name given to -o can choose the last three.",
        Flags.names(Style.class),
        value -> format = value);
    flags.toggle("--no-init", "Leave out the chips' initialisation.", () -> noInit = true);
    flags.toggle("--lsb-first", "Put the first bit of each byte in bit 0.", () -> lsbFirst = true);
    flags.value(
        "--clock FREQUENCY",
        "The clock for -f vcd (default: 100kHz, or 500kHz for a scan), or the fastest for a C"
            + " driver.",
        value -> clock = value);
    supply.declare(flags);
    flags.toggle("--force", "Take a --clock that is beyond the chip's limits.", () -> force = true);
    header.declare(flags);
  }

  /** Where no format is given, the output file's name may say which is meant. */
  public void suit(OutputOptions output) {
    if (format == null && output.extension().matches("[ch]|json|vcd")) {
      format = output.extension().equals("h") ? "c" : output.extension();
    }
  }

  public Style style() {
    return format == null ? Style.BITS : Flags.choice("--format", format, Style.class);
  }

  /** Fails if the flags do not suit one another, or the display. */
  public void check(Console console, Display display) {
    if (style() != Style.C && header.anyGiven()) {
      throw new UsageException("--name, --progmem, --table, --driver and --chars need -f c");
    }
    display
        .chain()
        .ratings()
        .check(supply.volts())
        .forEach(warning -> console.note("warning: " + warning));
    if (clock != null && !force) {
      VcdWriter.check(display, Flags.frequency("--clock", clock, 0), supply.volts());
    }
  }

  /**
   * A C header names the {@code command} that made it, and prints text with the given alignment.
   */
  public UpdateWriter writer(Display display, Align align, Supplier<String> command, Printer out) {
    double hertz = Flags.frequency("--clock", clock, display.bus().usualClock());
    return switch (style()) {
      case BITS, HEX -> new LineWriter(display.bus(), style() == Style.HEX, lsbFirst, out);
      case BIN -> new BinWriter(lsbFirst, out);
      case C -> {
        // Unless it is told the supply, a driver must work at any.
        double vdd =
            supply.vdd == null ? display.chain().ratings().table().get(0).volts() : supply.volts();
        yield new HeaderWriter(
            display,
            header.request(command.get(), lsbFirst, align, vdd, clock == null ? 0 : hertz),
            out);
      }
      case JSON -> new JsonWriter(lsbFirst, out);
      case VCD -> new VcdWriter(display.bus(), hertz, out);
    };
  }
}
