package lcdbits.decode;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lcdbits.capture.Capture;
import lcdbits.capture.Channel;
import lcdbits.capture.Piece;
import lcdbits.chip.Model;
import lcdbits.display.Display;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.Changes;
import lcdbits.signal.Deglitcher;
import lcdbits.signal.Protocol;
import lcdbits.text.InputException;
import org.jspecify.annotations.Nullable;

/** Runs one capture through a display's chips. Afterwards it knows their state and the faults. */
public final class Decoder {
  private final Display display;
  private final Settings settings;
  private final Rig rig;
  private @Nullable Bus bus;

  /** Every picture that the chips latch goes to {@code readings}, and remarks to {@code notes}. */
  public Decoder(
      Display display, Settings settings, Consumer<Reading> readings, Consumer<String> notes) {
    this.display = display;
    this.settings = settings;
    rig = new Rig(display, settings.gap(), readings, notes);
    display.chain().ratings().check(settings.vdd()).forEach(rig::warn);
  }

  /** Also reports the bits as they were clocked in. Call it before {@link #run}. */
  public void onBurst(Consumer<Burst> bursts) {
    rig.attach(new Recorder(display.protocol(), rig, bursts));
  }

  /** Also keeps the pins between two times. Call it before {@link #run}. */
  public Scope watch(long start, long end) {
    Scope scope = new Scope(display, rig, start, end);
    rig.attach(scope);
    return scope;
  }

  /**
   * Reads to the end. On damage, the readings before it are delivered and then the error thrown.
   */
  public void run(String name, Capture capture) {
    try {
      if (capture instanceof Capture.OfLevels levels) {
        run(name, levels);
      } else {
        run(name, (Capture.OfBits) capture);
      }
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  /** For bits that come bit by bit: a way in that stays open, instead of a {@link #run}. */
  public Piece.Sink open(String name) {
    return new Framer(name, display, settings, rig);
  }

  private void run(String name, Capture.OfBits capture) throws IOException {
    if (!settings.pins().isEmpty()) {
      rig.warn("--pin does nothing here: the input is " + capture.format() + ", with no channels");
    }
    Framer framer = new Framer(name, display, settings, rig);
    try {
      capture.read(framer);
    } catch (IOException | InputException damage) {
      framer.abandon();
      throw damage;
    }
    framer.finish();
  }

  private void run(String name, Capture.OfLevels capture) throws IOException {
    Pins pins = new Pins(name, display, capture.channels(), settings);
    List<Channel> watched = pins.toWatch();
    Supplier<ChangeSink> connect = () -> connect(pins, capture);
    ChangeSink sink =
        watched.isEmpty()
            ? connect.get()
            : new PinFinder(pins, display.protocol(), watched, connect);
    Changes changes =
        new Changes(settings.deglitch() > 0 ? new Deglitcher(settings.deglitch(), sink) : sink);
    try {
      capture.read(
          watched.isEmpty() ? pins.masks() : PinFinder.masks(capture.channels(), watched), changes);
    } catch (IOException | InputException damage) {
      salvage(changes, damage);
      throw damage;
    }
    changes.end();
    requireNonNull(bus).finish(name, capture.brokenOff());
  }

  private ChangeSink connect(Pins pins, Capture.OfLevels capture) {
    pins.confirm(rig);
    if (!capture.timed()
        && settings.frameBits() == 0
        && display.protocol().latch() != Protocol.Latch.START_BIT) {
      rig.warn(
          "the capture has no times, so updates are told apart by pauses of ten clocks; --rate or"
              + " --frame-bits is surer");
    }
    bus = new Bus(display.protocol(), settings, pins, capture, rig);
    return settings.frameBits() > 0
        ? bus
        : new CaptureStart(display.protocol(), pins.inverted(), bus, rig);
  }

  /** Delivers what came before the damage. If that fails too, the damage is the better message. */
  private void salvage(Changes changes, Exception damage) {
    try {
      changes.end();
      requireNonNull(bus).finish(true);
    } catch (InputException e) {
      damage.addSuppressed(e);
    }
  }

  public List<Model.Register> registers() {
    return rig.model().registers();
  }

  /** Each kind of fault found so far, in order of first appearance. */
  public List<Fault> faults() {
    return rig.faults();
  }
}
