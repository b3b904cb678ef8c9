package lcdbits.decode;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import lcdbits.bus.BusContext;
import lcdbits.bus.BusObserver;
import lcdbits.bus.BusSettings;
import lcdbits.bus.CapturedBurst;
import lcdbits.bus.FaultLog;
import lcdbits.bus.InputClock;
import lcdbits.bus.Limits;
import lcdbits.bus.Receiver;
import lcdbits.display.Display;
import lcdbits.glass.Glass;
import lcdbits.glass.Picture;
import lcdbits.model.Outputs;
import lcdbits.model.UpdateRule;
import lcdbits.signal.Line;
import lcdbits.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One run of a display's chips. It turns their outputs into readings, and keeps what the bus needs.
 */
public final class DecodeSession implements BusContext, UpdateRule.Listener {
  private static final int MOST_MISFITS = 3;

  private final Display display;
  private final BusSettings settings;
  private final Consumer<Reading> readings;
  private final InputClock clock = new InputClock();
  private final FaultLog log;
  private final UpdateRule rule;
  private final Set<Long> misfits = new HashSet<>();
  private Picture shown = Picture.BLANK;
  private long connected;
  final Receiver receiver;
  String inputName = "";
  @Nullable Consumer<CapturedBurst> bursts;
  @Nullable BusObserver observer;

  DecodeSession(
      Display display, BusSettings settings, Consumer<Reading> readings, Consumer<String> notes) {
    this.display = display;
    this.settings = settings;
    this.readings = readings;
    log = new FaultLog(clock, notes);
    receiver = display.chain().receiver(this);
    rule = new UpdateRule(settings.gap(), receiver.model(), this);
  }

  @Override
  public void show(Outputs outputs, long time) {
    Picture picture = display.wiring().see(outputs);
    boolean repeat = picture.equals(shown);
    shown = picture;
    readings.accept(new Reading(outputs, picture, clock.realTime(time), repeat));
  }

  @Override
  public void misfit(long clocks, long time) {
    if (bursts == null && misfits.size() < MOST_MISFITS && misfits.add(clocks)) {
      warn("at " + clock.where(time) + ", " + BurstFit.explain(display, clocks));
    }
  }

  @Override
  public void connect(long lines) {
    connected = lines;
    if (observer != null) {
      observer.connect(lines);
    }
  }

  @Override
  public boolean connected(Line line) {
    return line.isHigh(connected);
  }

  @Override
  public UpdateRule updates() {
    return rule;
  }

  @Override
  public @Nullable BusObserver labels() {
    return observer;
  }

  @Override
  public @Nullable Consumer<CapturedBurst> bursts() {
    return bursts;
  }

  @Override
  public BusSettings settings() {
    return settings;
  }

  @Override
  public Limits limits() {
    return display.chain().ratings().at(settings.vdd());
  }

  @Override
  public InputClock clock() {
    return clock;
  }

  @Override
  public FaultLog log() {
    return log;
  }

  @Override
  public InputException error(String message) {
    return new InputException(inputName + ": " + message);
  }

  @Override
  public BitSet wired() {
    return display.wiring().wired();
  }

  @Override
  public Glass glass() {
    return display.glass();
  }

  @Override
  public void warn(String message) {
    log.warn(message);
  }
}
