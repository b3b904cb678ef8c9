package lcdbits.chip.startbit;

import lcdbits.bus.ModelContext;
import lcdbits.model.FaultKind;
import lcdbits.text.Phrases;

/**
 * Reports a rest inside a frame, if it is far longer than the sender's own pace. The clock may run
 * down to DC, so a sender that rests between bytes is legal. One that rests in mid-frame and then
 * sends a frame's worth of clocks with no such rest must think that it has begun a new frame.
 */
final class RestCheck {
  private static final FaultKind FRAME_SHORT =
      new FaultKind(
          "frame-short",
          "The chip latches only at the frame's last clock, so it takes the start of the next one."
              + " Send the trailing zeros.");
  private static final FaultKind FRAME_PENDING =
      new FaultKind(
          "frame-pending",
          "A stray 1 is a start bit, and puts later frames out of step. Send whole frames, and"
              + " flush with zeros.");

  /**
   * A frame that lacks no more clocks than this has probably only had its trailing bits left off.
   */
  private static final int NEARLY_ALL = 4;

  /** Rests within this factor of one another are the same pace. */
  private static final int SAME_PACE = 4;

  private final int frame;
  private final ModelContext context;
  private long lastClock;

  /** The clocks since the last pause or deselect, and those of the transfer before. */
  private long transfer;

  private long lastTransfer;

  /** The longest rest within a frame that has proved to be the sender's habit. */
  private long pace;

  /** The length of a rest that is not yet judged, or 0. */
  private long rest;

  private long restAt;
  private int clocksBefore;
  private int clocksAfter;

  RestCheck(int frame, ModelContext context) {
    this.frame = frame;
    this.context = context;
  }

  /** The bus has paused, {@code pending} clocks into a frame. */
  void rested(long duration, int pending) {
    endTransfer();
    if (clocksAfter > 0) {
      compare(duration);
    }
    if (pending > 0 && duration / SAME_PACE > pace && duration > rest) {
      rest = duration;
      restAt = lastClock;
      clocksBefore = pending;
      clocksAfter = 0;
    }
  }

  void endTransfer() {
    lastTransfer = transfer > 0 ? transfer : lastTransfer;
    transfer = 0;
  }

  void clock(long time) {
    transfer++;
    if (rest > 0 && clocksAfter++ > 0) {
      compare(time - lastClock);
    }
    if (rest > 0 && clocksAfter > frame - NEARLY_ALL - (isNearlyAll(clocksBefore) ? 1 : 0)) {
      report(restAt, clocksBefore);
    }
    lastClock = time;
  }

  private void compare(long laterWait) {
    if (rest > 0 && laterWait >= rest / SAME_PACE) {
      pace = Math.max(pace, rest);
      forgive();
    }
  }

  void forgive() {
    rest = 0;
  }

  /** The input says that an update ends here, as a line of text does. */
  void endOfUpdate(int pending) {
    endTransfer();
    if (pending > 0) {
      report(lastClock, pending);
    }
  }

  /** Reports a rest in mid-frame that lasts to the end of the capture. */
  void finish() {
    if (rest > 0 && clocksAfter == 0) {
      report(restAt, clocksBefore);
    }
  }

  private boolean isNearlyAll(int clocks) {
    return clocks >= frame - NEARLY_ALL;
  }

  private void report(long time, int clocks) {
    rest = 0;
    if (lastTransfer > 8 && (lastTransfer < frame - NEARLY_ALL || lastTransfer > frame + 8)) {
      context.misfit(lastTransfer, time);
    }
    context.fault(
        isNearlyAll(clocks) ? FRAME_SHORT : FRAME_PENDING,
        time,
        "the bus rested %s into a frame, which needs %s",
        Phrases.count(clocks, "clock"),
        frame);
  }
}
