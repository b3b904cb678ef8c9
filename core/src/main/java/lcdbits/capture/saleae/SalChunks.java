package lcdbits.capture.saleae;

import java.io.EOFException;
import java.io.IOException;
import lcdbits.capture.Source;
import lcdbits.capture.edges.LittleEndianInput;
import lcdbits.capture.edges.SampleClock;
import lcdbits.text.InputException;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Walks through the chunks of a session's {@code digital-N.bin}, and checks each. A chunk is runs
 * of alternating level, which must add up to its length. That check would catch a change of layout,
 * so versions after 2 are read as version 2.
 */
final class SalChunks {
  private static final int INDEX_ENTRY_BYTES = 20;

  /**
   * A chunk that has been checked.
   *
   * @param end the sample after its last
   * @param runsAt where its runs begin in the member
   */
  record Chunk(long first, long end, int level, long runsAt) {}

  private final Source source;
  private final String member;
  private final LittleEndianInput in;
  private final SalHeader header;
  private final SampleClock clock;
  private long done;
  private long reached;

  /** The input stands just after the header. */
  SalChunks(
      Source source, String member, LittleEndianInput in, SalHeader header, SampleClock clock) {
    this.source = source;
    this.member = member;
    this.in = in;
    this.header = header;
    this.clock = clock;
  }

  /** The next chunk, or null after the last. */
  @Nullable Chunk next() throws IOException {
    if (done == header.chunks()) {
      if (!in.atEnd()) {
        throw damage("more follows its last chunk");
      }
      return null;
    }
    done++;
    try {
      return read();
    } catch (EOFException e) {
      throw source.error("%s is cut short %s", member, place());
    }
  }

  private Chunk read() throws IOException {
    long first = in.i64();
    long end = in.i64();
    if (first < reached || end < first) {
      throw damage("its samples go back in time");
    } else if (!clock.reaches(end)) {
      throw damage("it passes the limit of 40 days");
    }
    int level = 0;
    if (header.version() == 1) {
      in.skip(3L * Long.BYTES); // the length, and the rate as a fraction
    } else {
      level = in.u16();
    }
    long runBytes = in.i64();
    long runsAt = in.position();
    if (runBytes < 0 || !runsAddUp(runBytes, end - first)) {
      throw damage("its runs do not add up to its length");
    }
    if (header.version() == 1) {
      level = levelFromIndex(end == first);
    }
    if (level != 0 && level != 1) {
      throw damage("it has no starting level");
    }
    reached = end;
    return new Chunk(first, end, level, runsAt);
  }

  private boolean runsAddUp(long runBytes, long samples) throws IOException {
    long start = in.position();
    long left = samples;
    while (left > 0 && in.position() - start < runBytes) {
      long run = run(in);
      if (run <= 0) {
        return false;
      }
      left -= run;
    }
    return left == 0 && in.position() - start == runBytes;
  }

  /** Version 1 follows the runs with an index, whose first entry ends in the starting level. */
  private int levelFromIndex(boolean empty) throws IOException {
    long entries = in.i64();
    if (entries <= 0 || entries > Integer.MAX_VALUE) {
      return empty && entries == 0 ? 0 : -1;
    }
    in.skip(INDEX_ENTRY_BYTES - Integer.BYTES);
    int level = in.i32();
    in.skip((entries - 1) * INDEX_ENTRY_BYTES);
    return level;
  }

  /**
   * Reads the length of a run in samples, or -1 if it is malformed. The file holds the length minus
   * one, highest bits first: six in the first byte and seven in each later one. The bit just above
   * them says whether another byte follows.
   */
  static long run(LittleEndianInput in) throws IOException {
    int b = in.u8();
    if (b >= 0x80) {
      return -1;
    }
    long number = b & 0x3F;
    for (boolean more = b >= 0x40; more; more = b >= 0x80) {
      if ((number >>> 55) != 0) {
        return -1;
      }
      b = in.u8();
      number = (number << 7) | (b & 0x7F);
    }
    return number + 1;
  }

  private InputException damage(String what) {
    return source.error(
        "%s is damaged %s: %s%s", member, place(), what, SalHeader.versionCaveat(header.version()));
  }

  private String place() {
    return "in chunk "
        + done
        + " of "
        + header.chunks()
        + (reached == 0 ? "" : ", after " + Quantities.formatTime(clock.time(reached)));
  }
}
