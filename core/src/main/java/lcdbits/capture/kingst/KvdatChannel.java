package lcdbits.capture.kingst;

import java.io.EOFException;
import java.io.IOException;
import lcdbits.capture.Source;
import lcdbits.capture.edges.EdgeStream;
import lcdbits.capture.edges.LittleEndianInput;
import lcdbits.capture.edges.SampleClock;
import lcdbits.text.Quantities;

/**
 * The edges of one channel of a session: the numbers of their samples, and then that of the end.
 */
final class KvdatChannel extends EdgeStream {
  /**
   * Where a channel is stored.
   *
   * @param at the place of its first position in the file
   */
  record Block(int number, int level, long count, long at) {}

  private final Source source;
  private final Block block;
  private final LittleEndianInput in;
  private final SampleClock clock;
  private final long samples;
  private long done = -1;
  private long sample;

  /** The input stands at the first position. */
  KvdatChannel(Source source, Block block, LittleEndianInput in, SampleClock clock, long samples) {
    this.source = source;
    this.block = block;
    this.in = in;
    this.clock = clock;
    this.samples = samples;
  }

  @Override
  protected void advance() throws IOException {
    done++;
    if (done > block.count()) {
      sample = samples;
    } else if (done > 0) {
      sample = readPosition();
    }
    moveTo(clock.time(sample), sample == samples ? ENDED : block.level() ^ (int) (done & 1));
  }

  private long readPosition() throws IOException {
    long next;
    try {
      next = in.u40();
    } catch (EOFException e) {
      throw source.error("it is cut short " + place());
    }
    if (next < sample || next > samples || (next == samples && done < block.count())) {
      throw source.error("it is damaged " + place() + ": an edge is out of order");
    }
    return next;
  }

  private String place() {
    return "in channel " + block.number() + ", after " + Quantities.formatTime(clock.time(sample));
  }
}
