package lcdbits.bus;

import static java.util.Objects.requireNonNullElse;

import java.util.NavigableMap;
import java.util.TreeMap;
import lcdbits.signal.BitChunk;
import lcdbits.signal.Changes;
import lcdbits.text.Quantities;

/** What an input's times are worth, and how to name a moment in it. */
public final class InputClock {
  private static final int MOST_CHUNKS = 1 << 14;

  /** For an input of bits: its last chunks, by the made-up time at which each was played. */
  private final NavigableMap<Long, BitChunk> chunks = new TreeMap<>();

  private boolean timed;
  private boolean rateKnown;

  /** No two samples are further apart than this. */
  private long samplePeriod = Quantities.LONGEST_TIME;

  private long lastChange = TimingCheck.NEVER;

  /** The input is a capture of levels. A {@code period} of 0 is unknown. */
  public void sample(boolean realTimes, long period) {
    timed = realTimes;
    rateKnown = period > 0;
    samplesAtMost(period);
  }

  public boolean timed() {
    return timed;
  }

  public boolean knowsRate() {
    return rateKnown;
  }

  /**
   * A line has changed. Where the rate is not given, the shortest wait between two changes is a
   * bound on it. A hot loop can ask {@link #knowsRate} once for a batch, and save these calls.
   */
  public void changedAt(long time) {
    if (!rateKnown) {
      samplesAtMost(time - lastChange);
      lastChange = time;
    }
  }

  private void samplesAtMost(long apart) {
    if (apart > 0 && apart < samplePeriod) {
      samplePeriod = apart;
    }
  }

  /** A measured time can be a whole sample too short, so it proves nothing nearer to the limit. */
  public boolean provesShorter(long measured, long limit) {
    return timed && measured + samplePeriod <= limit;
  }

  /** The bus's times are made up from here on, and this chunk's own time and place are reported. */
  public void playing(long from, BitChunk chunk) {
    if (chunks.size() > (chunk.start() == Quantities.NO_TIME ? 512 : MOST_CHUNKS)) {
      chunks.pollFirstEntry();
    }
    chunks.put(from, chunk);
  }

  private BitChunk chunkAt(long time) {
    return requireNonNullElse(chunks.floorEntry(time), chunks.firstEntry()).getValue();
  }

  /** The input's own time for one of the bus's, or {@link Quantities#NO_TIME}. */
  public long realTime(long time) {
    return !chunks.isEmpty() ? chunkAt(time).finish() : timed ? time : Quantities.NO_TIME;
  }

  /** A time, a sample or a line of the input. */
  public String where(long time) {
    if (!chunks.isEmpty()) {
      return chunkAt(time).place().toString();
    }
    return timed ? Quantities.formatTime(time, 9) : "sample " + time / Changes.UNTIMED_STEP;
  }
}
