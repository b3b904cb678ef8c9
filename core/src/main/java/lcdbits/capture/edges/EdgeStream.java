package lcdbits.capture.edges;

import java.io.IOException;

/**
 * One channel's states in order of time. It is a cursor, so that there is no object for an edge.
 */
public abstract class EdgeStream {
  protected static final int LOW = 0;
  protected static final int HIGH = 1;

  /** Nothing was recorded from here to the next state. */
  protected static final int MISSING = 2;

  /** The channel's last state, at the time when its recording ends. */
  protected static final int ENDED = 3;

  long time;
  int state;

  /** Moves to the next state, or at first to the first, by calling {@link #moveTo} once. */
  protected abstract void advance() throws IOException;

  protected final void moveTo(long picoseconds, int next) {
    time = picoseconds;
    state = next;
  }
}
