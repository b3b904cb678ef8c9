package lcdbits.signal;

/** Takes the samples of an analog capture. */
public interface VoltSink {
  /** The array is reused after the call. Times never decrease. */
  void accept(long time, double[] volts);

  /**
   * Takes a voltage for each channel, and gives {@code next} one for each line, by its mask's bit.
   */
  static VoltSink byLine(long[] masks, VoltSink next) {
    double[] lines = new double[Changes.MOST_LINES];
    return (time, volts) -> {
      for (int channel = 0; channel < masks.length; channel++) {
        for (long rest = masks[channel]; rest != 0; rest &= rest - 1) {
          lines[Long.numberOfTrailingZeros(rest)] = volts[channel];
        }
      }
      next.accept(time, lines);
    };
  }
}
