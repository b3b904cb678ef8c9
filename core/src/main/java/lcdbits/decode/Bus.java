package lcdbits.decode;

import lcdbits.capture.Capture;
import lcdbits.chip.Bench;
import lcdbits.chip.Model;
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
  static final String ENDS_EARLY =
      "the capture seems to end in mid-transfer; the last reading may be partial or missing";

  private static final long NEVER = Long.MAX_VALUE;

  private final Protocol protocol;
  private final Rig rig;
  private final Model model;
  private final @Nullable Scope scope;
  private final Watch[] watches;
  private final Pace pace;
  private final long inverted;
  private final long controls;
  private final long loads;
  private final int frameClocks;

  /** False where pauses mean nothing, and somebody else says when the bus settles. */
  private final boolean paced;

  private final boolean timed;
  private boolean selectGuessed;
  private boolean startChecked;
  private boolean rateUnknown;
  private long lastChange = Long.MIN_VALUE / 2;
  private long levels;
  private long start = Quantities.NO_TIME;
  private long now;
  private long settleAt = NEVER;
  private long firstEdge;
  private long clocks;
  private long ignoredClocks;
  private long settledClocks;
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
  Bus(Protocol protocol, Rig rig) {
    this(protocol, Settings.USUAL, 0, false, false, rig);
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
    pace = new Pace(settings.gap());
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
      if (time >= settleAt) {
        pause();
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
        model.control(time, changed & loads, row);
      }
      for (Watch watch : watches) {
        if ((changed & watch.lines) != 0) {
          watch.change(time, changed, row);
        }
      }

      if ((changed & controls) != 0) {
        model.control(time, changed & controls, row);
      }
    }
    now = times[count - 1];
  }

  private void found(long time, long row) {
    boolean first = start == Quantities.NO_TIME;
    start = first ? time : start;
    if (first || ((row ^ levels) & (controls | loads)) != 0) {
      model.control(time, 0, row);
    }
    levels = row;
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
        ignoredClocks++;
      } else if (clocked) {
        checks.clock(time, (row & clock) != 0);
        if (active) {
          checks.edge(time, (changed & data) != 0 && !disabled);
          edge(index, time, disabled ? row & ~data : row);
        } else if (settleAt != NEVER) {
          settleAt = time + pace.gap();
        }
      }
      if ((changed & select & row) != 0) {
        checks.deselect(time);
        model.deselect(index, time);
      }
    }
  }

  private void edge(int port, long time, long row) {
    if (clocks++ == 0) {
      firstEdge = time;
    }
    if (time < stalledUntil) {
      stalledUntil = Quantities.NO_TIME;
      rig.warn(
          "the input stalled in mid-transfer at "
              + rig.where(time)
              + "; the reading before that may be partial");
    }
    // Frames with a start bit stay out of step, so any gap that is not between bytes must serve.
    if (settledClocks == 0
        && clocks % 8 != 1
        && protocol.latch() == Protocol.Latch.START_BIT
        && pace.isBreak(time)) {
      checkStart();
    }
    model.clock(port, time, row);
    if (paced) {
      pace.edge(time);
      settleAt = time + pace.gap();
    } else if (frameClocks > 0 && clocks % frameClocks == 0) {
      settle();
    }
  }

  /** Without times, a pause may be no more than the gap between two bytes. */
  private void pause() {
    settleAt = NEVER;
    if (timed || model.whole()) {
      settle();
    }
  }

  /** The bus has come to rest. */
  void settle() {
    if (clocks == settledClocks) {
      return;
    }
    checkStart();
    if (paced) {
      rig.settling(clocks - settledClocks);
    }
    settledClocks = clocks;
    settleAt = NEVER;
    pace.endBurst();
    model.settle();
  }

  private void checkStart() {
    if (paced && !startChecked && pace.isWithinBurst(firstEdge - start) && !model.whole()) {
      rig.warn(Bench.MID_TRANSFER);
      model.resync();
    }
    startChecked = true;
  }

  /** The sender may only have stalled, so nothing is shown that looks unfinished. */
  @Override
  public void silence() {
    if (settleAt != NEVER && model.whole()) {
      stalledUntil = settleAt;
      settle();
    }
  }

  /** The input is damaged from here on. */
  void abandon() {
    if (clocks > settledClocks && model.whole()) {
      settle();
    }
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
    boolean cut = clocks > settledClocks && !model.whole();
    if (cut && brokenOff != null) {
      throw brokenOff.error("the file is cut short in mid-transfer");
    } else if (cut && (!paced || pace.isWithinBurst(now - pace.lastEdge()))) {
      rig.warn(ENDS_EARLY);
    }
    finish();
  }

  void finish() {
    settle();
    model.finish();
  }
}
