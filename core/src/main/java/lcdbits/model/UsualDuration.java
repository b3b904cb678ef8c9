package lcdbits.model;

import lcdbits.text.Quantities;

/** How long the states of a signal last, so that those far shorter can be taken for changeovers. */
public final class UsualDuration {
  /** A longer state is a stall or a steady picture, and says nothing of the pace. */
  private static final long LONGEST = 8 * Quantities.MILLISECOND;

  private final long[] recent = new long[64];
  private long count;

  /**
   * Notes a duration. Returns the usual one: the third longest of the last 64, or the longest until
   * there are so many.
   */
  public long add(long duration) {
    recent[(int) (count++ % recent.length)] = Math.min(LONGEST, duration);
    long first = 0;
    long second = 0;
    long third = 0;
    for (long each : recent) {
      third = Math.max(third, Math.min(second, each));
      second = Math.max(second, Math.min(first, each));
      first = Math.max(first, each);
    }
    return count < recent.length ? first : third;
  }
}
