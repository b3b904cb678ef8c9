package lcdbits.identify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lcdbits.bus.BusSettings;
import lcdbits.chip.ScannedChain;
import lcdbits.decode.Reading;
import lcdbits.display.Display;
import lcdbits.identify.digits.FoundNumbers;
import lcdbits.identify.digits.FoundPoints;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Tries every display and chain on an excerpt, and keeps the one that explains it best. A built-in
 * display that reads as text comes before any wiring that has to be searched for.
 */
final class Ranking {
  /** A chain whose outputs behave as digits. */
  private record Finding(
      Candidate candidate, Trial trial, FoundNumbers numbers, boolean activeLow) {}

  /** More digits that can be read, then fewer pictures that are no number, then fewer faults. */
  private static final Comparator<Finding> BEST_FIRST =
      Comparator.<Finding>comparingLong(finding -> -finding.numbers().settledDigits())
          .thenComparingLong(finding -> finding.numbers().illegiblePercent() / 3)
          .thenComparingLong(finding -> finding.trial().doubtPercent());

  private final List<Finding> findings = new ArrayList<>();
  private final @Nullable Identification best;
  private String doubt = "";
  private String scanned = "";

  /** {@code labels} are any texts that the glass showed, which place its points. */
  Ranking(List<Display> modules, Excerpt excerpt, BusSettings settings, List<String> labels) {
    Optional<Identification> module = ModuleSearch.find(modules, excerpt, settings);
    if (module.isPresent()) {
      best = module.get();
      return;
    }
    Candidates candidates = new Candidates(excerpt, settings);
    scanned = candidates.scanned();
    Map<Set<BitSet>, Long> searched = new HashMap<>();
    for (Candidate candidate : candidates.all()) {
      Trial trial = Trial.screened(candidate.display(), excerpt, settings).orElse(null);
      if (trial != null && trial.readings.size() >= Trial.FEWEST_PICTURES) {
        // Related chips give the same pictures, and are only worth a search if they have fewer
        // faults.
        Set<BitSet> histories = trial.pictures(false).histories();
        if (trial.doubtPercent() < searched.getOrDefault(histories, Long.MAX_VALUE)) {
          searched.put(histories, trial.doubtPercent());
          search(candidate, trial);
        }
      }
    }
    best =
        findings.stream()
            .sorted(BEST_FIRST)
            .findFirst()
            .map(finding -> describe(finding, labels))
            .orElse(null);
  }

  Optional<Identification> best() {
    return Optional.ofNullable(best);
  }

  /** A scanned chain that was noticed, whether or not its wiring was found; or nothing. */
  String scanned() {
    return scanned;
  }

  /** Whether a display is of the kind of chain that was found, if any was. */
  boolean allows(Display display) {
    return best == null ? scanned.isEmpty() : best.chain().getClass() == display.chain().getClass();
  }

  /** Why nothing was found, and what to do about it. */
  String reason() {
    if (!doubt.isEmpty()) {
      return doubt;
    }
    return !scanned.isEmpty()
        ? "this looks like "
            + scanned
            + ", but it shows too few different numbers to find the wiring; let the number move"
        : "no display is recognised: no known module reads as text, and no seven outputs behave"
            + " as a digit. If it is a display, let its number move through some tens of"
            + " values, or give its --chain to 'learn' with labels";
  }

  private void search(Candidate candidate, Trial trial) {
    boolean isScanned = trial.display.chain() instanceof ScannedChain;
    boolean hasCommons = trial.display.chain() instanceof ScannedChain scan && scan.hasCommons();
    for (boolean activeLow : hasCommons ? List.of(false) : List.of(false, true)) {
      FoundNumbers found = FoundNumbers.search(trial.pictures(activeLow));
      // A display file cannot leave a scanned cell open.
      if (!found.numbers().isEmpty()
          && (found.isSettled() || !isScanned)
          && !found.hasEcho()
          && !isByteStream(found, trial.readings)) {
        findings.add(new Finding(candidate, trial, found, activeLow));
        return;
      }
      if (doubt.isEmpty() && !found.doubt().isEmpty()) {
        doubt = "this looks like " + candidate.description() + ": " + found.doubt();
      }
    }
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

  private static Identification describe(Finding finding, List<String> labels) {
    Trial trial = finding.trial();
    FoundPoints points = FoundPoints.of(finding.numbers(), labels);
    FoundFile file =
        new FoundFile(
            finding.candidate(), trial.display, finding.numbers(), finding.activeLow(), points);
    return new Identification(
        finding.candidate().description(),
        trial.display.chain(),
        trial.pins,
        file.lines(trial.pins),
        file.report(),
        finding.numbers().isSettled());
  }
}
