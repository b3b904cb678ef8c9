package lcdbits.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lcdbits.chip.Chain;
import lcdbits.chip.OutputNames;
import lcdbits.text.Quantities;

/**
 * Detects a scanned display whose display file does not say that it is one. Readings that come in
 * quick succession are held back. If some outputs take turns as commons do, each reading is only
 * part of a picture, so all are dropped and the user is told.
 */
final class ScanDetector implements Consumer<Reading> {
  /** The steps of a scan come faster than this, or it would flicker. */
  private static final long SLOWEST_STEP = 12 * Quantities.MILLISECOND;

  private static final int MOST_HELD = 400;
  private static final int FEWEST_SCANS = 6;

  private final Consumer<Reading> next;
  private final Consumer<List<String>> onScan;
  private final OutputNames names;
  private final List<Reading> held = new ArrayList<>();
  private boolean decided;
  private boolean scanned;

  /** {@code onScan} is told the outputs that look like commons, with {@code !} if active low. */
  ScanDetector(Chain chain, Consumer<Reading> next, Consumer<List<String>> onScan) {
    this.next = next;
    this.onScan = onScan;
    names = new OutputNames(chain);
  }

  @Override
  public void accept(Reading reading) {
    advance(reading.time());
    if (scanned) {
      return;
    } else if (decided || reading.time() == Quantities.NO_TIME) {
      next.accept(reading);
      return;
    }
    held.add(reading);
    if (held.size() == MOST_HELD) {
      release();
      decided = true;
    }
  }

  void advance(long time) {
    if (!held.isEmpty() && time - held.get(held.size() - 1).time() > SLOWEST_STEP) {
      release();
    }
  }

  void release() {
    List<String> commons = commons();
    if (commons.isEmpty()) {
      held.forEach(next);
    } else {
      scanned = true;
      onScan.accept(commons);
    }
    held.clear();
  }

  /**
   * The names of the outputs that look like commons, or none. Commons take turns: each is active in
   * many short runs, and never together with another. It takes three to be sure, or two if the most
   * readings have been held.
   */
  private List<String> commons() {
    List<Integer> best = List.of();
    boolean bestHigh = true;
    for (boolean high : new boolean[] {true, false}) {
      List<Integer> found = takingTurns(high);
      bestHigh = found.size() > best.size() ? high : bestHigh;
      best = found.size() > best.size() ? found : best;
    }
    String mark = bestHigh ? "" : "!";
    return best.size() >= (held.size() == MOST_HELD ? 2 : 3)
        ? best.stream().sorted().map(output -> mark + names.name(output)).toList()
        : List.of();
  }

  private List<Integer> takingTurns(boolean high) {
    if (held.size() < 3 * FEWEST_SCANS) {
      return List.of();
    }
    BitSet moving = new BitSet();
    held.forEach(reading -> moving.or(reading.outputs().on()));
    Map<Integer, BitSet> active = new TreeMap<>();
    moving.stream()
        .forEach(
            output -> {
              BitSet when = new BitSet();
              IntStream.range(0, held.size())
                  .filter(i -> held.get(i).outputs().isOn(output) == high)
                  .forEach(when::set);
              if (isRegular(when)) {
                active.put(output, when);
              }
            });
    List<Integer> found = new ArrayList<>();
    BitSet taken = new BitSet();
    // A segment that is mostly lit takes turns too, but misses some, which a common does not.
    active.entrySet().stream()
        .sorted(
            Map.Entry.comparingByValue(
                Comparator.comparingLong(ScanDetector::unevenness)
                    .thenComparingInt(BitSet::cardinality)))
        .forEach(
            entry -> {
              BitSet shared = (BitSet) entry.getValue().clone();
              shared.and(taken);
              if (4 * shared.cardinality()
                  < entry.getValue().cardinality()) { // a spoilt word may have two
                found.add(entry.getKey());
                taken.or(entry.getValue());
              }
            });
    return found;
  }

  /**
   * Whether an output comes on many times, from the first readings to the last, at an even pace.
   */
  private boolean isRegular(BitSet when) {
    int[] gaps = gaps(when);
    if (gaps.length + 1 < FEWEST_SCANS) {
      return false;
    }
    int usual = gaps[gaps.length / 2];
    return 4L * usual * (gaps.length + 1) > 3L * held.size()
        && gaps[gaps.length / 3] >= usual - usual / 4
        && 2
                * IntStream.range(usual, held.size())
                    .filter(i -> held.get(i).outputs().equals(held.get(i - usual).outputs()))
                    .count()
            > held.size();
  }

  /** The readings from each time that an output comes on to the next, shortest first. */
  private static int[] gaps(BitSet when) {
    int[] starts = when.stream().filter(i -> i == 0 || !when.get(i - 1)).toArray();
    return IntStream.range(1, starts.length).map(i -> starts[i] - starts[i - 1]).sorted().toArray();
  }

  /** How many of an output's turns come at an unusual time, in fiftieths. */
  private static long unevenness(BitSet when) {
    int[] gaps = gaps(when);
    return 50
        * Arrays.stream(gaps).filter(gap -> gap != gaps[gaps.length / 2]).count()
        / gaps.length;
  }
}
