package lcdbits.decode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdbits.capture.Capture;
import lcdbits.capture.Channel;
import lcdbits.capture.Piece;
import lcdbits.display.BuiltIns;
import lcdbits.display.Display;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Changes;
import lcdbits.signal.Deglitcher;
import lcdbits.signal.Line;
import lcdbits.signal.Port;
import lcdbits.signal.Protocol;
import lcdbits.signal.Recording;
import lcdbits.text.InputException;
import lcdbits.text.Quantities;
import lcdbits.text.UsageException;
import org.jspecify.annotations.Nullable;

/** What a capture holds, as far as can be told without knowing the display. */
public final class Inspection {
  /** A channel's activity. {@code edges} is -1 if they were not counted. */
  public record Probe(Channel channel, long edges, String role) {}

  private static final int MOST_PASSES = 16;

  private static final int MOST_PIECES = 1 << 16;

  private final List<Display> displays =
      BuiltIns.names().stream().map(name -> BuiltIns.recipe(name).build()).toList();
  private final String format;
  private final Map<Channel, Long> edges = new HashMap<>();
  private final Map<Channel, String> roles = new HashMap<>();
  private Map<Integer, Integer> bursts = new TreeMap<>();
  private final List<String> fitting = new ArrayList<>();
  private List<Channel> channels = List.of();
  private long length = Quantities.NO_TIME;
  private long samplePeriod;
  private long clockPeriod;
  private boolean partial;

