package lcdbits.identify;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.bus.BusSettings;
import lcdbits.capture.Capture;
import lcdbits.capture.Channel;
import lcdbits.chip.Chain;
import lcdbits.chip.Chip;
import lcdbits.chip.ScannedChain;
import lcdbits.decode.BurstFit;
import lcdbits.decode.Reading;
import lcdbits.display.BuiltIns;
import lcdbits.display.Chips;
import lcdbits.display.Display;
import lcdbits.display.DisplayText;
import lcdbits.identify.digits.FoundNumbers;
import lcdbits.identify.digits.Pictures;
import lcdbits.text.InputException;
import lcdbits.text.Options;
import lcdbits.text.Phrases;
import lcdbits.text.Quantities;
import lcdbits.text.UsageException;

/** Finds the pins, the chip and the wiring of a capture, by trying each that could fit. */
public final class Identifier {
  /** A chain is dropped if so many first changes do not suit it. */
  private static final int SCREEN = 6000;

  /** The nats of legibility that a built-in display needs: about six different numerals. */
  private static final double LEGIBLE = 13;

  private static final int FEWEST_PICTURES = 15;
  private static final int MOST_ELEMENTS = 1024;
  private static final long RETRY_NANOS = 1_000_000_000;

  /** A live input has been heard for long enough. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Excerpt excerpt;
  private final BusSettings settings;
  private final List<String> labels;
  private String doubt = "";
  private String scanned = "";
  private long lastTry = System.nanoTime();
  private int triedSize;
  private boolean stopped;

  Identifier(Excerpt excerpt, BusSettings settings, List<String> labels) {
    this.labels = labels;
    this.excerpt = excerpt;
    this.settings = settings;
  }

  /**
   * Reads as much of a capture as it needs, which for a {@code live} one is until it is sure.
   * Damage only ends the reading, since the caller will meet it again.
   *
   * @param labels any texts that the glass showed, which place its points
   * @throws InputException if the capture is no display, or too poor to tell
   */
  public static Identification identify(
      String name, Capture capture, BusSettings settings, List<String> labels, boolean live) {
    Excerpt excerpt = new Excerpt(capture);
    Identifier identifier = new Identifier(excerpt, settings, labels);
    String damage = "";
    try {
      excerpt.read(() -> identifier.stopIfEnough(live));
    } catch (Enough enough) {
      // The excerpt has all that is needed.
    } catch (IOException | InputException e) {
      damage = "; the input is damaged: " + e.getMessage();
    }
    String ending = damage;
    return identifier
        .search()
        .orElseThrow(() -> new InputException(name + ": " + identifier.reason() + ending));
  }

  private void stopIfEnough(boolean live) {
    if (stopped) {
      return;
    } else if (live
        && labels.isEmpty()
        && System.nanoTime() - lastTry > RETRY_NANOS
        && excerpt.size() > triedSize + triedSize / 4) {
      triedSize = excerpt.size();
      stopped = search().filter(Identification::settled).isPresent();
      lastTry = System.nanoTime();
    }
    stopped |= excerpt.isFull();
    if (stopped) {
      throw new Enough();
    }
  }

  String reason() {
    return !doubt.isEmpty()
        ? doubt
        : !scanned.isEmpty()
            ? "this looks like "
                + scanned
                + ", but it shows too few different numbers to find the wiring; let the number move"
            : "no display is recognised: no known module reads as text, and no seven outputs behave"
                + " as a digit. If it is a display, let its number move through some tens of"
                + " values, or give its --chain to 'learn' with labels";
  }

  /** A scanned chain that was noticed, whether or not its wiring was found; or nothing. */
  String scanned() {
    return scanned;
  }

