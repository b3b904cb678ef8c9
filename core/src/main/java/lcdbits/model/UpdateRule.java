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
 * <p>A capture may also begin in mid-update. So a first update that leaves part of the glass out is
 * held back, and is dropped if the second writes all of that and more.
 *
 * <p>Some drivers send a number, and at once send it again with its point. So where there are just
 * two updates between pauses, and the second only lights one more output, they are one picture.
 */
public final class UpdateRule implements Updates {
  static final String ENDS_EARLY =
      "the capture seems to end in mid-transfer; the last reading may be partial or missing";
  private static final String OUT_OF_STEP =
      "the bus never pauses, and where each refresh begins is a guess; a reading may mix two"
          + " pictures";

  /** A capture that is quiet for this long at its start did not begin within an update. */
  private static final long LONGEST_REST = 50 * Quantities.MILLISECOND;

  private static final long NEVER = Long.MAX_VALUE;

  /** Is told what the rule decides. */
  public interface Listener {
    /** A reading, with the time of the edge that completed it. */
    void show(Outputs outputs, long time);

    void warn(String message);
  }

  /** An update that has ended: its picture, what it wrote of the glass, and where it began. */
  private record Ended(Outputs outputs, long time, BitSet places, int firstPlace) {}

  private final PauseDetector pauses;
  private final Model chips;
  private final Listener listener;
  private LongConsumer onEnd = time -> {};
  private @Nullable BitSet wiredPlaces;

  // The update so far.
  private final BitSet written = new BitSet();
  private final BitSet settings = new BitSet();
  private int firstPlace;
  private int lastPlace;
  private long completedAt = Quantities.NO_TIME;
  private boolean changed;

  // The sender's habits.
  private @Nullable Ended previous;
  private boolean writesAlike;
  private int roundFirst = -1;
  private int roundLast = -1;
  private long longestWait;
  private boolean restsInTransfers;

  // The clock.
  private long lastEdge = Quantities.NO_TIME;
  private long lastActivity;
  private long deadline = NEVER;
  private long waitSinceWrite;
  private boolean resting;
  private boolean paused;

  // The start of the capture.
  private long start = Quantities.NO_TIME;
  private long lead = NEVER;
  private boolean opening;
  private final List<RefreshStart.Write> firstWrites = new ArrayList<>();
  private @Nullable Ended held;

  /** The first update since a pause, while the second might only add its point. */
  private @Nullable Ended draft;

  private int endedSincePause;

  /** A {@code gap} of 0 means a pause of 1 ms and ten clock periods. */
  public UpdateRule(long gap, Model chips, Listener listener) {
    pauses = new PauseDetector(gap);
    this.chips = chips;
    this.listener = listener;
  }

  /**
   * A capture begins, perhaps in mid-update. Without this, the input is trusted to begin with one.
   */
  public void begin(long time) {
    if (start == Quantities.NO_TIME) {
      start = time;
      opening = true;
    }
  }

  /** Sets who is told the last edge of each update, whether or not that is a reading. */
  public void onEnd(LongConsumer listening) {
    onEnd = listening;
  }

  /** An active clock edge. */
  public void edge(long time) {
    if (lastEdge == Quantities.NO_TIME) {
      lead = opening ? time - start : NEVER;
      pauses.edge(0);
    } else if (time > lastEdge) {
      long wait = time - lastEdge;
      if (resting) {
        chips.rested(wait);
      }
      if (!paused) {
        longestWait = Math.max(longestWait, wait);
        waitSinceWrite = Math.max(waitSinceWrite, wait);
      }
      pauses.edge(wait);
      resting = false;
      paused = false;
    }
    lastEdge = time;
    activity(time);
  }

  /** Anything else that belongs to a transfer, so that a pause is measured from here. */
  public void activity(long time) {
    lastActivity = time;
    deadline = time + pauses.pause();
  }

  /** The time at which {@link #pause} is due, if nothing happens before. */
  public long deadline() {
    return deadline;
  }

  /** How long the bus has been quiet. */
  public long quietAt(long time) {
    return time - lastActivity;
  }

  /** This pause ends nothing unless it lasts so long. */
  public void postpone(long duration) {
    deadline = lastActivity + duration;
  }

  /** Whether this sender has paused in the middle of a word. */
  public boolean restsInTransfers() {
    return restsInTransfers;
  }

  /** Rule 1. Returns false if the pause is within a transfer, and so ends nothing. */
  public boolean pause(boolean selected) {
    deadline = NEVER;
    resting = true;
    boolean inTransfer = chips.inTransfer();
    if (selected || inTransfer) {
      restsInTransfers |= inTransfer;
      return false;
    }
    restsInTransfers &= longestWait >= pauses.pause();
    endHere();
    return true;
  }

  /** The input itself says that an update ends here, as a line of text does. */
  public void endHere() {
    deadline = NEVER;
    paused = true;
    pauses.endBurst();
    cut();
    showDraft();
    roundFirst = -1;
    endedSincePause = 0;
  }

  /** Rule 3. */
  public void cut() {
    chips.settle();
    end(false);
  }

  /** Rule 2. */
  @Override
  public void write(BitSet places, long time) {
    int place = places.nextSetBit(0);
    if (opening && places.intersects(written) && mayBeCut()) {
      findStep(places);
    }
    if (places.intersects(written)) {
      if (place == firstPlace) {
        roundFirst = firstPlace;
        roundLast = lastPlace;
      }
      end(true);
    } else if (place == roundFirst && lastPlace == roundLast && !written.isEmpty()) {
      end(false); // this round lost its first write, which must not put later ones out of step
    }
    if (opening) {
      firstWrites.add(new RefreshStart.Write(places, waitSinceWrite));
    }
    firstPlace = written.isEmpty() ? place : firstPlace;
    lastPlace = place;
    written.or(places);
    settings.clear();
    waitSinceWrite = 0;
    changed = true;
    completedAt = time;
  }

