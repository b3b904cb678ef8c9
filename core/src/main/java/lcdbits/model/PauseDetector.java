package lcdbits.model;

import lcdbits.text.Quantities;

/** Follows the clock's rate, to tell how long a wait must be to count as a pause. */
final class PauseDetector {
  private static final long SHORTEST_PAUSE = Quantities.MILLISECOND;
  private static final int PERIODS = 10;

  /** Until a second edge shows the rate, a first one may be the start of a very slow burst. */
  private static final long FIRST_PAUSE = 100 * Quantities.MILLISECOND;

  private final boolean fixed;
  private long pause;
  private long edges;
  private boolean lastWasSingle;

  /** A {@code gap} of 0 means a pause that follows the clock. */
  PauseDetector(long gap) {
    fixed = gap > 0;
    pause = fixed ? gap : FIRST_PAUSE;
  }

  /** The wait that would be a pause now. */
  long pause() {
    return pause;
  }

  /** An active edge, so long after the one before. */
  void edge(long period) {
    // A burst of one edge suggests that the clock has become slower than the pause.
    if (!fixed && (edges > 0 || lastWasSingle)) {
      pause =
          Math.max(SHORTEST_PAUSE, PERIODS * Math.min(period, Quantities.LONGEST_TIME / PERIODS));
    }
    edges++;
  }

  void endBurst() {
    lastWasSingle = edges == 0 ? lastWasSingle : edges == 1;
    edges = 0;
  }
}
