package lcdbits.bus.clocked;

import static java.util.Objects.requireNonNull;

import lcdbits.bus.Transmitter;
import lcdbits.signal.Changes;
import lcdbits.signal.Line;
import lcdbits.signal.PinTimeline;
import lcdbits.signal.Transfer;
import lcdbits.signal.Update;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Plays transfers onto the pins, as a controller would: the clock rests low, and data moves on the
 * edge that the chip does not use.
 */
final class ClockedTransmitter implements Transmitter {
  /** Eight rows at this pace make 62 scans a second. */
  private static final long ROW_TIME = 2 * Quantities.MILLISECOND;

  private final ClockedBus bus;
  private final long half;
  private final PinTimeline pins;

  /** While scanning: the strobe, which is a square wave, and its next fall and rise. */
  private long square;

  private long fallAt = Long.MAX_VALUE;
  private long riseAt;

  /** Starts with the bus at rest. {@code halfPeriod} is half a clock cycle. */
  ClockedTransmitter(ClockedBus bus, long halfPeriod, Changes out) {
    this.bus = bus;
    this.half = halfPeriod;
    long levels = 0;
    for (Line line : bus.lines()) {
      if (line.use() == Line.Use.SELECT) {
        levels |= bus.net(line);
      }
    }
    pins = new PinTimeline(levels, out);
    hold(20 * half);
  }

  /** The time that each row of a scan gets. */
  static long rowTime(ClockedBus bus, long halfPeriod) {
    int pulses = bus.frameBits() / bus.lanes();
    return Math.max(ROW_TIME, (bus.routes().size() * (2L * pulses + 4) + 4) * halfPeriod);
  }

  /** The time that has been played. */
  public long time() {
    return pins.time();
  }

  /** Plays one transfer, with its select and strobe. */
  public void play(Transfer transfer) {
    send(transfer);
    set(bus.route(transfer.tag()).strobe(), true);
    hold(2 * half);
    set(bus.route(transfer.tag()).strobe(), false);
    hold(half);
  }

  private void send(Transfer transfer) {
    Route route = bus.route(transfer.tag());
    Port port = route.port();
    set(route.held(), true);
    hold(half);
    set(port.select(), false);
    hold(half);
    clock(transfer);
    hold(half);
    port.data().forEach(line -> set(line, false));
    set(port.select(), true);
    hold(half);
    set(route.held(), false);
  }

  @Override
  public void play(Update update) {
    if (update.transfers().isEmpty()) {
      return;
    }
    if (bus.scanRows() > 0) {
      update.transfers().forEach(this::scan);
    } else {
      update.transfers().forEach(transfer -> play(transfer.padded()));
      rest();
    }
    pins.flush();
  }

  /** Waits for long enough that what came before counts as one update. */
  public void rest() {
    hold(Math.max(2 * Quantities.MILLISECOND, 40 * half));
  }

  /** A row is sent after one rise of the strobe, and the next rise shows it. */
  private void scan(Transfer transfer) {
    if (square == 0) {
      square = bus.net(requireNonNull(bus.routes().get(bus.routes().size() - 1).strobe()));
      startRow();
    }
    send(transfer);
    if (bus.route(transfer.tag()).strobe() != null) {
      hold(riseAt - time());
      startRow();
    }
  }

  private void startRow() {
    long rowTime = rowTime(bus, half);
    fallAt = time() + rowTime / 2;
    riseAt = time() + rowTime;
    pins.set(square, true);
    hold(2 * half);
  }

  private void clock(Transfer transfer) {
    Port port = bus.route(transfer.tag()).port();
    long clock = bus.net(port.clock());
    long[] lanes = port.data().stream().mapToLong(bus::net).toArray();
    for (int bit = 0; bit < transfer.length(); ) {
      for (long lane : lanes) {
        pins.set(lane, transfer.bit(bit++));
      }
      pins.set(clock, !bus.rising());
      hold(half);
      pins.set(clock, bus.rising());
      hold(half);
    }
    pins.set(clock, false);
  }

  private void set(@Nullable Line line, boolean high) {
    if (line != null) {
      pins.set(bus.net(line), high);
    }
  }

  private void hold(long duration) {
    long until = time() + duration;
    if (until > fallAt) {
      long first = fallAt - time();
      fallAt = Long.MAX_VALUE;
      pins.hold(first);
      pins.set(square, false);
    }
    pins.hold(until - time());
  }
}