  /**
   * The first refresh has come round. If it was joined midway, its part before the start is
   * dropped.
   */
  private void findStep(BitSet rewritten) {
    int from = 0;
    while (!firstWrites.get(from).places().intersects(rewritten)) {
      from++;
    }
    List<RefreshStart.Write> round = new ArrayList<>(firstWrites.subList(from, firstWrites.size()));
    round.set(0, new RefreshStart.Write(round.get(0).places(), waitSinceWrite));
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

  /** A setting that is changed twice with no write between makes two pictures, as a blink does. */
  @Override
  public void set(int setting, boolean changes, long time) {
    if (changes && settings.get(setting)) {
      end(false);
    }
    settings.set(setting);
    completedAt = changes || !changed ? time : completedAt;
    changed |= changes;
  }

  @Override
  public void forget(int place) {
    written.clear(place);
  }

  @Override
  public void latch(long time) {
    completedAt = time;
    end(false);
  }

  private void end(boolean rewritten) {
    if (completedAt == Quantities.NO_TIME) {
      return;
    }
    Ended update = new Ended(chips.outputs(), completedAt, onGlass(), firstPlace);
    written.clear();
    settings.clear();
    completedAt = Quantities.NO_TIME;
    changed = false;
    onEnd.accept(update.time());
    if (opening
        && lead < LONGEST_REST
        && !update.places().isEmpty()
        && !update.places().equals(wired())) {
      held = update;
    } else if (held == null
        || !update.places().isEmpty()
        || !update.outputs().equals(held.outputs())) {
      judgeFirst(update.places());
      draft = draft != null && paused && addsOneOutput(draft, update) ? null : draft;
      showDraft();
      remember(update);
      if (rewritten && endedSincePause == 0) {
        draft = update;
      } else {
        listener.show(update.outputs(), update.time());
      }
    }
    endedSincePause++;
    opening &= lastEdge == Quantities.NO_TIME;
    firstWrites.clear();
  }

  private static boolean addsOneOutput(Ended before, Ended after) {
    BitSet on = after.outputs().on();
    return on.cardinality() == before.outputs().on().cardinality() + 1
        && isPartOf(before.outputs().on(), on)
        && !before.outputs().on().isEmpty();
  }

  private void showDraft() {
    if (draft != null) {
      listener.show(draft.outputs(), draft.time());
      draft = null;
    }
  }

  /** Shows or drops a first update that has been held, given the places of the next. */
  private void judgeFirst(BitSet next) {
    Ended first = held;
    if (first == null) {
      return;
    }
    held = null;
    if (mayBeCut() && !first.places().equals(next)) {
      listener.warn(MID_TRANSFER);
    }
    if (!mayBeCut() || !isPartOf(first.places(), next)) {
      remember(first);
      listener.show(first.outputs(), first.time());
    }
  }

  private void remember(Ended update) {
    if (!update.places().isEmpty()) {
      writesAlike = previous == null || previous.places().equals(update.places());
      previous = update;
    }
  }

  /**
   * Whether the quiet before the first clock was no longer than this sender's waits within updates.
   */
  private boolean mayBeCut() {
    return lead / 2 <= longestWait;
  }

  /** A live input has gone quiet, so nothing should be kept waiting. */
  public void release() {
    judgeFirst(new BitSet());
    showDraft();
  }

  /** Rule 4. Returns false if the end has cut an update short. */
  public boolean finish(long now, boolean selected, boolean damaged) {

    chips.stop();
    if (resting) {
      chips.rested(now - lastEdge);
    }
    BitSet places = onGlass();
    Ended usual = held != null ? held : writesAlike ? previous : null;
    boolean complete =
        !places.isEmpty()
            && !hasWrapped()
            && (places.equals(wired())
                || (usual != null && held == null && places.equals(usual.places())));
    boolean stopsShort =
        hasWrapped()
            || (usual != null
                && firstPlace == usual.firstPlace()
                && isPartOf(places, usual.places()));
    boolean rested = !selected && !chips.inTransfer() && (paused || quietAt(now) / 2 > longestWait);
    boolean whole =
        rested || (chips.whole() && (places.isEmpty() || complete || !(selected || stopsShort)));
    boolean only = opening;
    if (whole && damaged && only && !rested) {
      lead = 0; // so that it is held, unless it fills the glass
      endHere();
      whole = held == null;
      held = null;
    } else if (whole) {
      endHere();
    } else if (complete) {
      end(false);
    }
    release();
    boolean mayLack =
        only
            ? previous != null && !previous.places().equals(wired())
            : !complete && !places.isEmpty();
    if (!whole || (mayLack && !rested)) {
      listener.warn(ENDS_EARLY);
    }
    return whole;
  }

  /** Whether the only update so far runs over the start of a refresh, and so is parts of two. */
  private boolean hasWrapped() {
    return opening
        && mayBeCut()
        && firstWrites.size() > 2
        && RefreshStart.of(firstWrites).index() > 0;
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

  /** Whether one set is within another, and smaller. */
  private static boolean isPartOf(BitSet part, BitSet whole) {
    return part.cardinality() < whole.cardinality() && part.stream().allMatch(whole::get);
  }
}
