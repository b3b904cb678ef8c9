package lcdbits.model;

import lcdbits.text.Quantities;

/** Follows the clock, to tell when it pauses and how long this sender usually waits. */
final class PauseDetector {
  static final long NEVER = Long.MAX_VALUE;
  private static final long SHORTEST_PAUSE = Quantities.MILLISECOND;
  private static final int PERIODS = 10;

  /** Until a second edge shows the rate, a first one may be the start of a very slow burst. */
  private static final long FIRST_PAUSE = 100 * Quantities.MILLISECOND;

  private final boolean fixed;
  private long edgesInBurst;
  private boolean lastWasSingle;
  private long start = Quantities.NO_TIME;

  /** How long the bus must now be quiet to count as paused. */
  long pause;

  long lastEdge = Quantities.NO_TIME;
  long lastActivity;
  long deadline = NEVER;

  /** The quiet before the first edge of a capture. */
  long lead = NEVER;

  /** The longest wait between two edges, other than the pauses that ended updates. */
  long longestWait;

  /** The longest such wait since the update rule last reset this, which it does at each write. */
  long recentWait;

  /** Whether the wait that is under way has ended an update. */
  boolean paused;

  /** A {@code gap} of 0 means a pause that follows the clock. */
  PauseDetector(long gap) {
    fixed = gap > 0;
    pause = fixed ? gap : FIRST_PAUSE;
  }

  /** Returns false if the capture had begun already. */
  boolean begin(long time) {
    boolean first = start == Quantities.NO_TIME;
    start = first ? time : start;
    return first;
  }

  void edge(long time) {
    if (lastEdge == Quantities.NO_TIME) {
      lead = start == Quantities.NO_TIME ? NEVER : time - start;
      edgesInBurst++;
    } else if (time > lastEdge) {
      long wait = time - lastEdge;
      if (!paused) {
        longestWait = Math.max(longestWait, wait);
        recentWait = Math.max(recentWait, wait);
      }
      // A burst of one edge suggests that the clock has become slower than the pause.
      if (!fixed && (edgesInBurst > 0 || lastWasSingle)) {
        pause =
            Math.max(SHORTEST_PAUSE, PERIODS * Math.min(wait, Quantities.LONGEST_TIME / PERIODS));
      }
      edgesInBurst++;
      paused = false;
    }
    lastEdge = time;
    activity(time);
  }

  void activity(long time) {
    lastActivity = time;
    deadline = time + pause;
  }

  void endBurst() {
    deadline = NEVER;
    paused = true;
    lastWasSingle = edgesInBurst == 0 ? lastWasSingle : edgesInBurst == 1;
    edgesInBurst = 0;
  }

  /** Whether the quiet before the first edge could have been a wait within an update. */
  boolean mayHaveBegunMidway() {
    return lead / 2 <= longestWait;
  }
}
