package lcdbits.capture.saleae;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import lcdbits.capture.Capture;
import lcdbits.capture.Channel;
import lcdbits.capture.Gzip;
import lcdbits.capture.ReadHints;
import lcdbits.capture.Source;
import lcdbits.signal.Changes;
import lcdbits.text.Quantities;

/** A Logic 2 binary export, version 0: for each channel a file of the times of its transitions. */
public final class SaleaeReader implements Capture.LevelReader {
  public static final String MAGIC = "<SALEAE>";
  private static final int HEADER_BYTES = 44;

  private final List<ChannelFile> channelFiles = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();
  private final double rate;

  public SaleaeReader(Source source, ReadHints hints) throws IOException {
    rate = hints.rate();
    if (source.parts().isEmpty()) {
      new ChannelFile(source);
      throw source.error(
          "this is one channel of a Logic 2 binary export; give its folder, or all its files");
    } else if (source.parts().size() > Changes.MOST_LINES) {
      throw source.error("more than the limit of " + Changes.MOST_LINES + " files");
    }
    for (Path path : source.parts()) {
      String file = String.valueOf(path.getFileName());
      Matcher name = Source.PART_NAME.matcher(file);
      int index = name.matches() ? Integer.parseInt(name.group(1)) : channels.size();
      String bare = file.replaceFirst("\\..*", "");
      Source part = source.part(path);
      if (!Gzip.unpack(part).startsWith(MAGIC)) {
        throw part.error(
            "not a file of a Logic 2 binary export, which alone comes as several files");
      }
      channelFiles.add(new ChannelFile(part));
      channels.add(new Channel(index, bare, List.of(bare, "Channel " + index), true));
    }
  }

  /** One channel's file. */
  private static final class ChannelFile {
    final Source source;
    final ByteBuffer buffer = ByteBuffer.allocate(1 << 15).order(ByteOrder.LITTLE_ENDIAN).limit(0);
    final boolean startsHigh;
    final long begin;
    final long end;
    final long count;
    long done;
    long next = Long.MIN_VALUE;
    long mask;

    ChannelFile(Source source) throws IOException {
      this.source = source;
      ByteBuffer header =
          ByteBuffer.wrap(Arrays.copyOf(source.stream().readNBytes(HEADER_BYTES), HEADER_BYTES))
              .order(ByteOrder.LITTLE_ENDIAN)
              .position(MAGIC.length());
      int version = header.getInt();
      if (version != 0) {
        throw source.error(
            "this is a Logic 2 binary export of version %s, and only version 0 can be read; export"
                + " it as CSV",
            version);
      } else if (header.getInt() != 0) {
        throw source.error(
            "this is an analog channel of a Logic 2 binary export; export it as CSV");
      }
      startsHigh = header.getInt() != 0;
      begin = time(header.getDouble());
      end = time(header.getDouble());
      count = header.getLong();
      if (count < 0 || end <= begin) {
        throw source.error("its header is cut short or damaged");
      }
    }

    private long time(double seconds) {
      if (!(Math.abs(seconds) * Quantities.SECOND <= Quantities.LONGEST_TIME)) {
        throw source.error("it is damaged, or passes the limit of 40 days, at transition " + done);
      }
      return Math.round(seconds * Quantities.SECOND);
    }

    /** Moves to the next transition; after the last, to the end of time. */
    void advance() throws IOException {
      if (done++ == count) {
        next = Long.MAX_VALUE;
        return;
      } else if (!buffer.hasRemaining()) {
        buffer.clear().limit(source.stream().readNBytes(buffer.array(), 0, buffer.capacity()));
      }
      if (buffer.remaining() < Double.BYTES) {
        throw source.error("it is cut short at transition " + done + " of " + count);
      }
      long time = time(buffer.getDouble());
      if (time < Math.max(next, begin)) {
        throw source.error("it is damaged: transition " + done + " goes back in time");
      }
      next = time;
    }
  }

  public Capture capture() {
    return new Capture.OfLevels(
        "Logic 2 binary export",
        channels,
        rate == 0 ? 0 : (long) Math.ceil(Quantities.SECOND / rate),
        true,
        this);
  }

  @Override
  public void read(long[] masks, Changes out) throws IOException {
    List<ChannelFile> wanted = new ArrayList<>();
    long levels = 0;
    long time = Long.MAX_VALUE;
    long end = Long.MIN_VALUE;
    for (int i = 0; i < masks.length; i++) {
      ChannelFile channelFile = channelFiles.get(i);
      time = Math.min(time, channelFile.begin);
      end = Math.max(end, channelFile.end);
      if (masks[i] != 0) {
        channelFile.mask = masks[i];
        levels |= channelFile.startsHigh ? channelFile.mask : 0;
        channelFile.advance();
        wanted.add(channelFile);
      }
    }
    out.add(time, levels | Changes.FOUND);
    while (true) {
      long next = Long.MAX_VALUE;
      for (ChannelFile channelFile : wanted) {
        next = Math.min(next, channelFile.next);
      }
      if (next == Long.MAX_VALUE) {
        out.add(Math.max(time, end), levels);
        return;
      }
      time = next;
      for (ChannelFile channelFile : wanted) {
        levels ^= channelFile.next == time ? channelFile.mask : 0;
      }
      out.add(time, levels);
      for (ChannelFile channelFile : wanted) {
        if (channelFile.next == time) {
          channelFile.advance();
        }
      }
    }
  }
}