  Optional<Identification> search() {
    Optional<Trial> module =
        BuiltIns.all().stream()
            .flatMap(display -> screened(display).stream())
            .filter(trial -> trial.legibility() >= LEGIBLE)
            .reduce((best, other) -> other.legibility() > best.legibility() + 1 ? other : best);
    if (module.isPresent() && !isContradicted(module.get())) {
      return module.map(Identifier::describe);
    }
    for (Supplier<List<Candidate>> some :
        List.<Supplier<List<Candidate>>>of(
            Identifier::knownChips, this::registers, this::bareLines)) {
      for (Candidate candidate : some.get()) {
        Optional<Identification> found = solve(candidate);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Trial> screened(Display display) {
    Trial start = new Trial(display, excerpt.replay(SCREEN), settings, Trial.Watch.BURSTS);
    // A register that is too long would hold the last picture too, and show its digits twice.
    boolean isRegister =
        display.bus().frameBits() > 0
            && display.bus().hasClock()
            && !(display.chain() instanceof ScannedChain);
    if (start.suits && isRegister && !BurstFit.suits(display, start.bursts)) {
      return Optional.empty();
    }
    return Optional.of(
            start.suits && excerpt.size() > SCREEN
                ? new Trial(
                    display, excerpt.replay(Integer.MAX_VALUE), settings, Trial.Watch.NOTHING)
                : start)
        .filter(trial -> trial.suits);
  }

  /** A board may have a module's segments, but its digits in another order. */
  private static boolean isContradicted(Trial module) {
    if (!module.display.glass().hasSegments() || module.readings.size() < FEWEST_PICTURES) {
      return false;
    }
    FoundNumbers found =
        FoundNumbers.search(
            new Pictures(
                module.readings.stream().map(reading -> reading.picture().lit()).toList(),
                module.display.glass().elements(),
                false));
    return found.numbers().size() == 1
        && 2
                * IntStream.range(0, module.readings.size())
                    .filter(
                        row ->
                            !module
                                .display
                                .read(module.readings.get(row).picture())
                                .trimmed()
                                .replaceAll("\\D", "")
                                .contains(found.numerals(row)))
                    .count()
            > module.readings.size();
  }

  private static Identification describe(Trial module) {
    List<String> file = new ArrayList<>(BuiltIns.source(module.display.name()));
    file.addAll(module.pins.isEmpty() ? List.of() : List.of("", "[pins]"));
    module.pins.forEach((role, channel) -> file.add(role + " = " + DisplayText.string(channel)));
    String summary = "-d " + module.display.name();
    return new Identification(
        summary,
        file,
        List.of(
            "found "
                + summary
                + module.pins.entrySet().stream()
                    .map(pin -> " --pin " + Phrases.shellWord(pin.getKey() + "=" + pin.getValue()))
                    .collect(joining())),
        true);
  }

  /** One of each chip that is sent a bit for each of a modest number of outputs. */
  private static List<Candidate> knownChips() {
    List<Candidate> candidates = new ArrayList<>();
    for (Chip chip : new Chips().all()) {
      try {
        Chain chain = new Chips().connect(chip.id(), new Options(Map.of()));
        if (chain.outputs() > 8
            && chain.outputs() <= MOST_ELEMENTS
            && chain.bus().lanes() == 1
            && chain.bus().hasClock()) {
          candidates.add(Candidate.of(chip.id()));
        }
      } catch (UsageException needsAnother) {
        // It works only in a chain with another chip.
      }
    }
    return candidates;
  }

  /** Plain shift registers of the commonest length of burst, and the same scanned. */
  private List<Candidate> registers() {
    List<Candidate> candidates = new ArrayList<>();
    for (String latch : List.of("load", "none")) {
      for (String edge : List.of("rising", "falling")) {
        Map<Integer, Integer> bursts =
            new Trial(
                    Candidate.register(8, edge, latch).display(),
                    excerpt.replay(SCREEN),
                    settings,
                    Trial.Watch.BURSTS)
                .bursts;
        bursts.keySet().stream()
            .filter(length -> length >= 7 && length <= MOST_ELEMENTS)
            .max(Comparator.comparing(length -> length * bursts.getOrDefault(length, 0)))
            .map(length -> Candidate.register(length, edge, latch))
            .ifPresent(plain -> candidates.addAll(plainOrScanned(plain)));
      }
    }
    return candidates;
  }

  private List<Candidate> plainOrScanned(Candidate plain) {
    Display bare = plain.spec().buildBare();
    List<String> commons =
        new Trial(bare, excerpt.replay(10 * SCREEN), settings, Trial.Watch.SCAN).commons;
    if (commons.isEmpty()) {
      return List.of(plain);
    }
    scanned =
        scanned.isEmpty()
            ? plain.description() + ", scanned with the commons " + Phrases.list(commons)
            : scanned;
    List<String> others =
        plain.elementsOf(bare).stream()
            .map(Candidate.Element::output)
            .filter(output -> !commons.contains(output) && !commons.contains("!" + output))
            .toList();
    return commons.size() * others.size() > MOST_ELEMENTS
        ? List.of()
        : Stream.of("", "!")
            .map(
                low ->
                    plain.with(
                        ", scanned",
                        commons.stream()
                            .flatMap(
                                common ->
                                    others.stream()
                                        .map(output -> new Candidate.Element(low + output, common)))
                            .toList()))
            .toList();
  }

  private List<Candidate> bareLines() {
    List<String> names = excerpt.channels().stream().map(Channel::name).toList();
    if (names.size() < 6
        || Set.copyOf(names).size() < names.size()
        || names.stream().anyMatch(name -> name.matches(".*[.:!@].*|\\s*\\??\\s*"))) {
      return List.of();
    }
    List<Candidate> candidates = new ArrayList<>();
    long mask = GlassCommons.find(excerpt.rows, names.size());
    List<String> commons =
        IntStream.range(0, names.size())
            .filter(channel -> (mask >> channel & 1) != 0)
            .mapToObj(names::get)
            .toList();
    if (!commons.isEmpty()) {
      candidates.add(
          new Candidate(
              "bare glass with the commons " + Phrases.list(commons),
              "lcd-pins",
              List.of(),
              names.stream()
                  .filter(name -> !commons.contains(name))
                  .flatMap(
                      segment ->
                          commons.stream()
                              .map(common -> new Candidate.Element(segment + "." + common, "")))
                  .toList()));
      scanned =
          scanned.isEmpty()
                  && commons.size() > 1
                  && screened(candidates.get(0).display()).isPresent()
              ? candidates.get(0).description()
              : scanned;
    }
    candidates.addAll(
        plainOrScanned(
            new Candidate(
                "the lines of LEDs",
                "led-pins",
                List.of(),
                names.stream().map(name -> new Candidate.Element(name, "")).toList())));
    return candidates;
  }

  private Optional<Identification> solve(Candidate candidate) {
    Display display = candidate.display();
    Optional<Trial> trial =
        screened(display).filter(each -> each.readings.size() >= FEWEST_PICTURES);
    if (trial.isEmpty()) {
      return Optional.empty();
    }
    List<BitSet> lit =
        trial.get().readings.stream().map(reading -> reading.picture().lit()).toList();
    boolean hasCommons = display.chain() instanceof ScannedChain scan && scan.hasCommons();
    for (boolean low : hasCommons ? List.of(false) : List.of(false, true)) {
      FoundNumbers found = FoundNumbers.search(new Pictures(lit, display.glass().elements(), low));
      FoundFile file =
          new FoundFile(
              candidate, display, found, low, found.numbers().isEmpty() ? List.of() : labels);
      if (!found.numbers().isEmpty()
          && file.isHonest()
          && !isByteStream(found, trial.get().readings)) {
        return Optional.of(
            new Identification(
                candidate.description(),
                file.lines(trial.get().pins),
                file.report(),
                file.isSettled()));
      } else if (doubt.isEmpty() && !found.doubt().isEmpty()) {
        doubt = "this looks like " + candidate.description() + ": " + found.doubt();
      }
    }
    return Optional.empty();
  }

  /**
   * A lone digit that changes too fast to be read is the bytes of a longer display, taken one at a
   * time.
   */
  private static boolean isByteStream(FoundNumbers found, List<Reading> readings) {
    long fast =
        IntStream.range(1, readings.size())
            .filter(
                i ->
                    readings.get(i).time() == Quantities.NO_TIME
                        || readings.get(i).time() - readings.get(i - 1).time()
                            < 50 * Quantities.MILLISECOND)
            .count();
    return found.numbers().stream().mapToInt(List::size).sum() == 1 && 2 * fast > readings.size();
  }
}
