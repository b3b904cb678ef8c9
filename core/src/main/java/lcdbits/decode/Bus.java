package lcdbits.decode;

import java.util.List;
import java.util.Map;
import lcdbits.capture.Capture;
import lcdbits.chip.Model;
import lcdbits.chip.Ratings;
import lcdbits.chip.Updates;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Changes;
import lcdbits.signal.Line;
import lcdbits.signal.Port;
import lcdbits.signal.Protocol;
import lcdbits.text.InputException;
import lcdbits.text.Place;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/** Turns level changes into the events that a model hears: edges, selects and coming to rest. */
final class Bus implements ChangeSink {
  private final Protocol protocol;
  private final Rig rig;
  private final Model model;
  private final @Nullable Scope scope;
  private final Watch[] watches;
  private final UpdateRule rule;
  private final @Nullable Recorder recorder;
  private final boolean fixedGap;
  private @Nullable GapCutter unlatched;

  /** The same, while it is in use. */
  private @Nullable GapCutter cutter;

  private final long inverted;
  private final long controls;
  private final long loads;
  private final int frameClocks;

  /** False where pauses mean nothing, and somebody else says when the bus settles. */
  private final boolean paced;

  private final boolean timed;
  private boolean selectGuessed;

  private boolean rateUnknown;
  private long lastChange = Long.MIN_VALUE / 2;
  private long levels;
  private boolean started;
  private long now;
  private long lastEdge;
  private long pieceTime = Quantities.NO_TIME;
  private long clocks;
  private long ignoredClocks;

  private long stalledUntil = Quantities.NO_TIME;

  /** A bus that a capture drives. */
  Bus(Protocol protocol, Settings settings, Pins pins, Capture.OfLevels capture, Rig rig) {
    this(protocol, settings, pins.inverted(), settings.frameBits() == 0, capture.timed(), rig);
    rig.connect(pins.connected(), timed);
    rateUnknown = capture.samplePeriod() == 0;
    rig.samplesAtMost(capture.samplePeriod());
    selectGuessed = pins.isGuessed(protocol.ports().get(0).select());
  }

  /** A bus that transfers are played into. */
  Bus(Protocol protocol, long gap, Rig rig) {
    this(
        protocol,
        new Settings(Map.of(), List.of(), gap, 0, 0, Ratings.USUAL_SUPPLY),
        0,
        false,
        false,
        rig);
    rig.connect(
        protocol.lines().stream()
            .mapToLong(line -> protocol.net(line) == 0 ? 0 : line.mask())
            .sum(),
        false);
  }

  private Bus(
      Protocol protocol, Settings settings, long inverted, boolean paced, boolean timed, Rig rig) {
    this.protocol = protocol;
    this.rig = rig;
    this.inverted = inverted;
    this.paced = paced;
    this.timed = timed;
    model = rig.model();
    scope = rig.labels();
    rule = rig.updates();
    recorder = rig.recorder();
    fixedGap = settings.gap() > 0;
    frameClocks = settings.frameBits() / protocol.ports().get(0).data().size();
    watches = new Watch[protocol.ports().size()];
    long others = Long.MAX_VALUE;
    for (int i = 0; i < watches.length; i++) {
      watches[i] = new Watch(i, protocol.ports().get(i), rig.checks(settings.vdd()));
      others &= ~watches[i].lines;
    }
    loads =
        protocol.lines().stream()
            .filter(line -> line.use() == Line.Use.LOAD)
            .mapToLong(Line::mask)
            .sum();
    controls = others & ~loads;
  }

  /** The hot loop. */
  @Override
  public void accept(long[] times, long[] rows, int count) {
    if (scope != null) {
      scope.record(times, rows, count, inverted);
    }
    for (int i = 0; i < count; i++) {
      long time = times[i];
      long row = rows[i] ^ inverted;
      if (paced && time >= rule.deadline()) {
        pause(rule.quietAt(time));
      }
      if (row < 0) {
        found(time, row & ~Changes.FOUND);
        continue;
      }
      long changed = row ^ levels;
      levels = row;
      if (rateUnknown && changed != 0) {
        rig.samplesAtMost(time - lastChange);
        lastChange = time;
      }
      // Where the load line is tied to the clock, it takes what the register held before the edge.
      if ((changed & loads) != 0) {
        watches[0].checks.load(time, (row & loads) != 0);
        control(time, changed & loads, row);
        if (paced) {
          rule.activity(time);
        }
      }
      for (Watch watch : watches) {
        if ((changed & watch.lines) != 0) {
          watch.change(time, changed, row);
        }
      }

      if ((changed & controls) != 0) {
        control(time, changed & controls, row);
      }
    }
    now = times[count - 1];
  }

