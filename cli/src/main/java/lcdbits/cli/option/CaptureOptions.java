package lcdbits.cli.option;

import java.util.List;
import java.util.Map;
import lcdbits.bus.BusSettings;
import lcdbits.capture.Format;
import lcdbits.capture.ReadHints;
import lcdbits.capture.Source;
import lcdbits.cli.terminal.Console;
import lcdbits.text.UsageException;

/** The flags that say how a file is to be read, whatever is on the bus. */
public final class CaptureOptions extends FlagGroup {
  public static final String STANDARD_INPUT = "standard input";
  public static final String FILES =
      "A capture, or bits or hex. A Logic 2 binary export is its folder or its files. Default:"
          + " standard input.";

  final Flag<String> from =
      choice(
          "--from FORMAT",
          "The input's format, if the content does not show it: bin (bus bytes), samples (an"
              + " analyzer's), bits, hex, csv, vcd, sr, dsl, saleae, spi, c, dump, json or text.",
          Flags.names(Format.class));
  final Flag<String> rate =
      value("--rate FREQUENCY", "The sample rate, if the input does not give it: 1MHz.");
  final Flag<Integer> sampleBytes =
      number("--sample-bytes N", "The size of each sample for --from samples. Default: 1.");
  final Flag<String> threshold =
      value(
          "--threshold VOLTS", "The voltage between low and high. Default: found from the signal.");
  final Flag<Integer> radix =
      number("--radix N", "10 or 16, for a table of bytes that could be either.");
  public final Flag<Boolean> lsbFirst =
      toggle("--lsb-first", "The first bit of each byte is bit 0.");
  final Flag<String> deglitch =
      value("--deglitch TIME", "Drop pulses of this width or less: 50ns.");
  final Flag<String> gap =
      value("--gap TIME", "The pause that ends a burst. Default: 1ms and ten clock periods.");

  public ReadHints hints() {
    if (radix.or(0) != 0 && radix.or(0) != 10 && radix.or(0) != 16) {
      throw new UsageException("--radix is 10 or 16");
    }
    return new ReadHints(
        from.get() == null ? null : Flags.choice("--from", from.get(), Format.class),
        Flags.frequency("--rate", rate.get(), 0),
        Flags.within("--sample-bytes", sampleBytes.or(1), 1, 8),
        Flags.measure("--threshold", threshold.get(), "V", Double.NaN),
        radix.or(0),
        lsbFirst.given());
  }

  public BusSettings settings(
      Map<String, String> pins, List<String> inverted, int frameBits, double vdd) {
    return new BusSettings(
        pins,
        inverted,
        Flags.duration("--gap", gap.get()),
        frameBits,
        Flags.duration("--deglitch", deglitch.get()),
        vdd);
  }

  /** Opens the input; none, or a dash, is standard input. */
  public Source open(Console console, List<String> files) {
    hints(); // a bad flag is reported before any waiting for input
    if (files.size() > 1) {
      return Source.of(files.stream().map(Flags::path).toList(), files.get(0), console::note);
    }
    return files.isEmpty() || files.get(0).equals("-")
        ? Source.of(STANDARD_INPUT, console.in(), console::note)
        : Source.of(Flags.path(files.get(0)), console::note);
  }
}
