package lcdbits.bus;

import lcdbits.model.Model;
import lcdbits.signal.BitChunk;
import lcdbits.signal.ChangeSink;
import lcdbits.signal.VoltSink;
import lcdbits.text.Place;
import org.jspecify.annotations.Nullable;

/** A model of the chips, wired to its bus. It listens to one input: either levels or bits. */
public interface Receiver {
  /** What a capture has of the bus's lines, as masks. */
  record Probes(long connected, long inverted, long guessed) {}

  Model model();

  ChangeSink listen(Probes probes);

  BitChunk.Sink listenToBits();

  /** Where the volts of an analog capture go; null if they should be sliced into levels. */
  default @Nullable VoltSink volts() {
    return null;
  }

  /** The input has ended, perhaps in the middle of a line of its text. */
  void finish(@Nullable Place brokenOff);

  /** The input is damaged from here on. */
  void abandon();
}
