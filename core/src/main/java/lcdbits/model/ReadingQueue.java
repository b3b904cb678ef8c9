package lcdbits.model;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Passes updates on as readings, but holds back two kinds until the next update shows whether they
 * count.
 *
 * <p>A first update that leaves part of the glass out may have been cut by the start of the
 * capture. It is dropped if the second writes all of that and more.
 *
 * <p>Some drivers send a number, and at once send it again with its point. The first is a draft,
 * and is dropped if the second only lights one more output and a pause follows.
 */
final class ReadingQueue {
  private final PauseDetector pauses;
  private final UpdateRule.Listener listener;
  private @Nullable EndedUpdate first;
  private @Nullable EndedUpdate draft;
  private @Nullable EndedUpdate previous;

  /** How many updates in a row have written the same places. */
  private int alike;

  private int count;

  ReadingQueue(PauseDetector pauses, UpdateRule.Listener listener) {
    this.pauses = pauses;
    this.listener = listener;
  }

  void holdFirst(EndedUpdate update) {
    first = update;
  }

  boolean holdsFirst() {
    return first != null;
  }

  void dropFirst() {
    first = null;
  }

  void add(EndedUpdate update, boolean mayBeDraft) {
    if (first != null && update.places().isEmpty() && update.outputs().equals(first.outputs())) {
      return;
    }
    judgeFirst(update.places());
    draft = draft != null && pauses.paused && update.lightsOneMoreThan(draft) ? null : draft;
    showDraft();
    remember(update);
    if (mayBeDraft) {
      draft = update;
    } else {
      listener.show(update.outputs(), update.time());
    }
  }

  private void judgeFirst(BitSet next) {
    EndedUpdate held = first;
    if (held == null) {
      return;
    }
    first = null;
    boolean cut = pauses.mayHaveBegunMidway() && EndedUpdate.isPartOf(held.places(), next);
    if (cut || (pauses.mayHaveBegunMidway() && next.isEmpty())) {
      listener.warn(UpdateRule.MID_TRANSFER);
    }
    if (!cut) {
      remember(held);
      listener.show(held.outputs(), held.time());
    }
  }

  void showDraft() {
    if (draft != null) {
      listener.show(draft.outputs(), draft.time());
      draft = null;
    }
  }

  void release() {
    judgeFirst(new BitSet());
    showDraft();
  }

  private void remember(EndedUpdate update) {
    if (!update.places().isEmpty()) {
      alike = previous != null && previous.places().equals(update.places()) ? alike + 1 : 1;
      previous = update;
      count++;
    }
  }

  /**
   * The last update, if at least {@code times} in a row have written the same places; otherwise
   * null. With {@code orAll}, fewer are enough if every update so far has written them.
   */
  @Nullable EndedUpdate usual(int times, boolean orAll) {
    return first != null && orAll
        ? first
        : alike >= times || (orAll && alike == count) ? previous : null;
  }
}
