package lcdbits.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Decides what the eye sees of a display that is lit a part at a time. A step is a set of elements
 * that are lit together, and a scan runs from a step until that step comes again. A scan counts as
 * a picture when the scan before it had the same steps, in any order. So the period need not be
 * known, and a scan in which the text changes is not shown.
 *
 * <p>A step far shorter than the others is a ghost, and is passed over. A step that lasts alone, or
 * darkness, is a picture once it has outlasted a scan.
 */
public final class ScanRule {
  /** A step is a ghost if the usual step is more than this many times as long. */
  private static final int GHOST = 8;

  private static final int MOST_STEPS = 512;

  /** How long a lone step must pulse, or a running scan be dark, while no period is known. */
  private static final long FIRST_WAIT = 12 * Quantities.MILLISECOND;

  /** A controller that stops scanning for less than this has only been busy. */
  private static final long STALL = 60 * Quantities.MILLISECOND;

  /** Where nothing is scanned, a state that lasts this long is a picture. */
  private static final long STEADY = Quantities.MILLISECOND;

  /** Where nothing is scanned, darkness that is shorter than this only dims. */
  private static final long FLICKER = 20 * Quantities.MILLISECOND;

  /** {@code lit} is null if it is not known what the step lit. */
  private record Step(@Nullable BitSet lit, long start) {}

  private final boolean multiplexed;
  private final ObjLongConsumer<BitSet> pictures;
  private final UsualDuration usual = new UsualDuration();
  private final List<Step> steps = new ArrayList<>();
  private Step now = new Step(new BitSet(), Quantities.NO_TIME);
  private BitSet shown = new BitSet();
  private long period;

  /**
   * How often the outputs have been set since the last step began, and since what is lit last
   * changed.
   */
  private int settingsInStep;

  private int settingsInState;

  /**
   * {@code multiplexed} is false if no element has a common. {@code pictures} is told each new one.
   */
  public ScanRule(boolean multiplexed, ObjLongConsumer<BitSet> pictures) {
    this.multiplexed = multiplexed;
    this.pictures = pictures;
  }

  /** These elements are lit from now on. Null says that nobody knows which. */
  public void light(@Nullable BitSet lit, long time) {
    advance(time);
    settingsInStep++;
    settingsInState++;
    if (now.start() == Quantities.NO_TIME || !Objects.equals(lit, now.lit())) {
      end(time);
      now = new Step(lit, time);
      settingsInState = 0;
    }
  }

  private void end(long time) {
    BitSet lit = now.lit();
    long duration = time - now.start();
    if (lit == null) {
      add(now);
    } else if (lit.isEmpty() || GHOST * duration < usual.add(duration)) {
      return;
    } else if (!multiplexed) {
      show(lit, now.start());
    } else if (lit.equals(lastStep().lit())) {
      holdIf(
          time - lastStep().start() >= (settingsInStep > 2 ? scanWait(19) : stallWait()),
          lastStep());
    } else {
      add(now);
      settingsInStep = 0;
      findScan();
    }
  }

  private void add(Step step) {
    if (steps.size() == 2 * MOST_STEPS) {
      steps.subList(0, MOST_STEPS).clear();
    }
    steps.add(step);
  }

  private Step lastStep() {
    return steps.isEmpty() ? new Step(null, 0) : steps.get(steps.size() - 1);
  }

  /** Looks back for an unspoilt scan that ends here, and then for each of its steps once more. */
  private void findScan() {
    Step last = steps.get(steps.size() - 1);
    Set<BitSet> scan = new HashSet<>();
    int index = steps.size() - 1;
    do {
      BitSet lit = steps.get(index).lit();
      if (lit == null || index == 0) {
        return;
      }
      scan.add(lit);
    } while (!Objects.equals(steps.get(--index).lit(), last.lit()));
    long took = last.start() - steps.get(index).start();
    Set<BitSet> awaited = new HashSet<>(scan);
    long completed = steps.get(index).start();
    for (; index >= 0 && !awaited.isEmpty(); index--) {
      BitSet lit = steps.get(index).lit();
      if (lit != null && !scan.contains(lit)) {
        return;
      }
      awaited.remove(lit);
    }
    if (awaited.isEmpty()) {
      period = period == 0 ? took : Math.min(took, period + period / 4); // a stall must not count
      BitSet picture = new BitSet();
      scan.forEach(picture::or);
      show(picture, completed);
    }
  }

  /** Time has passed with no change. */
  public void advance(long time) {
    BitSet lit = now.lit();
    if (lit == null || now.start() == Quantities.NO_TIME) {
      return;
    }
    boolean running = settingsInState > 2;
    long wait =
        !multiplexed ? (lit.isEmpty() ? FLICKER : STEADY) : running ? scanWait(25) : stallWait();
    holdIf(time - now.start() >= wait, now);
  }

  /** Some tenths of a scan. */
  private long scanWait(int tenths) {
    return period == 0 ? FIRST_WAIT : period / 10 * tenths;
  }

  private long stallWait() {
    return Math.max(STALL, 5 * period);
  }

  private void holdIf(boolean longEnough, Step step) {
    if (longEnough) {
      steps.clear();
      show(requireNonNull(step.lit()), step.start());
    }
  }

  private void show(BitSet picture, long time) {
    if (!picture.equals(shown)) {
      shown = picture;
      pictures.accept(picture, time);
    }
  }

  /** The input has ended. */
  public void finish(long time) {
    advance(time);
    if (now.start() != Quantities.NO_TIME && time > now.start()) {
      end(time);
    }
  }
}
