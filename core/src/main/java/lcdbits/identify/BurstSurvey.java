package lcdbits.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lcdbits.bus.BusSettings;
import lcdbits.bus.ByteModel;
import lcdbits.bus.Limits;
import lcdbits.capture.Capture;
import lcdbits.decode.BurstFit;
import lcdbits.decode.Decoder;
import lcdbits.display.Display;
import lcdbits.signal.BitChunk;
import lcdbits.text.InputException;
import lcdbits.text.Quantities;
import lcdbits.text.UsageException;

/**
 * The lengths of a capture's bursts, and the displays that they fit. The capture is run through
 * each display in turn, so that the bursts end where {@code decode} would end them.
 *
 * @param bursts how many there are of each length, for the first of the displays that fit best
 * @param addresses those that I2C frames are sent to
 */
public record BurstSurvey(
    Map<Integer, Integer> bursts, List<String> fitting, Set<Integer> addresses) {
  BurstSurvey(Map<Integer, Integer> bursts, List<String> fitting) {
    this(bursts, fitting, Set.of());
  }

  BurstSurvey only(List<String> allowed) {
    return new BurstSurvey(bursts, fitting.stream().filter(allowed::contains).toList(), addresses);
  }

  /** Whether a run met no command that its chips lack. */
  static boolean knowsCommands(Decoder decoder) {
    return decoder.faults().stream()
        .noneMatch(fault -> fault.name().equals(ByteModel.COMMAND_UNKNOWN.name()));
  }

  /** The {@code pins} are for the first display alone. */
  static BurstSurvey of(
      List<Display> displays, Capture capture, long gap, Map<String, String> pins) {
    Map<Integer, Integer> shown = Map.of();
    double best = 0;
    List<String> fitting = new ArrayList<>();
    for (Display display : displays) {
      // A table's bytes would be cut to suit a bus that marks its transfers, which proves nothing.
      boolean table = capture instanceof Capture.OfBits;
      Map<String, String> own = display.name().equals(displays.get(0).name()) ? pins : Map.of();
      BusSettings settings = new BusSettings(own, List.of(), gap, 0, 0, Limits.USUAL_SUPPLY);
      Map<Integer, Integer> found =
          table && display.bus().marksTransfers() ? shown : run(display, capture, settings);
      // A character controller's bursts are its bytes, and its pins are only found in traffic that
      // suits it.
      boolean fits =
          display.chain().characterCodes().isPresent()
              ? !table && found.getOrDefault(8, 0) >= 8
              : BurstFit.suits(display, found);
      double share = fits ? BurstFit.share(display, found) : 0;
      if (share > best || (fitting.isEmpty() && shown.isEmpty())) {
        best = share;
        int lanes = table ? 1 : display.bus().lanes();
        shown =
            found.entrySet().stream()
                .collect(
                    Collectors.toMap(
                        burst -> burst.getKey() / lanes,
                        Map.Entry::getValue,
                        Integer::sum,
                        TreeMap::new));
      }
      if (fits) {
        fitting.add(display.name());
      }
    }
    return new BurstSurvey(shown, fitting);
  }

  /** Without times, the input's own lines are the bursts. */
  static BurstSurvey of(List<Display> displays, List<BitChunk> chunks, BusSettings settings) {
    if (!chunks.isEmpty() && chunks.get(0).start() != Quantities.NO_TIME) {
      return of(
          displays,
          new Capture.OfBits("", out -> chunks.forEach(out::accept)),
          settings.gap(),
          Map.of());
    }
    Map<Integer, Integer> bursts = new TreeMap<>();
    int open = 0;
    for (int i = 0; i < chunks.size(); i++) {
      BitChunk.End end = chunks.get(i).end();
      open += chunks.get(i).length();
      if (open > 0
          && (i + 1 == chunks.size()
              || (end != BitChunk.End.OPEN && end != BitChunk.End.SELECTED))) {
        bursts.merge(open, 1, Integer::sum);
        open = 0;
      }
    }
    return new BurstSurvey(
        bursts,
        displays.stream()
            .filter(display -> BurstFit.suits(display, bursts))
            .map(Display::name)
            .toList());
  }

  private static Map<Integer, Integer> run(Display display, Capture capture, BusSettings settings) {
    Map<Integer, Integer> found = new TreeMap<>();
    Decoder decoder = new Decoder(display, settings, reading -> {}, note -> {});
    decoder.onBurst(burst -> found.merge(burst.bits().length(), 1, Integer::sum));
    try {
      decoder.run("capture", capture);
      return knowsCommands(decoder) ? found : Map.of();
    } catch (InputException | UsageException lacksItsLines) {
      return Map.of();
    }
  }
}