  private void found(long time, long row) {
    if (!started && paced && timed) {
      rule.begin(time);
    }
    if (!started || ((row ^ levels) & (controls | loads)) != 0) {
      control(time, 0, row);
    }
    started = true;
    levels = row;
    for (Watch watch : watches) {
      watch.hasRisen |= (row & watch.select) != 0;
    }
  }

  /** One port's pins. */
  private final class Watch {
    final int index;
    final long clock;
    final long data;
    final long select;
    final long gate;
    final long enable;
    final long lines;
    final long activeLevel;
    final EdgeChecks checks;

    /** False for an optional select that may be tied low. */
    boolean hasRisen;

    long clocksAtDeselect;
    int missed;
    long idleEdges;

    Watch(int index, Port port, EdgeChecks checks) {
      this.index = index;
      clock = port.clock().mask();
      data = port.dataMask();
      select = port.select().mask();
      gate = port.gate() == Port.Gate.CLOCK ? select : 0;
      enable = port.gate() == Port.Gate.DATA ? select : 0;
      lines = clock | data | select;
      activeLevel = protocol.rising() ? clock : 0;
      this.checks = checks;
      hasRisen = port.select().required();
    }

    boolean rests(long row) {
      return (row & select) != 0 || !rig.connected(protocol.ports().get(index).select());
    }

    /** A clock edge in the same sample as the select or the deselect belongs to the transfer. */
    void change(long time, long changed, long row) {
      if ((changed & select & ~row) != 0) {
        checks.select(time);
        model.select(index, time);
      }
      boolean clocked = (changed & clock) != 0;
      boolean gated = (row & ~changed & gate) != 0;
      boolean active = clocked && !gated && (row & clock) == activeLevel;
      boolean disabled = (row & ~changed & enable) != 0;
      if ((changed & data) != 0 && !active && !disabled) {
        checks.data(time);
      }
      if (clocked && gated) {
        // One edge may only be the clock moving to its resting level.
        ignoredClocks += idleEdges++ > 0 || clocks == 0 ? 1 : 0;
      } else if (clocked) {
        checks.clock(time, (row & clock) != 0);
        if (active) {
          checks.edge(time, (changed & data) != 0 && !disabled);
          edge(index, time, disabled ? row & ~data : row);
        } else if (paced && clocks > 0) {
          rule.activity(time);
        }
      }
      if ((changed & select & row) != 0) {
        checks.deselect(time);
        deselect(time);
      }
    }

    private void deselect(long time) {
      hasRisen = true;
      idleEdges = 0;
      if (recorder != null) {
        recorder.deselect(index);
      }
      if (cutter != null) {
        cutter.deselect();
      }
      model.deselect(index, time);
      if (paced && clocks > 0 && (clocks > clocksAtDeselect || rule.deadline() == Long.MAX_VALUE)) {
        rule.activity(time);
      }
      clocksAtDeselect = clocks;
    }
  }

  private void edge(int port, long time, long row) {
    clocks++;
    if (time < stalledUntil) {
      stalledUntil = Quantities.NO_TIME;
      rig.warn(
          "the input stalled in mid-transfer at "
              + rig.where(time)
              + "; the reading before that may be partial");
    }
    long real = pieceTime == Quantities.NO_TIME ? time : pieceTime;
    long gap = real - lastEdge;
    lastEdge = real;
    if (paced || pieceTime != Quantities.NO_TIME) {
      rule.edge(real);
    }
    if (recorder != null) {
      recorder.clock(port, time, row);
    }
    if (cutter != null) {
      cutter.clock(time, row, gap);
    } else {
      deliver(port, time, row);
    }
    if (watches[port].missed > 0 && --watches[port].missed == 0) {
      model.resync(port);
    }
    if (frameClocks > 0 && clocks % frameClocks == 0) {
      settle();
    }
  }

  private void deliver(int port, long time, long row) {
    if (scope != null) {
      scope.clock(port, time, row);
    }
    model.clock(port, time, row);
  }

  private void control(long time, long edges, long row) {
    if (cutter != null) {
      cutter.drain(false);
    }
    if (recorder != null) {
      recorder.rose(edges & row);
    }
    model.control(time, edges, row);
    watchGaps();
  }

