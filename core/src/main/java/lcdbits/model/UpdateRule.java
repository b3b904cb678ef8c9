package lcdbits.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongConsumer;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a picture counts. A reading is a picture that the controller finished, and an update
 * ends at the first of these:
 *
 * <ol>
 *   <li>The bus pauses, outside a transfer.
 *   <li>The controller begins to write again what this update has already written.
 *   <li>The bus finds the end of a frame for chips that have no latch, and calls {@link #cut}.
 *   <li>The input ends. An update that this cuts short is no reading.
 * </ol>
 *
 * <p>The second has two refinements. A driver that writes each digit several times in a row, as it
 * builds it up, is not refreshing. And where partial updates follow one another with no pause, they
 * are parted at the gaps that are far longer than those within an update.
 *
 * <p>A place is whatever the chips write as one: a digit, a row, a nibble or a stage, numbered from
 * 0. A model calls {@link #write} and {@link #set} <em>before</em> it changes its memory, because
 * the call may end the update before, and read {@link Model#outputs}.
 */
public final class UpdateRule {
  public static final String MID_TRANSFER =
      "the capture seems to begin in mid-transfer; the first reading may be partial or missing";
  private static final String ENDS_EARLY =
      "the capture seems to end in mid-transfer; the last reading may be partial or missing";
  private static final String OUT_OF_STEP =
      "the bus never pauses, and where each refresh begins is a guess; a reading may mix two"
          + " pictures";

  /** A capture that is quiet for this long at its start did not begin within an update. */
  private static final long LONGEST_REST = 50 * Quantities.MILLISECOND;

  /** No digit takes more writes than this to build. */
  private static final int MOST_STEPS = 16;

  /** Is told what the rule decides. */
  public interface Listener {
    /** A reading, with the time of the edge that completed it. */
    void show(Outputs outputs, long time);

    void warn(String message);
  }

  private final PauseDetector pauses;
  private final ReadingQueue queue;
  private final Model chips;
  private final Listener listener;
  private LongConsumer onEnd = time -> {};
  private @Nullable BitSet wiredPlaces;

  // The update so far.
  private final BitSet written = new BitSet();
  private final BitSet settings = new BitSet();
  private BitSet lastWrite = new BitSet();
  private int firstPlace;
  private long completedAt = Quantities.NO_TIME;
  private boolean changed;
  private long waitBetweenWrites;

  /** The picture before each write that repeated the last, and the places so written. */
  private final List<EndedUpdate> steps = new ArrayList<>();

  private final BitSet stepped = new BitSet();

  /** The pictures before each clear gap in this update, and what it has written since the last. */
  private final List<EndedUpdate> beforeGaps = new ArrayList<>();

  private final BitSet sinceGap = new BitSet();

  // The sender's habits.
  private int roundFirst = -1;
  private int roundLast = -1;
  private long waitWithinUpdates;

  private boolean restsInTransfers;
  private boolean resting;
  private long edges;
  private boolean firstSincePause = true;

  /** True until the first update of a capture has ended. */
  private boolean opening;

  private final List<RefreshStart.Write> firstWrites = new ArrayList<>();

  /** A {@code gap} of 0 means a pause of 1 ms and ten clock periods. */
  public UpdateRule(long gap, Model chips, Listener listener) {
    pauses = new PauseDetector(gap);
    queue = new ReadingQueue(pauses, listener);
    this.chips = chips;
    this.listener = listener;
  }

  /** A capture begins, perhaps in mid-update. Without this, the input begins with one. */
  public void begin(long time) {
    opening |= pauses.begin(time);
  }

  /** Sets who is told the last edge of each update, whether or not that is a reading. */
  public void onEnd(LongConsumer listening) {
    onEnd = listening;
  }

  /** An active clock edge. */
  public void edge(long time) {
    if (resting && time > pauses.lastEdge) {
      chips.rested(time - pauses.lastEdge);
      resting = false;
    }
    pauses.edge(time);
    edges++;
  }

  /** The active clock edges so far. */
  public long edges() {
    return edges;
  }

  /** Anything else that belongs to a transfer, so that a pause is measured from here. */
  public void activity(long time) {
    pauses.activity(time);
  }

  /** The time at which {@link #pause} is due, if nothing happens before. */
  public long deadline() {
    return pauses.deadline;
  }

  /** Whether there has been traffic since the last pause, so that another pause is to come. */
  public boolean awaitsPause() {
    return pauses.deadline != PauseDetector.NEVER;
  }

  /** How long the bus has been quiet. */
  public long quietAt(long time) {
    return time - pauses.lastActivity;
  }

  /** Whether the bus has been quiet for longer than this sender ever is within an update. */
  public boolean hasRested(long time) {
    return pauses.paused
        || quietAt(time) / 2 > (waitWithinUpdates > 0 ? waitWithinUpdates : pauses.longestWait);
  }

  /** Puts off the {@link #deadline} until the bus has been quiet for this long. */
  public void postpone(long duration) {
    pauses.deadline = pauses.lastActivity + duration;
  }

  /** Whether this sender has paused in the middle of a word. */
  public boolean restsInTransfers() {
    return restsInTransfers;
  }

  /** Rule 1. Returns false if the pause is within a transfer, and so ends nothing. */
  public boolean pause(boolean selected) {
    pauses.deadline = PauseDetector.NEVER;
    resting = pauses.lastEdge != Quantities.NO_TIME;
    if (selected || chips.inTransfer()) {
      restsInTransfers |= chips.inTransfer();
      return false;
    }
    endHere();
    return true;
  }

  /** The input itself says that an update ends here, as a line of text does. */
  public void endHere() {
    pauses.endBurst();
    if (!firstSincePause) {
      partAtGaps();
    }
    cut();
    queue.showDraft();
    roundFirst = -1;
    firstSincePause = true;
  }

  /** Rule 3: ends the update at the end of a frame, with no pause. */
  public void cut() {
    chips.settle();
    end(false);
  }

  public void write(int place, long time) {
    BitSet one = new BitSet();
    one.set(place);
    write(one, time);
  }

  /** Rule 2. One transfer writes these places, and the set is not changed afterwards. */
  public void write(BitSet places, long time) {
    int place = places.nextSetBit(0);
    long wait = pauses.recentWait;
    boolean gap = waitWithinUpdates > 0 && wait / 4 > waitWithinUpdates;
    if (!gap && isStep(places)) {
      steps.add(snapshot());
      stepped.set(place);
    } else {
      if (opening && places.intersects(written) && pauses.mayHaveBegunMidway()) {
        findStart(places);
      }
      endBefore(places, wait);
      if (opening) {
        firstWrites.add(new RefreshStart.Write(places, wait));
      }
      if (gap && !written.isEmpty()) {
        beforeGaps.add(snapshot());
        sinceGap.clear();
      }
      waitBetweenWrites = written.isEmpty() ? 0 : Math.max(waitBetweenWrites, gap ? 0 : wait);
      firstPlace = written.isEmpty() ? place : firstPlace;
    }
    lastWrite = places;
    written.or(places);
    sinceGap.or(places);
    settings.clear();
    pauses.recentWait = 0;
    changed = true;
    completedAt = time;
  }

  /** Whether a write may be one more step in building up the digit that the last one wrote. */
  private boolean isStep(BitSet places) {
    return places.equals(lastWrite)
        && places.intersects(written)
        && places.cardinality() <= 2
        && wired().cardinality() > 2
        && steps.size() < MOST_STEPS * Math.max(1, stepped.cardinality());
  }

  /** Ends the update, if a write that comes after such a wait begins another. */
  private void endBefore(BitSet places, long wait) {
    int place = places.nextSetBit(0);
    if (places.intersects(written)) {
      partAtGaps();
    }
    if (places.intersects(written)) {
      if (place == firstPlace) {
        roundFirst = firstPlace;
        roundLast = lastWrite.nextSetBit(0);
      }
      end(firstSincePause && wait / 3 * 2 < waitBetweenWrites);
    } else if (!written.isEmpty() && place == roundFirst && lastWrite.nextSetBit(0) == roundLast) {
      end(false); // this round lost its first write, which must not put later ones out of step
    }
  }

  /**
   * Splits the update at its long gaps. It is left whole if it wrote the same places as the last
   * and has few gaps, since those are then taken for interrupts in the controller.
   */
  private void partAtGaps() {
    EndedUpdate usual = queue.usual(1, false);
    if (!beforeGaps.isEmpty()
        && (usual == null
            || !usual.places().equals(onGlass())
            || onGlass().cardinality() <= 2 * beforeGaps.size() + 1)) {
      beforeGaps.forEach(update -> queue.add(update, false));
      written.and(sinceGap);
      firstSincePause = false;
    }
    beforeGaps.clear();
  }

  /**
   * The first refresh has come round. If it was joined midway, its part before the start is
   * dropped.
   */
  private void findStart(BitSet rewritten) {
    List<RefreshStart.Write> round =
        new ArrayList<>(
            firstWrites.stream()
                .dropWhile(write -> !write.places().intersects(rewritten))
                .toList());
    round.set(0, new RefreshStart.Write(round.get(0).places(), pauses.recentWait));
    RefreshStart refresh = RefreshStart.of(round);
    if (!refresh.sure()) {
      listener.warn(OUT_OF_STEP);
    }
    if (refresh.index() > 0) {
      listener.warn(MID_TRANSFER);
      written.clear();
      round.subList(refresh.index(), round.size()).forEach(write -> written.or(write.places()));
      firstPlace = round.get(refresh.index()).place();
      opening = false;
    }
  }

  /**
   * A command writes a setting, and {@code changes} says whether that alters the picture. Changing
   * one setting twice with no write between makes two pictures, as a blink does.
   */
  public void set(int setting, boolean changes, long time) {
    if (changes && settings.get(setting)) {
      end(false);
    }
    settings.set(setting);
    completedAt = changes || !changed ? time : completedAt;
    changed |= changes;
  }

  /**
   * Takes a place as not yet written, so that writing it next does not end the update. This is for
   * a place that only padding or a clear has reached.
   */
  public void forget(int place) {
    written.clear(place);
  }

  /** The chips have latched a whole picture, which ends the update at once. */
  public void latch(long time) {
    completedAt = time;
    end(false);
  }

  private EndedUpdate snapshot() {
    return new EndedUpdate(chips.outputs(), completedAt, onGlass(), firstPlace);
  }

  private void end(boolean mayBeDraft) {
    if (completedAt == Quantities.NO_TIME) {
      return;
    }
    EndedUpdate update = snapshot();
    onEnd.accept(update.time());
    if (stepped.cardinality() == 1) { // one digit alone is counting, so each step is a reading
      steps.forEach(step -> queue.add(step, false));
    }
    if (opening
        && pauses.lead < LONGEST_REST
        && !update.places().isEmpty()
        && !update.places().equals(wired())) {
      queue.holdFirst(update);
    } else {
      queue.add(update, mayBeDraft);
    }
    waitWithinUpdates = Math.max(waitWithinUpdates, waitBetweenWrites);
    steps.clear();
    stepped.clear();
    beforeGaps.clear();
    sinceGap.clear();
    written.clear();
    settings.clear();
    firstWrites.clear();
    completedAt = Quantities.NO_TIME;
    changed = false;
    firstSincePause = false;
    opening &= pauses.lastEdge == Quantities.NO_TIME;
  }

  /** A live input has gone quiet, so nothing should be kept waiting. */
  public void release() {
    queue.release();
  }

  /** Rule 4. Returns false if the end has cut an update short. */
  public boolean finish(long now, boolean selected, boolean damaged) {
    chips.stop();
    if (resting) {
      chips.rested(now - pauses.lastEdge);
    }
    BitSet places = onGlass();
    EndedUpdate usual = queue.usual(2, true);
    boolean wrapped =
        opening
            && pauses.mayHaveBegunMidway()
            && firstWrites.size() > 2
            && RefreshStart.of(firstWrites).index() > 0;
    boolean complete =
        !places.isEmpty()
            && !wrapped
            && (places.equals(wired())
                || (usual != null && !queue.holdsFirst() && places.equals(usual.places())));
    boolean rested = !selected && !chips.inTransfer() && hasRested(now);
    boolean whole =
        rested
            || (chips.whole()
                && (places.isEmpty() || complete || !(selected || wrapped || isStartOf(usual))));
    // If the capture's only update leaves part of the glass out, it is shown with a warning.
    boolean doubted = false;
    if (whole && opening && !rested) {
      pauses.lead = Math.min(pauses.lead, LONGEST_REST - 1);
      endHere();
      doubted = queue.holdsFirst();
    } else if (whole) {
      endHere();
    } else if (complete) {
      end(false);
    }
    if (doubted && damaged) {
      queue.dropFirst();
    }
    release();
    if (!whole || doubted) {
      listener.warn(ENDS_EARLY);
    }
    return whole;
  }

  /** Whether this update has so far written only the first part of what another did. */
  private boolean isStartOf(@Nullable EndedUpdate other) {
    return other != null
        && firstPlace == other.firstPlace()
        && EndedUpdate.isPartOf(onGlass(), other.places());
  }

  private BitSet onGlass() {
    BitSet places = (BitSet) written.clone();
    places.and(wired());
    return places;
  }

  private BitSet wired() {
    if (wiredPlaces == null) {
      wiredPlaces = chips.places();
    }
    return wiredPlaces;
  }
}
