package lcdbits.bus.clocked;

import lcdbits.bus.BusContext;
import lcdbits.bus.Limits;
import lcdbits.model.FaultKind;
import lcdbits.text.Quantities;

/** Checks the pins of one port against the chip's timing. */
public final class EdgeChecks {
  private static final long NEVER = Long.MIN_VALUE / 2;

  private static final FaultKind CLOCK_RATE =
      new FaultKind("clock-rate", "Slow the clock, or give the real supply with --vdd.");
  private static final FaultKind PULSE_WIDTH =
      new FaultKind(
          "pulse-width",
          "Slow the clock, or wait after each of its edges. If it is a spike, try --deglitch.");
  private static final FaultKind SETUP =
      new FaultKind("setup", "Set the data earlier, or wait before the clock edge.");
  private static final FaultKind HOLD =
      new FaultKind(
          "hold", "Wait after the clock edge before changing the data, or check the SPI mode.");
  private static final FaultKind SELECT_SETUP =
      new FaultKind("select-setup", "Wait after lowering cs before the first clock.");
  private static final FaultKind SELECT_HOLD =
      new FaultKind("select-hold", "Wait after the last clock before raising cs.");

  private static final FaultKind SELECT_WIDTH =
      new FaultKind("select-width", "Keep cs high for longer between transfers.");
  private static final FaultKind LOAD_HOLD =
      new FaultKind("load-hold", "Wait after raising the load line before the next clock.");
  private static final FaultKind LOAD_WIDTH =
      new FaultKind("load-width", "Keep the load line high for longer.");
  private static final FaultKind LOAD_SETUP =
      new FaultKind("load-setup", "Wait after the last clock before raising the load line.");

  private final BusContext context;
  private final long leastHigh;
  private final long leastHold;
  private final long leastLoadHold;
  private final long leastLoadSetup;
  private final long leastLoadWidth;
  private final long leastLow;
  private final long leastPeriod;
  private final long leastSelectHold;
  private final long leastSelectSetup;
  private final long leastSelectWidth;
  private final long leastSetup;
  private final String supply;
  private final FaultKind dataOnEdge;
  private long lastClock = NEVER;
  private long lastEdge = NEVER;
  private long lastData = NEVER;
  private long lastSelect = NEVER;
  private long lastLoad = NEVER;
  private long dataChanges;
  private long dataOnEdges;

  EdgeChecks(ClockedBus bus, BusContext context) {
    Limits limits = context.limits();
    this.context = context;
    leastHigh = limits.get(Limits.Time.HIGH);
    leastHold = limits.get(Limits.Time.HOLD);
    leastLoadHold = limits.get(Limits.Time.LOAD_HOLD);
    leastLoadSetup = limits.get(Limits.Time.LOAD_SETUP);
    leastLoadWidth = limits.get(Limits.Time.LOAD_WIDTH);
    leastLow = limits.get(Limits.Time.LOW);
    leastPeriod = limits.get(Limits.Time.PERIOD);
    leastSelectHold = limits.get(Limits.Time.SELECT_HOLD);
    leastSelectSetup = limits.get(Limits.Time.SELECT_SETUP);
    leastSelectWidth = limits.get(Limits.Time.SELECT_WIDTH);
    leastSetup = limits.get(Limits.Time.SETUP);
    supply = " at " + Quantities.figures(context.settings().vdd(), 3) + " V";
    boolean rising = bus.rising();
    dataOnEdge =
        new FaultKind(
            "data-on-edge",
            String.format(
                "Data is read on the %s edge, so send in SPI mode %s; this looks like mode %s"
                    + " (--edge %s), or too low a sample rate.",
                ClockedBus.edge(rising),
                ClockedBus.spiModes(rising),
                ClockedBus.spiModes(!rising),
                ClockedBus.edge(!rising)));
    // A wrong mode moves the data with every edge, so a few such changes are something else.
    context
        .log()
        .mend(
            dataOnEdge,
            () ->
                4 * dataOnEdges >= dataChanges
                    ? dataOnEdge.mend()
                    : "Most changes of data are clear of the edge, so these are spikes, or the"
                        + " sample rate is too low. Try --deglitch.");
  }

  void select(long time) {
    lastSelect = time;
    check(SELECT_WIDTH, time, time - lastLoad, leastSelectWidth, "the time between selects");
    load(time, false);
  }

  void deselect(long time) {
    check(SELECT_HOLD, time, time - lastEdge, leastSelectHold, "the last clock to the deselect");
    lastLoad = time; // on some chips, the select is the load line
  }

  void load(long time, boolean rose) {
    if (rose) {
      check(LOAD_SETUP, time, time - lastEdge, leastLoadSetup, "the last clock to the load");
      lastLoad = time;
    } else {
      check(LOAD_WIDTH, time, time - lastLoad, leastLoadWidth, "the load pulse");
    }
  }

  /** A change of data, other than with an active edge. */
  void data(long time) {
    check(HOLD, time, time - lastEdge, leastHold, "the clock edge to a change of data");
    lastData = time;
    dataChanges++;
  }

  boolean sawData() {
    return dataChanges + dataOnEdges > 0;
  }

  /** Any change of the clock. */
  void clock(long time, boolean rose) {
    check(
        PULSE_WIDTH,
        time,
        time - lastClock,
        rose ? leastLow : leastHigh,
        rose ? "the clock's low time" : "the clock's high time");
    lastClock = time;
  }

  /** The active edge. */
  void edge(long time, boolean withData) {
    if (withData) {
      dataOnEdges++;
      context.fault(
          dataOnEdge,
          time,
          () -> "data changed in the same sample as the clock edge, and was read at its new level");
    }
    long period = time - lastEdge;
    if (period < leastPeriod && context.provesShorter(period, leastPeriod)) {
      context.fault(
          CLOCK_RATE,
          time,
          () ->
              String.format(
                  "the clock ran at %s; the limit%s is %s",
                  hertz(period), supply, hertz(leastPeriod)));
    }
    check(SETUP, time, time - lastData, leastSetup, "a change of data to the clock edge");
    check(SELECT_SETUP, time, time - lastSelect, leastSelectSetup, "the select to the first clock");
    check(LOAD_HOLD, time, time - lastLoad, leastLoadHold, "the load to the next clock");
    lastSelect = NEVER;
    lastEdge = time;
  }

  private static String hertz(long period) {
    return Quantities.formatRate(Math.max(1, period));
  }

  private void check(FaultKind rule, long time, long measured, long limit, String what) {
    if (measured < limit && context.provesShorter(measured, limit)) {
      context.fault(
          rule,
          time,
          () ->
              String.format(
                  "%s was %s; the least%s is %s",
                  what, Quantities.formatTime(measured), supply, Quantities.formatTime(limit)));
    }
  }
}