  /** Reads a capture. One with very many channels is opened again for each few, if it can be. */
  public Inspection(
      String name, Capture capture, Settings settings, @Nullable Supplier<Capture> reopen) {
    format = capture.format();
    try {
      if (capture instanceof Capture.OfLevels levels) {
        levels(name, levels, settings, reopen);
      } else {
        bits(name, (Capture.OfBits) capture, settings);
      }
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  private void bits(String name, Capture.OfBits capture, Settings settings) throws IOException {
    List<Piece> pieces = new ArrayList<>();
    capture.read(
        piece -> {
          partial |= pieces.size() == MOST_PIECES;
          if (!partial) {
            pieces.add(piece);
          }
        });
    Capture.OfBits replay =
        new Capture.OfBits() {
          @Override
          public String format() {
            return format;
          }

          @Override
          public void read(Piece.Sink out) {
            pieces.forEach(out::accept);
          }
        };
    if (!pieces.isEmpty() && pieces.get(0).start() != Quantities.NO_TIME) {
      tryDisplays(display -> settings, name, replay);
      return;
    }
    int open = 0;
    for (int i = 0; i < pieces.size(); i++) {
      open += pieces.get(i).length();
      if (open > 0
          && (i + 1 == pieces.size()
              || (pieces.get(i).end() != Piece.End.OPEN
                  && pieces.get(i).end() != Piece.End.SELECTED))) {
        bursts.merge(open, 1, Integer::sum);
        open = 0;
      }
    }
    displays.stream()
        .filter(display -> BurstFit.suits(display, bursts, true))
        .forEach(display -> fitting.add(display.name()));
  }

  /** Runs the capture through each built-in display, whose own rule says where its bursts end. */
  private void tryDisplays(Function<Display, Settings> settings, String name, Capture capture) {
    for (Display display : displays) {
      // A table's bytes would be cut to suit any chip with a latch line, so those only judge the
      // others' bursts.
      if (capture instanceof Capture.OfBits && display.protocol().latch() == Protocol.Latch.LINE) {
        if (BurstFit.suits(display, bursts, true)) {
          fitting.add(display.name());
        }
        continue;
      }
      Map<Integer, Integer> found = new TreeMap<>();
      int lanes = display.protocol().ports().get(0).data().size();
      Decoder decoder = new Decoder(display, settings.apply(display), reading -> {}, note -> {});
      decoder.onBurst(burst -> found.merge(burst.bits().length() / lanes, 1, Integer::sum));
      try {
        decoder.run(name, capture);
      } catch (InputException | UsageException lacksItsLines) {
        continue;
      }
      boolean fits = BurstFit.suits(display, found, false);
      bursts = fitting.isEmpty() && (fits || bursts.isEmpty()) ? found : bursts;
      if (fits) {
        fitting.add(display.name());
      }
    }
  }

  /** The start of a capture, with a channel for each bit of its rows. */
  private record Replay(Capture.OfLevels whole, List<Channel> channels, Recording recording)
      implements Capture.OfLevels {
    @Override
    public String format() {
      return whole.format();
    }

    @Override
    public long samplePeriod() {
      return whole.samplePeriod();
    }

    @Override
    public boolean timed() {
      return whole.timed();
    }

    @Override
    public void read(long[] masks, Changes out) {
      for (int row = 0; row < recording.size(); row++) {
        out.add(recording.time(row), Changes.remap(recording.row(row), masks));
      }
    }
  }

  private void levels(
      String name, Capture.OfLevels capture, Settings settings, @Nullable Supplier<Capture> reopen)
      throws IOException {
    channels = capture.channels();
    samplePeriod = capture.samplePeriod();
    List<Channel> wanted =
        channels.stream()
            .filter(Channel::logic)
            .sorted(Comparator.comparing(channel -> channel.name().endsWith("]")))
            .toList();
    for (int pass = 0;
        pass * Changes.MOST_LINES < wanted.size() && pass < (reopen == null ? 1 : MOST_PASSES);
        pass++) {
      List<Channel> watched =
          wanted.stream().skip((long) pass * Changes.MOST_LINES).limit(Changes.MOST_LINES).toList();
      Census census = new Census();
      Changes changes =
          new Changes(
              settings.deglitch() > 0 ? new Deglitcher(settings.deglitch(), census) : census);
      (pass == 0 ? capture : (Capture.OfLevels) requireNonNull(reopen).get())
          .read(PinFinder.masks(channels, watched), changes);
      changes.end();
      IntStream.range(0, watched.size()).forEach(i -> edges.put(watched.get(i), census.edges[i]));
      if (pass == 0 && census.start.size() > 0) {
        length = capture.timed() ? census.end - census.start.time(0) : Quantities.NO_TIME;
        partial = census.start.size() == PinFinder.MOST_ROWS;
        findRoles(name, new Replay(capture, watched, census.start), settings);
        clockPeriod = capture.timed() ? clockPeriod : 0;
      }
    }
  }

  /** Counts every edge, and keeps the first changes. */
  private static final class Census implements ChangeSink {
    final long[] edges = new long[Long.SIZE];
    final Recording start = new Recording();
    long levels;
    long end;

    @Override
    public void accept(long[] times, long[] rows, int count) {
      for (int i = 0; i < count; i++) {
        for (long changed = rows[i] < 0 ? 0 : rows[i] ^ levels;
            changed != 0;
            changed &= changed - 1) {
          edges[Long.numberOfTrailingZeros(changed)]++;
        }
        levels = rows[i] & ~Changes.FOUND;
        end = times[i];
        if (start.size() < PinFinder.MOST_ROWS) {
          start.add(end, rows[i]);
        }
      }
    }
  }

  /** Roles are found as for the simplest bus, and then by name for any other. */
  private void findRoles(String name, Replay replay, Settings settings) {
    List<Channel> watched = replay.channels();
    for (Display display : displays) {
      for (Line line : display.protocol().lines()) {
        if (!line.role().matches("clk|data|cs|d\\d")) {
          ChannelNames.suggest(watched, line)
              .forEach(channel -> roles.putIfAbsent(channel, line.role()));
        }
      }
    }
    Display plain = BuiltIns.recipe(BuiltIns.DEFAULT).build();
    Port port = plain.protocol().ports().get(0);
    Pins pins = new Pins(name, plain, watched, settings);
    Activity activity = new Activity(replay.recording());
    new PinFinder.Guess(pins, plain.protocol(), watched, activity, true).apply();
    for (Line line : List.of(port.select(), port.data().get(0), port.clock())) {
      Channel channel = pins.channel(line);
      if (channel != null && !(line.equals(port.select()) && roles.containsKey(channel))) {
        roles.put(channel, line.role());
      } else if (channel == null) {
        pins.tied(line).forEach(tied -> roles.putIfAbsent(tied, line.role() + "?"));
      }
    }
    Channel clock = pins.channel(port.clock());
    if (clock != null) {
      clockPeriod = activity.clock(watched.indexOf(clock)).period;
    }
    // Where the data line cannot be told, any channel will do for counting clocks.
    Map<String, String> standIn =
        clock == null || pins.has(port.data().get(0))
            ? Map.of()
            : watched.stream()
                .filter(
                    channel ->
                        !channel.equals(clock) && !channel.equals(pins.channel(port.select())))
                .limit(1)
                .collect(Collectors.toMap(channel -> "data", Channel::name));
    tryDisplays(
        display ->
            new Settings(
                display.name().equals(plain.name()) ? standIn : Map.of(),
                List.of(),
                settings.gap(),
                0,
                0,
                settings.vdd()),
        name,
        replay);
  }

  /**
   * The built-in displays whose lines the capture has, and for which most bursts have a usual
   * length.
   */
  public List<String> fittingDisplays() {
    return fitting;
  }

  public String format() {
    return format;
  }

  /** The duration, or {@link Quantities#NO_TIME}. */
  public long length() {
    return length;
  }

  /** 0 if it is not known. */
  public long samplePeriod() {
    return samplePeriod;
  }

  /** 0 if it is not known. */
  public long clockPeriod() {
    return clockPeriod;
  }

  /** How many bursts there are of each length in clocks. */
  public Map<Integer, Integer> bursts() {
    return bursts;
  }

  /** Whether the roles and bursts are those of only the start of the capture. */
  public boolean isPartial() {
    return partial;
  }

  public List<Probe> probes() {
    return channels.stream()
        .map(
            channel ->
                new Probe(
                    channel, edges.getOrDefault(channel, -1L), roles.getOrDefault(channel, "")))
        .toList();
  }
}
