package lcdbits.chip.hd44780;

import java.util.stream.IntStream;
import lcdbits.fixture.Controller;

/** Drives a module's pins as firmware would, with none of the encoder's code. */
final class Sender {
  static final long MILLISECOND = 1_000_000;

  final Controller pins;
  private final boolean eightBits;

  /** The wait after each byte, in nanoseconds. */
  long wait = 50_000;

  /** The lines are named in the order in which the capture has them. */
  Sender(String lines) {
    pins = new Controller(lines).clocking(1000, false).rest(100 * MILLISECOND);
    eightBits = lines.contains("d0");
  }

  static Sender fourBits() {
    return new Sender("rs rw e d4 d5 d6 d7");
  }

  Sender pulse(boolean rs, int value) {
    pins.set("rs", rs);
    IntStream.range(eightBits ? 0 : 4, 8)
        .forEach(bit -> pins.set("d" + bit, (value >> bit & 1) != 0));
    pins.pulse("e");
    return this;
  }

  private void send(boolean rs, int value) {
    pulse(rs, value);
    if (!eightBits) {
      pulse(rs, value << 4);
    }
    pins.rest(wait);
  }

  Sender command(int... codes) {
    for (int code : codes) {
      send(false, code);
    }
    return this;
  }

  Sender text(String codes) {
    codes.chars().forEach(code -> send(true, code));
    return this;
  }

  Sender read(boolean rs, int answer) {
    pins.set("rw", true);
    send(rs, answer);
    pins.set("rw", false);
    return this;
  }

  Sender pause() {
    pins.rest(60 * MILLISECOND);
    return this;
  }

  Sender setUp() {
    for (int value : new int[] {0x30, 0x30, 0x30, eightBits ? 0x30 : 0x20}) {
      pulse(false, value).pins.rest(5 * MILLISECOND);
    }
    return command(eightBits ? 0x38 : 0x28, 0x0C, 0x06, 0x01).pause();
  }
}
