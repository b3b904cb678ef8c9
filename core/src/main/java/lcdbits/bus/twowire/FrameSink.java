package lcdbits.bus.twowire;

import lcdbits.bus.BusByte;

/** Takes what happens on a two-wire bus, in order of time. */
interface FrameSink {
  void start(long time);

  void receive(BusByte received);

  /** A stop or another start has ended the frame, after some bits that made no byte. */
  void end(long time, int looseBits);

  /** Time has passed. */
  void advance(long time);
}
