package lcdbits.decode;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lcdbits.capture.Channel;
import lcdbits.decode.Activity.Manner;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Changes;
import lcdbits.signal.Line;
import lcdbits.signal.Port;
import lcdbits.signal.Protocol;
import lcdbits.signal.Recording;
import org.jspecify.annotations.Nullable;

/**
 * Fills in the pins that names have left open, from how the channels behave. It holds back the
 * start of the capture until it has seen enough, and then plays all of it on, so pipes work too.
 */
final class PinFinder implements ChangeSink {
  static final int MOST_ROWS = 1 << 18;

  /** A live input that never falls silent should not have to wait for all those rows. */
  private static final long PATIENCE_NANOS = 1_000_000_000;

  private final Pins pins;
  private final Protocol protocol;
  private final List<Channel> watched;
  private final Supplier<ChangeSink> connect;
  private Recording recording = new Recording();
  private long lastTry = System.nanoTime();
  private long[] lines = new long[0];
  private @Nullable Changes out;

  /**
   * Channel n of {@code watched} is bit n of a row. {@code connect} is called once pins are set.
   */
  PinFinder(Pins pins, Protocol protocol, List<Channel> watched, Supplier<ChangeSink> connect) {
    this.pins = pins;
    this.protocol = protocol;
    this.watched = watched;
    this.connect = connect;
  }

  /** Masks that make each watched channel a bit of its own. */
  static long[] masks(List<Channel> all, List<Channel> watched) {
    return all.stream()
        .mapToLong(channel -> watched.contains(channel) ? 1L << watched.indexOf(channel) : 0)
        .toArray();
  }

  @Override
  public void accept(long[] times, long[] rows, int count) {
    for (int i = 0; i < count; i++) {
      if (out != null) {
        out.add(times[i], Changes.remap(rows[i], lines));
      } else {
        recording.add(times[i], rows[i]);
        if (recording.size() == MOST_ROWS) {
          decide(true);
        }
      }
    }
    if (out != null) {
      out.flush();
    } else if (System.nanoTime() - lastTry > PATIENCE_NANOS) {
      decide(false);
    }
  }

  @Override
  public void silence() {
    if (out == null) {
      decide(false);
    }
    if (out != null) {
      out.silence();
    }
  }

  @Override
  public void end() {
    if (out == null) {
      decide(true);
    }
    requireNonNull(out).end();
  }

  private void decide(boolean last) {
    lastTry = System.nanoTime();
    Guess guess = new Guess(pins, protocol, watched, new Activity(recording), last);
    if (!last && !guess.isComplete()) {
      return;
    }
    guess.apply();
    Changes changes = new Changes(connect.get());
    lines = watched.stream().mapToLong(pins::lines).toArray();
    out = changes;
    for (int row = 0; row < recording.size(); row++) {
      changes.add(recording.time(row), Changes.remap(recording.row(row), lines));
    }
    recording = new Recording();
    changes.flush();
  }

  /** The likely channels for the open lines of the first port. */
  static final class Guess {
    private final Pins pins;
    private final Protocol protocol;
    private final List<Channel> watched;
    private final Map<Line, List<Integer>> likely = new LinkedHashMap<>();
    private final Set<Line> inverted = new HashSet<>();
    private List<Integer> possibleSelects = List.of();

    /**
     * With {@code last}, a channel that changes only between whole bytes will do as the data line.
     */
    Guess(Pins pins, Protocol protocol, List<Channel> watched, Activity activity, boolean last) {
      this.pins = pins;
      this.protocol = protocol;
      this.watched = watched;
      Port port = protocol.ports().get(0);
      Line data = port.data().get(0);
      List<Integer> clocks =
          choose(port.clock(), activity.likelyClocks(candidates(port.clock()), candidates(data)));
      if (clocks.size() != 1) {
        return;
      }
      Activity.Clock clock = activity.clock(clocks.get(0));
      choose(data, clock.with(Manner.DATA, candidates(data)));
      for (Line line : protocol.lines()) {
        boolean framing = line.use() == Line.Use.SELECT || line.use() == Line.Use.LOAD;
        if (line.leader() != null || !pins.isOpen(line)) {
          continue;
        }
        if (line.use() == Line.Use.MODE) {
          choose(line, clock.with(Manner.SLOW, candidates(line)));
        } else if (framing
            && (line.driven()
                || protocol.lines().stream().noneMatch(other -> other.use() == Line.Use.LOAD))) {
          List<Integer> low = clock.with(Manner.LOW_FOR_CLOCKS, candidates(line));
          List<Integer> found =
              low.isEmpty() ? clock.with(Manner.HIGH_FOR_CLOCKS, candidates(line)) : low;
          boolean shared = found.isEmpty() && line.required() && line.use() == Line.Use.SELECT;
          // On a shared bus the clock also runs under the other level, for whole bytes.
          choose(
              line,
              shared
                  ? clock.with(Manner.SLOW, candidates(line))
                  : line.required() || found.size() == 1 ? found : List.of());
          if (low.isEmpty() && !shared) {
            inverted.add(line);
          }
        }
      }
      if (last && List.of().equals(likely.get(data))) {
        choose(data, clock.with(Manner.SLOW, candidates(data)));
      }
      if (List.of().equals(likely.get(port.select()))) {
        possibleSelects = clock.with(Manner.SLOW, candidates(port.select()));
      }
    }

    /** The watched channels that a line has, or could still have. */
    private List<Integer> candidates(Line line) {
      return pins.candidates(line).stream()
          .map(watched::indexOf)
          .filter(
              index -> index >= 0 && (!pins.isOpen(line) || !likely.containsValue(List.of(index))))
          .toList();
    }

    private List<Integer> choose(Line line, List<Integer> found) {
      if (!pins.isOpen(line)) {
        return candidates(line);
      }
      likely.put(line, found);
      return found;
    }

    boolean isComplete() {
      return protocol.lines().stream()
          .allMatch(
              line ->
                  !line.required()
                      || !pins.isOpen(line)
                      || likely.getOrDefault(line, List.of()).size() == 1);
    }

    void apply() {
      likely.forEach(
          (line, found) ->
              pins.suggest(
                  line, found.stream().map(watched::get).toList(), inverted.contains(line)));
      possibleSelects.forEach(index -> pins.suspectSelect(watched.get(index)));
    }
  }
}
