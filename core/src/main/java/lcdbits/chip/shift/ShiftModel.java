package lcdbits.chip.shift;

import java.util.BitSet;
import java.util.List;
import lcdbits.chip.Bench;
import lcdbits.chip.Bursts;
import lcdbits.chip.Labels;
import lcdbits.chip.Model;
import lcdbits.chip.Outputs;
import lcdbits.chip.Rule;
import lcdbits.chip.ShiftRegister;
import lcdbits.signal.Line;
import org.jspecify.annotations.Nullable;

/** A register and its latches. While those are open, a picture is shown when the bus rests. */
final class ShiftModel implements Model {
  private static final Rule LOAD_RACE =
      new Rule(
          "load-race",
          "The latches open one bit too soon, and the glass may flash. Raise the load line after"
              + " the last clock edge.");

  private final Bench bench;
  private final Line data;
  private final @Nullable Line load;
  private final boolean transparent;
  private final ShiftRegister register;
  private final Bursts bursts;
  private final int span;
  private BitSet latches = new BitSet();
  private boolean loadHigh;
  private long clocks;
  private long latchedClocks;
  private long lastEdge;
  private long clocksAtRise;

  ShiftModel(ShiftChain chain, Bench bench) {
    this.bench = bench;
    data = chain.protocol().ports().get(0).data().get(0);
    load = chain.protocol().routes().get(0).strobe();
    transparent = chain.chips().get(0).load() != ShiftChip.Load.RISING_EDGE;
    register = new ShiftRegister(chain.outputs());
    span = bench.wired().length();
    bursts = new Bursts(span);
  }

  private boolean isOpen() {
    return transparent && (loadHigh || load == null || !bench.connected(load));
  }

  @Override
  public void clock(int port, long time, long levels) {
    register.shift(data.isHigh(levels));
    bursts.clock(register.stage(0));
    clocks++;
    lastEdge = time;
  }

  /** Latches that are open while the load line is high are read when they close. */
  @Override
  public void control(long time, long edges, long levels) {
    if (load != null && load.isHigh(edges & levels)) {
      lastEdge = time;
      clocksAtRise = clocks;
      if (!transparent) {
        latch(time);
      }
    } else if (isOpen() && clocks > latchedClocks) {
      latch(lastEdge);
    }
    loadHigh = load != null && load.isHigh(levels);
  }

  @Override
  public void settle() {
    bursts.settle();
    if (isOpen() && clocks > latchedClocks) {
      latch(lastEdge);
    }
  }

  private void latch(long time) {
    if (clocks == 0) {
      return; // what the register held before the capture is not known
    }
    if (latchedClocks == 0 && clocks < span && bench.timed() && !isOpen()) {
      bench.warn(Bench.MID_TRANSFER);
    }
    if (loadHigh && transparent && clocks == clocksAtRise + 1 && clocksAtRise > latchedClocks) {
      bench.fault(LOAD_RACE, time, () -> "load rose with the last clock edge, or just before it");
    }
    latches = new BitSet();
    Labels labels = bench.labels();
    for (int stage = 0; stage < register.length(); stage++) {
      latches.set(stage, register.stage(stage));
      if (labels != null && stage < clocks - latchedClocks) {
        labels.output(0, stage, 0, stage);
      }
    }
    latchedClocks = clocks;
    bench.show(new Outputs(latches), time);
  }

  @Override
  public void finish() {
    if (clocks > latchedClocks) {
      bench.warn("no load pulse follows the last bits, so they were never shown");
    }
  }

  @Override
  public boolean whole() {
    return isOpen() ? bursts.whole() : clocks == latchedClocks && clocks >= span;
  }

  @Override
  public List<Register> registers() {
    int length = register.length();
    return List.of(
        new Register("register " + length + "-1", register.show(0, length)),
        new Register(
            "latch " + length + "-1",
            ShiftRegister.show(length, i -> latches.get(length - 1 - i))));
  }
}
