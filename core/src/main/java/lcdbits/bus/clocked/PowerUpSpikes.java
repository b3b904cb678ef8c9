package lcdbits.bus.clocked;

import java.util.stream.IntStream;
import lcdbits.signal.Recording;

/**
 * Finds the spikes with which a capture begins when the supply comes up. Lines then move together,
 * or in pulses far shorter than the clock's, before the first steady run of the clock.
 */
final class PowerUpSpikes {
  /** So many edges at an even pace are a real clock. */
  private static final int STEADY_EDGES = 12;

  /** A run of fewer edges than this after a spike is taken for more spikes. */
  private static final int FEWEST_EDGES = 6;

  private final Recording recording;
  private final int[] edges;

  /** The first edge of the first steady run, or -1. */
  private final int steady;

  PowerUpSpikes(Recording recording, long clock) {
    this.recording = recording;
    edges =
        IntStream.range(0, recording.size())
            .filter(row -> (recording.edges(row) & clock) != 0)
            .limit(4096)
            .toArray();
    steady =
        IntStream.rangeClosed(0, edges.length - STEADY_EDGES)
            .filter(this::isSteady)
            .findFirst()
            .orElse(-1);
  }

  boolean hasSteadyClock() {
    return steady >= 0;
  }

  private long time(int edge) {
    return recording.time(edges[edge]);
  }

  private boolean isSteady(int first) {
    long period = time(first + 2) - time(first);
    return IntStream.range(first, first + STEADY_EDGES - 2)
        .allMatch(edge -> Math.abs(time(edge + 2) - time(edge) - period) <= period / 3);
  }

  /**
   * The last row of the spikes, whose levels the traffic starts from; 0 if there are none.
   *
   * @param lines the bus's lines, or all that might be
   * @param select the select's mask, or 0. While it is high the bus is at rest, as in a long wait.
   */
  int end(long lines, long select) {
    if (steady < 1) {
      return 0;
    }
    long period = time(steady + 3) - time(steady + 1);
    int last = -1;
    for (int edge = 0; edge < steady; edge++) {
      int like = steady + 2 + (steady - edge) % 2;
      long width = time(edge + 1) - time(edge);
      boolean alone = edge == last + 1 && width / 20 > period;
      long moved = recording.edges(edges[edge]) & lines;
      long high = recording.row(edges[edge]) & moved;
      boolean together = Long.bitCount(moved) > 2 && (high == 0 || high == moved);
      last =
          width < (time(like + 1) - time(like)) / 4
              ? edge + 1
              : alone || together || (width / 10 < period && chatters(edge, lines)) ? edge : last;
    }
    int end = 0;
    for (int edge = last;
        last >= 0 && edge < steady && (end == 0 || edge < last + FEWEST_EDGES);
        edge++) {
      end = Math.max(end, restBefore(edge + 1, period, select));
    }
    return end;
  }

  /** Whether another line changes three times between this clock edge and the next. */
  private boolean chatters(int edge, long lines) {
    long once = 0;
    long twice = 0;
    for (int row = edges[edge] + 1; row < edges[edge + 1]; row++) {
      if ((twice & recording.edges(row) & lines) != 0) {
        return true;
      }
      twice |= once & recording.edges(row);
      once |= recording.edges(row);
    }
    return false;
  }

  /** The row in which the bus is at rest between a clock edge and the one before, or 0. */
  private int restBefore(int edge, long period, long select) {
    int rest = 0;
    for (int row = edges[edge - 1]; row < edges[edge]; row++) {
      boolean waits = (recording.time(row + 1) - recording.time(row)) / 10 > period;
      rest =
          (recording.row(row) & select) != 0 || (waits && (rest == 0 || select == 0)) ? row : rest;
    }
    return rest;
  }
}
