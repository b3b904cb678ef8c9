package lcdbits.identify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lcdbits.capture.Capture;
import lcdbits.capture.Channel;
import lcdbits.decode.pins.PinFinder;
import lcdbits.signal.BitChunk;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Changes;
import lcdbits.signal.Recording;

/** The start of a capture, kept in memory so that it can be decoded many times over. */
final class Excerpt {
  /** Sixteen bytes each. */
  static final int MOST_ROWS = 1 << 20;

  private static final int MOST_CHUNKS = 1 << 17;

  final Recording rows;
  final List<BitChunk> chunks = new ArrayList<>();
  private final Capture capture;
  private final List<Channel> channels;

  Excerpt(Capture capture) {
    this(capture, new Recording());
  }

  /** With rows that have been read already. */
  Excerpt(Capture capture, Recording rows) {
    this.rows = rows;
    this.capture = capture;
    channels =
        capture instanceof Capture.OfLevels levels
            ? logicChannels(levels).stream().limit(Changes.MOST_LINES).toList()
            : List.of();
  }

  /** The channels that could be pins. The bits of a simulator's vectors come last. */
  static List<Channel> logicChannels(Capture.OfLevels capture) {
    return capture.channels().stream()
        .filter(Channel::logic)
        .sorted(Comparator.comparing(channel -> channel.name().endsWith("]")))
        .toList();
  }

  List<Channel> channels() {
    return channels;
  }

  int size() {
    return rows.size() + chunks.size();
  }

  boolean isFull() {
    return rows.size() >= MOST_ROWS || chunks.size() >= MOST_CHUNKS;
  }

  /** Told as more comes, and when a live input falls silent. It may throw to stop the reading. */
  interface Progress {
    void heard(boolean silent);
  }

  void read(Progress progress) throws IOException {
    if (capture instanceof Capture.OfLevels levels) {
      Changes changes =
          new Changes(
              new ChangeSink() {
                @Override
                public void accept(long[] times, long[] next, int count) {
                  for (int i = 0; i < count && !isFull(); i++) {
                    rows.add(times[i], next[i]);
                  }
                  progress.heard(false);
                }

                @Override
                public void silence() {
                  progress.heard(true);
                }
              });
      try {
        levels.reader().read(PinFinder.masks(levels.channels(), channels), changes);
      } finally {
        changes.end();
      }
    } else {
      ((Capture.OfBits) capture)
          .reader()
          .read(
              new BitChunk.Sink() {
                @Override
                public void accept(BitChunk chunk) {
                  chunks.add(chunk);
                  progress.heard(false);
                }

                @Override
                public void silence() {
                  progress.heard(true);
                }
              });
    }
  }

  /** At most so many of the first changes, as a capture. */
  Capture replay(int most) {
    if (capture instanceof Capture.OfLevels levels) {
      return new Capture.OfLevels(
          levels.format(),
          channels,
          levels.samplePeriod(),
          levels.timed(),
          (masks, out) -> rows.replay(most, masks, out));
    }
    return new Capture.OfBits(
        capture.format(), out -> chunks.stream().limit(most).forEach(out::accept));
  }
}
