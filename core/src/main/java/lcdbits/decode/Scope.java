package lcdbits.decode;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import lcdbits.chip.Bench;
import lcdbits.chip.Labels;
import lcdbits.chip.OutputNames;
import lcdbits.display.Display;
import lcdbits.glass.Cell;
import lcdbits.signal.Changes;
import lcdbits.signal.Line;
import lcdbits.signal.Waveform;
import lcdbits.text.InputException;
import lcdbits.text.Quantities;

/** Keeps the pins between two times, and what the model says each bit there was for. */
public final class Scope implements Labels {
  private static final int MOST_CHANGES = 500_000;

  private final Display display;
  private final Bench bench;
  private final long start;
  private final long end;
  private final OutputNames outputs;
  private final IntFunction<String> elements;
  private final NavigableMap<Long, Long> rows = new TreeMap<>();

  /** For each port, its clocks so far, and those of them that are kept, by number. */
  private final long[] clocks;

  private final List<NavigableMap<Long, Edge>> edges = new ArrayList<>();
  private long last = Quantities.NO_TIME;
  private long levels;

  /** An active edge, and the name and meaning of the bit on each lane. */
  private record Edge(long time, long levels, Map<Integer, List<String>> labels) {}

  Scope(Display display, Bench bench, long start, long end) {
    this.display = display;
    this.bench = bench;
    this.start = start;
    this.end = end;
    outputs = new OutputNames(display.chain());
    elements = display.glass().elementNames();
    clocks = new long[display.protocol().ports().size()];
    display.protocol().ports().forEach(port -> edges.add(new TreeMap<>()));
  }

  void record(long[] times, long[] newRows, int count, long inverted) {
    for (int i = 0; i < count && times[i] <= end; i++) {
      long row = (newRows[i] ^ inverted) & ~Changes.FOUND;
      if (row != levels || rows.isEmpty()) {
        rows.put(Math.max(start, times[i]), row);
        levels = row;
      }
      if (rows.size() > MOST_CHANGES) {
        throw new InputException(
            "more than the limit of "
                + MOST_CHANGES
                + " changes to draw, by "
                + Quantities.formatTime(times[i])
                + "; choose a part with --start and --end");
      }
    }
    last = times[count - 1];
  }

  /** An active edge, just before the model hears it. */
  void clock(int port, long time, long row) {
    clocks[port]++;
    if (time >= start && time <= end) {
      edges.get(port).put(clocks[port], new Edge(time, row, new HashMap<>()));
    }
  }

  @Override
  public void output(int port, int ago, int lane, int output) {
    if (edges.get(port).containsKey(clocks[port] - ago)) {
      int element = display.wiring().element(output);
      word(
          port,
          ago,
          lane,
          outputs.name(output),
          element == Cell.ABSENT ? "" : elements.apply(element));
    }
  }

  @Override
  public void word(int port, int ago, int lane, String name, String meaning) {
    Edge edge = edges.get(port).get(clocks[port] - ago);
    if (edge != null) {
      edge.labels().put(lane, List.of(name, meaning));
    }
  }

  /** What was kept, once the run is over. */
  public Waveform waveform() {
    if (rows.isEmpty() || last < start) {
      throw new InputException(
          "the capture has nothing between --start and --end; it ends at "
              + Quantities.formatTime(last));
    }
    rows.putIfAbsent(Math.max(rows.lastKey() + Quantities.NANOSECOND, Math.min(end, last)), levels);
    List<Long> times = List.copyOf(rows.keySet());
    List<Waveform.Trace> traces = new ArrayList<>();
    for (Line line : display.protocol().lines()) {
      Line leader = line.leader();
      boolean own =
          leader == null
              || line.driven()
              || rows.values().stream().anyMatch(row -> line.isHigh(row) != leader.isHigh(row));
      if (bench.connected(line) && own) {
        traces.add(
            new Waveform.Trace(
                line.role(),
                "",
                false,
                List.of(1.0, 0.0),
                rows.values().stream().map(row -> line.isHigh(row) ? 1.0 : 0.0).toList()));
      }
    }
    return new Waveform(
        List.of(), times, traces, bits(times, traces.stream().map(Waveform.Trace::name).toList()));
  }

  private List<Waveform.Bit> bits(List<Long> times, List<String> drawn) {
    List<Waveform.Bit> bits = new ArrayList<>();
    for (int port = 0; port < clocks.length; port++) {
      List<Line> lanes = display.protocol().ports().get(port).data();
      for (Edge edge : edges.get(port).values()) {
        int found = Collections.binarySearch(times, edge.time());
        for (int lane = 0; lane < lanes.size(); lane++) {
          Line line = lanes.get(lane);
          String role =
              drawn.contains(line.role()) ? line.role() : requireNonNull(line.leader()).role();
          List<String> label = edge.labels().getOrDefault(lane, List.of("spare", ""));
          bits.add(
              new Waveform.Bit(
                  found >= 0 ? found : -found - 2,
                  role,
                  line.isHigh(edge.levels()),
                  label.get(0),
                  label.get(1)));
        }
      }
    }
    bits.sort(Comparator.comparingInt(Waveform.Bit::instant));
    return bits;
  }
}
