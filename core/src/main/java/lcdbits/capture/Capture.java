package lcdbits.capture;

import java.io.IOException;
import java.util.List;
import lcdbits.signal.BitChunk;
import lcdbits.signal.Changes;
import lcdbits.text.Place;
import org.jspecify.annotations.Nullable;

/** An input whose header has been read. Its body can be read once. */
public sealed interface Capture {
  /** The format in words. */
  String format();

  /** Levels of channels over time. */
  non-sealed interface OfLevels extends Capture {

    List<Channel> channels();

    /** The time between samples, or 0 if the capture does not say. */
    long samplePeriod();

    /** False if the times only give the order of the samples. */
    default boolean timed() {
      return true;
    }

    /**
     * Streams the changes. The first row is {@link Changes#FOUND}, and the last has the end time.
     *
     * @param masks for each channel, the bits that it sets in a row when it is high; 0 to skip it
     */
    void read(long[] masks, Changes out) throws IOException;

    /** After reading: where the text broke off in mid-line, if it did. */
    default @Nullable Place brokenOff() {
      return null;
    }
  }

  /** Bits or bytes with no pins, as another tool has decoded them. */
  non-sealed interface OfBits extends Capture {
    void read(BitChunk.Sink out) throws IOException;
  }
}
