package lcdbits.bus.parallel;

import lcdbits.model.Model;

/** What chips on a parallel bus hear. */
public interface ParallelModel extends Model {
  /** {@code wide} says whether the input has the four low data lines. */
  void connect(boolean wide);

  void pulse(Pulse pulse);
}