  /** Chips have their clocks cut into frames for as long as they have no latch. */
  private void watchGaps() {
    int span = (paced && timed) || pieceTime != Quantities.NO_TIME ? model.unlatchedSpan() : 0;
    if (span > 0 && unlatched == null) {
      unlatched =
          new GapCutter(
              protocol.frameBits(),
              span,
              (time, row) -> deliver(0, time, row),
              rule::cut,
              rig::warn);
    }
    cutter = span > 0 ? unlatched : null;
  }

  /** Passes over the first clocks of a port, which end a frame that began before the capture. */
  void skip(int port, StartBitPhase phase) {
    watches[port].missed = phase.missed();
    if (!phase.sure()) {
      rig.warn(
          "the clock never pauses, and more than one bit could be the start bit; the readings may"
              + " be out of step");
    } else if (phase.missed() > 0) {
      rig.warn(Updates.MID_TRANSFER);
    }
  }

  /** The bits that are played next really came at this time. */
  void stamp(long time) {
    if (pieceTime == Quantities.NO_TIME) {
      rule.begin(time);
      lastEdge = time;
    }
    pieceTime = time;
    watchGaps();
  }

  /** A table of bytes says that the select rose here. */
  void endTransfer() {
    if (cutter != null) {
      cutter.deselect();
    }
  }

  /** The bus has been quiet for so long, which is at least a pause. */
  void pause(long duration) {
    // Without times, a pause may be no more than the gap between two bytes.
    boolean selected = isSelected() || (paced && !timed && !model.whole());
    if (cutter != null && !selected) {
      if (duration < cutter.patience() && !fixedGap) {
        cutter.mark();
        rule.postpone(cutter.patience());
        return;
      }
      cutter.drain(true);
    }
    if (rule.pause(selected) && recorder != null) {
      recorder.paused();
    }
  }

  /** Whether a select holds a transfer open. One that has never risen may be tied low. */
  private boolean isSelected() {
    for (Watch watch : watches) {
      if (watch.missed > 0) {
        return true;
      } else if (!watch.rests(levels)
          && (watch.gate != 0
              ? watch.hasRisen || (cutter != null && cutter.isMidFrame())
              : watch.enable == 0 && rule.restsInTransfers())) {
        return true;
      }
    }
    return false;
  }

  /** The input says that an update ends here. */
  void settle() {
    if (cutter != null) {
      cutter.drain(true);
    }
    rule.endHere();
    if (recorder != null) {
      recorder.paused();
    }
  }

  /** The sender may only have stalled, so nothing is shown that looks unfinished. */
  @Override
  public void silence() {
    if (cutter != null) {
      cutter.drain(true);
    }
    if (rule.deadline() != Long.MAX_VALUE && model.whole()) {
      stalledUntil = paced ? lastEdge + Quantities.MILLISECOND : Quantities.NO_TIME;
      settle();
    }
    rule.release();
  }

  /** A capture has ended, perhaps in mid-line. */
  void finish(String name, @Nullable Place brokenOff) {
    if (clocks == 0) {
      String edges = protocol.edge() + " clock edges";
      throw new InputException(
          name
              + (ignoredClocks > 0
                  ? ": no " + edges + " while cs is low; if it is active high, add --invert cs"
                  : ": no "
                      + edges
                      + " in the capture; check the probe, and which channel is clk"));
    }
    if (selectGuessed && ignoredClocks > 16) {
      rig.warn(
          ignoredClocks / 2
              + " clocks were ignored as cs, which was guessed, was high; if it is no select, add"
              + " --pin cs=none");
    }
    if (clocks > 16 && !watches[0].checks.sawData()) {
      rig.warn("the data line never changes; check which channel it is");
    }
    if (!finish(false) && brokenOff != null) {
      throw brokenOff.error("the file is cut short in mid-transfer");
    }
  }

  /** The input ends, or is damaged from here on. Returns false if that cuts an update short. */
  boolean finish(boolean damaged) {
    boolean selected = isSelected();
    if (cutter != null) {
      cutter.drain(!selected && paced && rule.quietAt(now) > GapCutter.LONGEST_BYTE_REST);
    }
    boolean whole =
        rule.finish(pieceTime == Quantities.NO_TIME ? now : pieceTime, selected, damaged);
    model.finish();
    if (recorder != null) {
      recorder.finish();
    }
    return whole;
  }
}
