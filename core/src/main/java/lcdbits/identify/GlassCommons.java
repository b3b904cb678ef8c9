package lcdbits.identify;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import lcdbits.signal.Recording;

/**
 * Finds the commons of a bare glass among logic channels: those of which one at a time stands out.
 */
final class GlassCommons {
  private static final int POINTS = 1500;
  private static final int MOST_COMMONS = 8;

  private final long[] samples;
  private final int channels;
  private long best;

  private GlassCommons(Recording rows, int channels) {
    this.channels = channels;
    samples = new long[POINTS];
    long length = rows.time(rows.size() - 1) - rows.time(0);
    int row = 0;
    for (int point = 0; point < POINTS; point++) {
      // The points are uneven, so that they cannot keep step with the frames.
      long time =
          rows.time(0) + (long) ((point + point * Math.sqrt(2) % 1) / POINTS * (double) length);
      while (row + 1 < rows.size() && rows.time(row + 1) <= time) {
        row++;
      }
      samples[point] = rows.row(row);
    }
  }

  /**
   * The commons as a mask, or 0. Where every line swings alike, the glass is static, and one will
   * do.
   */
  static long find(Recording rows, int channels) {
    if (rows.size() < 100 || channels < 5) {
      return 0;
    }
    GlassCommons search = new GlassCommons(rows, channels);
    search.grow(0, 0);
    if (search.best != 0) {
      return search.best;
    }
    long[] edges =
        IntStream.range(0, channels)
            .mapToLong(
                channel ->
                    IntStream.range(0, rows.size())
                        .filter(row -> (rows.edges(row) >> channel & 1) != 0)
                        .count())
            .toArray();
    long most = Arrays.stream(edges).max().orElse(0);
    return Arrays.stream(edges).filter(count -> 10 * count > 8 * most).count() < 8
        ? 0
        : 1L
            << IntStream.range(0, channels)
                .filter(channel -> edges[channel] == most)
                .findFirst()
                .orElseThrow();
  }

  private void grow(long set, int from) {
    int size = Long.bitCount(set);
    if (size >= 3 && !takeTurns(set)) {
      return;
    } else if (size >= 3 && size > Long.bitCount(best) && isWhole(set)) {
      best = set;
    }
    for (int channel = from; channel < channels && size < MOST_COMMONS; channel++) {
      grow(set | 1L << channel, channel + 1);
    }
  }

  /** The line that differs from all the others, 0 if all are alike, or -1. */
  private static long standingOut(long sample, long set) {
    long fewer =
        2 * Long.bitCount(sample & set) < Long.bitCount(set) ? sample & set : ~sample & set;
    return Long.bitCount(fewer) <= 1 ? fewer : -1;
  }

  private boolean takeTurns(long set) {
    int[] turns = new int[Long.SIZE + 1];
    int muddled = 0;
    for (long sample : samples) {
      long line = standingOut(sample, set);
      muddled += line < 0 ? 1 : 0;
      turns[line < 0 ? Long.SIZE : Long.numberOfTrailingZeros(line)]++;
    }
    IntSummaryStatistics shares =
        IntStream.range(0, channels)
            .filter(channel -> (set >> channel & 1) != 0)
            .map(channel -> turns[channel])
            .summaryStatistics();
    return muddled < POINTS / 25
        && shares.getMin() > POINTS / 25
        && 4 * shares.getMin() > 3 * shares.getMax();
  }

  /**
   * Any three lines have one that stands out most of the time, so for three that must be nearly
   * always or half.
   */
  private boolean isWhole(long set) {
    long resting = Arrays.stream(samples).filter(sample -> standingOut(sample, set) == 0).count();
    return Long.bitCount(set) > 3 || resting < POINTS / 6 || resting > POINTS * 2 / 5;
  }
}
