package lcdbits.identify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lcdbits.bus.BusSettings;
import lcdbits.bus.Fault;
import lcdbits.capture.Capture;
import lcdbits.decode.Decoder;
import lcdbits.decode.Reading;
import lcdbits.display.Display;
import lcdbits.text.InputException;
import lcdbits.text.UsageException;

/** One run of an excerpt through a display that it might be for. */
final class Trial {
  private static final int MOST_PICTURES = 2000;

  /** Faults that a board may well have, and that say nothing against the chip. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "clock-rate|pulse-width|.*(setup|hold|width)|bus-free|busy|no-acknowledge|address-range");

  final Display display;

  /** The readings that are no repeats. */
  final List<Reading> readings = new ArrayList<>();

  final Map<Integer, Integer> bursts = new HashMap<>();

  /** The outputs that take turns, if the traffic looks scanned. */
  List<String> commons = List.of();

  Map<String, String> pins = Map.of();

  /** Whether the pins were found, and nearly all of the traffic is in the chips' protocol. */
  boolean suits;

  private long updates;

  /** What a trial watches for, beside readings. */
  enum Watch {
    NOTHING,
    BURSTS,
    SCAN
  }

  Trial(Display display, Capture capture, BusSettings settings, Watch watch) {
    this.display = display;
    Decoder decoder = new Decoder(display, settings, this::take, note -> {});
    if (watch == Watch.BURSTS) {
      decoder.onBurst(burst -> bursts.merge(burst.bits().length(), 1, Integer::sum));
    } else if (watch == Watch.SCAN) {
      decoder.suspectScan(found -> commons = found);
    }
    try {
      decoder.run("capture", capture);
      long faults =
          decoder.faults().stream()
              .filter(fault -> !HARMLESS.matcher(fault.name()).matches())
              .mapToLong(Fault::count)
              .sum();
      suits = 5 * (faults + decoder.misfits()) <= updates;
      pins = decoder.pins();
    } catch (InputException | UsageException lacksItsLines) {
      suits = false;
    }
  }

  private void take(Reading reading) {
    updates++;
    if (!reading.repeat() && readings.size() < MOST_PICTURES) {
      readings.add(reading);
    }
  }

  /**
   * The nats by which the readings look like text rather than chance. Numerals count most, as few
   * patterns make one. It is 0 if much is no glyph, or if outputs are lit that the glass lacks.
   */
  double legibility() {
    Set<String> seen = new HashSet<>();
    double nats = 0;
    long illegible = 0;
    for (Reading reading : readings) {
      String text = display.read(reading.picture()).text();
      BitSet stray = display.wiring().active(reading.outputs());
      stray.andNot(display.wiring().wired());
      // With no latch, old bits move on past the end of the glass.
      illegible +=
          text == null
                  || (!stray.isEmpty() && display.bus().hasLatch())
                  || (display.glass().hasSegments() && text.contains("{"))
              ? 1
              : 0;
      String cells = text == null ? "" : text.replaceAll("\\{[^}]*}", " ").replace(".", "");
      for (int cell = 0; cell < cells.length(); cell++) {
        char shown = cells.charAt(cell);
        boolean telling =
            display.glass().hasDots()
                ? shown < 0x80 && Character.isLetterOrDigit(shown)
                : "02345679".indexOf(shown) >= 0;
        nats +=
            !seen.add(cell + " " + shown)
                ? 0
                : telling ? 2.2 : shown == '1' || shown == '8' ? 1 : 0;
      }
    }
    return 12 * illegible > readings.size() ? 0 : nats;
  }
}
