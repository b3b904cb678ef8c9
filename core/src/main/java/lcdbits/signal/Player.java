package lcdbits.signal;

import static java.util.Objects.requireNonNull;

import lcdbits.text.InputException;
import lcdbits.text.Quantities;
import org.jspecify.annotations.Nullable;

/**
 * Plays transfers onto the pins, as a controller would: the clock rests low, and data moves on the
 * edge that the chip does not use.
 */
public final class Player {
  /** Eight rows at this pace make 62 scans a second. */
  private static final long ROW_TIME = 2 * Quantities.MILLISECOND;

  private final Protocol protocol;
  private final long half;
  private final Changes out;
  private long time;
  private long levels;
  private long written;

  /** While scanning: the strobe, which is a square wave, and its next fall and rise. */
  private long square;

  private long fallAt = Long.MAX_VALUE;
  private long riseAt;

  /** Starts with the bus at rest. {@code halfPeriod} is half a clock cycle. */
  public Player(Protocol protocol, long halfPeriod, Changes out) {
    this.protocol = protocol;
    this.half = halfPeriod;
    this.out = out;
    for (Line line : protocol.lines()) {
      if (line.use() == Line.Use.SELECT) {
        levels |= protocol.net(line);
      }
    }
    written = levels;
    out.add(0, levels | Changes.FOUND);
    hold(20 * half);
  }

  /** A clock that the chips take at every supply voltage, and that keeps up with a scan. */
  public static double usualClock(Protocol protocol) {
    return protocol.scanRows() > 0 ? 500e3 : 100e3;
  }

  /** The time that each row of a scan gets. */
  public static long rowTime(Protocol protocol, long halfPeriod) {
    int pulses = protocol.frameBits() / protocol.routes().get(0).port().data().size();
    return Math.max(ROW_TIME, (protocol.routes().size() * (2L * pulses + 4) + 4) * halfPeriod);
  }

  public static long halfPeriod(double clockHertz) {
    return (long) Math.ceil(Quantities.SECOND / clockHertz / 2);
  }

  /** The time that has been played. */
  public long time() {
    return time;
  }

  /** Plays one transfer, with its select and strobe. */
  public void play(Transfer transfer) {
    send(transfer);
    set(transfer.route().strobe(), true);
    hold(2 * half);
    set(transfer.route().strobe(), false);
    hold(half);
  }

  private void send(Transfer transfer) {
    Route route = transfer.route();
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

  /** Plays an update in whole bytes. Unless it is a scan, a rest follows that sets it apart. */
  public void play(Update update) {
    if (update.transfers().isEmpty()) {
      return;
    }
    if (protocol.scanRows() > 0) {
      update.transfers().forEach(this::scan);
    } else {
      update.transfers().forEach(transfer -> play(transfer.padded()));
      rest();
    }
    out.add(time, levels);
    out.flush();
  }

  /** Waits for long enough that what came before counts as one update. */
  public void rest() {
    hold(Math.max(2 * Quantities.MILLISECOND, 40 * half));
  }

  /** A row is sent after one rise of the strobe, and the next rise shows it. */
  private void scan(Transfer transfer) {
    if (square == 0) {
      square =
          protocol.net(
              requireNonNull(protocol.routes().get(protocol.routes().size() - 1).strobe()));
      startRow();
    }
    send(transfer);
    if (transfer.route().strobe() != null) {
      hold(riseAt - time);
      startRow();
    }
  }

  private void startRow() {
    long rowTime = rowTime(protocol, half);
    fallAt = time + rowTime / 2;
    riseAt = time + rowTime;
    set(square, true);
    hold(2 * half);
  }

  private void clock(Transfer transfer) {
    Port port = transfer.route().port();
    long clock = protocol.net(port.clock());
    long[] lanes = port.data().stream().mapToLong(protocol::net).toArray();
    for (int bit = 0; bit < transfer.length(); ) {
      for (long lane : lanes) {
        set(lane, transfer.bit(bit++));
      }
      set(clock, !protocol.rising());
      hold(half);
      set(clock, protocol.rising());
      hold(half);
    }
    set(clock, false);
  }

  private void set(@Nullable Line line, boolean high) {
    if (line != null) {
      set(protocol.net(line), high);
    }
  }

  private void set(long net, boolean high) {
    levels = high ? levels | net : levels & ~net;
  }

  private void hold(long duration) {
    long until = time + duration;
    if (until > fallAt) {
      long first = fallAt - time;
      fallAt = Long.MAX_VALUE;
      pass(first);
      set(square, false);
    }
    pass(until - time);
  }

  private void pass(long duration) {
    if (levels != written) {
      out.add(time, levels);
      written = levels;
    }
    time += duration;
    if (time > Quantities.LONGEST_TIME) {
      throw new InputException("the stream is longer than the limit of 40 days");
    }
  }
}
