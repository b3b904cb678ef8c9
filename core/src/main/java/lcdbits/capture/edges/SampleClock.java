package lcdbits.capture.edges;

import lcdbits.text.Quantities;

/**
 * Turns the numbers of samples into times.
 *
 * @param period the picoseconds between samples
 * @param trigger the picoseconds from the first sample to time zero
 */
public record SampleClock(double period, long trigger) {
  /** Whether an analyzer could have so many samples in a second. */
  public static boolean isRate(double rate) {
    return rate >= 1e-3 && rate <= Quantities.SECOND;
  }

  public long time(long sample) {
    return (long) ((double) sample * period + 0.5) - trigger;
  }

  /** Whether a sample lies within the limit of a capture's length. */
  public boolean reaches(long sample) {
    return sample >= 0 && (double) sample * period <= Quantities.LONGEST_TIME;
  }

  public long wholePeriod() {
    return (long) Math.ceil(period);
  }
}
