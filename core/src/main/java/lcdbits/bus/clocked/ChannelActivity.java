package lcdbits.bus.clocked;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcdbits.signal.Changes;
import lcdbits.signal.Recording;

/** Classifies the channels of a recording by their behaviour. Channels are bits of its rows. */
final class ChannelActivity {
  /** How a channel behaves beside a clock. */
  public enum Behaviour {
    /** It changes within bursts, about once a clock at most. */
    DATA,
    /** It is low for every clock, as a select or a load pulse is. */
    LOW_FOR_CLOCKS,
    HIGH_FOR_CLOCKS,
    /** It holds either level for whole bytes, as a mode line or a shared bus's select does. */
    SLOW,
    UNRELATED
  }

  private final Recording recording;
  private final Map<Integer, Clock> clocks = new HashMap<>();

  ChannelActivity(Recording recording) {
    this.recording = recording;
  }

  /** One channel, assumed to be the clock, against which the others are judged. */
  public final class Clock {
    private final long mask;
    private final long[] edges;

    /** The first row after the spikes of power-up. */
    private final int firstRow;

    /** The usual time from one edge to the next but one. */
    public final long period;

    private final long longest;

    /** Whether many of its periods are near the usual one, as those of random noise are not. */
    private final boolean steady;

    private final Map<Integer, Behaviour> behaviours = new HashMap<>();

    private Clock(int channel) {
      mask = 1L << channel;
      firstRow = new PowerUpSpikes(recording, mask).end(~Changes.FOUND, 0) + 1;
      edges =
          IntStream.range(firstRow, recording.size())
              .filter(row -> (recording.edges(row) & mask) != 0)
              .mapToLong(recording::time)
              .toArray();
      long[] periods =
          IntStream.range(2, edges.length)
              .mapToLong(i -> edges[i] - edges[i - 2])
              .sorted()
              .toArray();
      period = periods.length == 0 ? 0 : periods[periods.length / 2];
      steady =
          5 * Arrays.stream(periods).filter(each -> Math.abs(each - period) <= period / 4).count()
              > 2L * periods.length;
      longest =
          periods.length == 0
              ? 0
              : Math.max(
                  periods[periods.length - 1],
                  Math.max(
                      edges[0] - recording.time(0),
                      recording.time(recording.size() - 1) - edges[edges.length - 1]));
    }

    int edges() {
      return edges.length;
    }

    /** Whether it ever pauses, as a bus clock does and an oscillator does not. */
    boolean rests() {
      return longest / 4 > period;
    }

    Behaviour behaviour(int channel) {
      return behaviours.computeIfAbsent(channel, this::judge);
    }

    private Behaviour judge(int channel) {
      long line = 1L << channel;
      int[] clocksAt = new int[2];
      // For each level: how often the line held it, and how often with no clock pulse, or no edge
      // at all.
      int[] runs = new int[2];
      int[] idleRuns = new int[2];
      int[] emptyRuns = new int[2];
      int changes = 0;
      int shortRuns = 0;
      int close = 0;
      int near = 0;
      int run = 0;
      int passed = 0;
      boolean beganClocked = false;
      for (int row = firstRow; row < recording.size(); row++) {
        int level = (recording.row(row) & line) != 0 ? 1 : 0;
        boolean clocked = (recording.edges(row) & mask) != 0;
        if ((recording.edges(row) & line) != 0) {
          long time = recording.time(row);
          long distance =
              Math.min(
                  passed > 0 ? time - edges[passed - 1] : Long.MAX_VALUE,
                  passed < edges.length ? edges[passed] - time : Long.MAX_VALUE);
          close += distance / 3 <= period ? 1 : 0;
          near += distance / 200 <= period ? 1 : 0;
          shortRuns +=
              changes > 0 && run + (clocked ? 1 : 0) > 0 && run < 13 && distance / 3 <= period
                  ? 1
                  : 0;
          emptyRuns[1 - level] += changes > 0 && run == 0 ? 1 : 0;
          runs[1 - level]++;
          // A clock may move to its resting level while it is not selected.
          idleRuns[1 - level] += run < 2 && (run == 0 || !(clocked || beganClocked)) ? 1 : 0;
          beganClocked = clocked;
          changes++;
          run = 0;
        } else if (clocked) {
          run++;
          clocksAt[level]++;
        }
        passed += clocked ? 1 : 0;
      }
      // A select has its clocks under one level, in runs of several bits, and nearly none under the
      // other.
      for (int level = 0; level < 2; level++) {
        boolean clean = clocksAt[1 - level] == 0;
        boolean nearlyClean =
            10 * idleRuns[1 - level] >= 9 * (runs[1 - level] - 1)
                && idleRuns[1 - level] > 0
                && clocksAt[level] > 8 * changes
                && clocksAt[level] > 12 * clocksAt[1 - level];
        if ((clean || nearlyClean)
            && clocksAt[level] > 0
            && changes > 1
            && 4 * emptyRuns[level] <= changes) {
          return level == 0 ? Behaviour.LOW_FOR_CLOCKS : Behaviour.HIGH_FOR_CLOCKS;
        }
      }
      if (changes == 0 || changes >= edges.length || 2 * near <= changes) {
        return Behaviour.UNRELATED;
      }
      return shortRuns > 0 && 2 * close > changes
          ? Behaviour.DATA
          : clocksAt[0] > 0 && clocksAt[1] > 0 ? Behaviour.SLOW : Behaviour.UNRELATED;
    }

    public List<Integer> with(Behaviour behaviour, List<Integer> channels) {
      return channels.stream()
          .filter(channel -> 1L << channel != mask && behaviour(channel) == behaviour)
          .toList();
    }
  }

  public Clock clock(int channel) {
    return clocks.computeIfAbsent(channel, Clock::new);
  }

  /** The candidates that could be the clock of one of the {@code data} channels. */
  List<Integer> likelyClocks(List<Integer> candidates, List<Integer> data) {
    List<Integer> active =
        candidates.stream()
            .filter(channel -> clock(channel).edges() >= 4)
            .sorted(Comparator.comparingInt(channel -> -clock(channel).edges()))
            .toList();
    List<Integer> viable =
        active.stream()
            .filter(channel -> !clock(channel).with(Behaviour.DATA, data).isEmpty())
            .toList();
    if (viable.isEmpty()) {
      viable =
          active.stream()
              .filter(channel -> 4 * clock(channel).edges() > clock(active.get(0)).edges())
              .toList();
    }
    List<Integer> resting = viable.stream().filter(channel -> clock(channel).rests()).toList();
    List<Integer> best = resting.isEmpty() ? viable : resting;
    return best.stream()
        .filter(
            channel ->
                channel.equals(best.get(0))
                    || (clock(best.get(0)).behaviour(channel) == Behaviour.UNRELATED
                        && (clock(channel).steady || !clock(best.get(0)).steady)))
        .toList();
  }
}
