package lcdbits.bus;

import lcdbits.signal.Update;

/** Puts updates on the pins, as a controller would. */
public interface Transmitter {
  /** Plays an update in whole bytes, and then whatever sets it apart from the next. */
  void play(Update update);
}
