package lcdbits.identify;

import java.util.List;
import lcdbits.capture.Capture;
import lcdbits.capture.Channel;
import lcdbits.signal.Changes;
import lcdbits.signal.Recording;

/** The start of a capture, which can be read many times. Channel n is bit n of its rows. */
record RecordedLevels(
    String format, long samplePeriod, boolean timed, List<Channel> channels, Recording recording)
    implements Capture.OfLevels {
  @Override
  public void read(long[] masks, Changes out) {
    for (int row = 0; row < recording.size(); row++) {
      out.add(recording.time(row), Changes.remap(recording.row(row), masks));
    }
  }
}
