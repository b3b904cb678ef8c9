package lcdbits.bus.clocked;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds how many of a capture's first clocks are the end of a frame that began before it. A start
 * bit looks like any other 1, so each possible count is tried. With the right one, the sender waits
 * between frames and not within them, the trailing bits are zeros, and the frames are evenly
 * spaced.
 *
 * @param missed the clocks to pass over
 * @param sure false if another count fits equally well
 */
record StartBitPhase(int missed, boolean sure) {
  /** The frames to look at, where the capture has so many. */
  static final int FRAMES = 12;

  /** The frames that follow from one count, and how unlike a real sender's they are. */
  private record Trial(int missed, List<Integer> starts, int flaws, long innerWait) {}

  /**
   * Judges the first clocks of one port.
   *
   * @param waits the time before each clock, and then that after the last
   */
  static StartBitPhase of(BitSet bits, long[] waits, int frame, int trailing) {
    List<Trial> trials =
        IntStream.range(0, Math.min(frame, waits.length))
            .mapToObj(missed -> trial(missed, bits, waits, frame, trailing))
            .toList();
    Trial plain = trials.get(0);
    Trial best =
        trials.stream()
            .filter(trial -> !trial.starts().isEmpty())
            .min(Comparator.comparingInt(Trial::flaws))
            .orElse(plain);
    if (waits[0] / 2 > best.innerWait()
        || (best.missed() > 0 && 2 * best.flaws() > plain.flaws())) {
      return new StartBitPhase(0, true);
    }
    return new StartBitPhase(
        best.missed(),
        trials.stream()
            .noneMatch(
                other ->
                    other.flaws() == best.flaws()
                        && other.starts().size() >= Math.max(2, best.starts().size() - 1)
                        && !best.starts().containsAll(other.starts())));
  }

  private static Trial trial(int missed, BitSet bits, long[] waits, int frame, int trailing) {
    int clocks = waits.length - 1;
    List<Integer> starts = new ArrayList<>();
    LongStream.Builder innerWaits = LongStream.builder();
    int flaws = 0;
    int free = missed;
    for (int start = bits.nextSetBit(free); start >= 0; start = bits.nextSetBit(free)) {
      long before = longest(waits, free, start + 1);
      long inner = longest(waits, start + 1, Math.min(start + frame, clocks + 1));
      flaws += free > 0 && inner / 3 * 2 > before ? 4 : 0;
      free = start + frame;
      if (free <= clocks) {
        int count = starts.size();
        flaws +=
            count == 0
                    && missed == 0
                    && free < clocks
                    && inner / 3 * 2 > waitAfter(free, bits, waits)
                ? 4
                : 0;
        flaws += bits.get(free - trailing, free).isEmpty() ? 0 : 1;
        flaws +=
            count > 1
                    && start - starts.get(count - 1)
                        != starts.get(count - 1) - starts.get(count - 2)
                ? 1
                : 0;
        starts.add(start);
        innerWaits.add(inner);
      }
    }
    long[] sorted = innerWaits.build().sorted().toArray();
    return new Trial(missed, starts, flaws, sorted.length == 0 ? 0 : sorted[sorted.length / 2]);
  }

  /** The longest wait from a clock to the next start bit. */
  private static long waitAfter(int clock, BitSet bits, long[] waits) {
    int next = bits.nextSetBit(clock);
    return longest(waits, clock, next < 0 ? waits.length : next + 1);
  }

  private static long longest(long[] waits, int from, int to) {
    return Arrays.stream(waits, from, to).max().orElse(0);
  }
}
