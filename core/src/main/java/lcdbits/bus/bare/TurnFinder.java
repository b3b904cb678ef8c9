package lcdbits.bus.bare;

/**
 * Tells whose turn it is among the commons of a glass: the one that stands out from the others. A
 * lit segment is then further from it than they are, at any bias.
 */
final class TurnFinder {
  static final int NONE = -1;

  /** No glass is driven with less, so a smaller swing is noise. */
  private static final double LEAST_SWING = 0.5;

  private final int[] commons;
  private final double givenSwing;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;

  /** The logic levels at which two commons have been seen together, as bits. */
  private int restingLevels;

  /**
   * {@code commons} are indexes into a sample's lines. With a {@code swing} of 0, the swing is
   * measured from the signal.
   */
  TurnFinder(int[] commons, double swing) {
    this.commons = commons;
    givenSwing = swing;
  }

  /** Twice the index of the common whose turn it is, plus 1 if it is high; or {@link #NONE}. */
  int turn(double[] lines, boolean logic) {
    for (int common : commons) {
      lowest = Math.min(lowest, lines[common]);
      highest = Math.max(highest, lines[common]);
    }
    double middle = (lowest + highest) / 2;
    if (swing(logic) < LEAST_SWING) {
      return NONE;
    } else if (commons.length == 1) {
      return lines[commons[0]] > middle ? 1 : 0;
    }
    int found =
        commons.length > 2
            ? furthestFromMean(lines)
            : logic ? awayFromRest(lines) : furthestFromMiddle(lines, middle);
    if (found == NONE) {
      return NONE;
    }
    double rest = restingLevel(lines, found);
    double gap = Math.abs(lines[commons[found]] - rest);
    for (int i = 0; i < commons.length; i++) {
      if (i != found && Math.abs(lines[commons[i]] - rest) > gap / 4) {
        return NONE;
      }
    }
    return gap < 0.35 * swing(logic) ? NONE : 2 * found + (lines[commons[found]] > rest ? 1 : 0);
  }

  /** The difference from a common, in its turn, that parts lit segments from dark ones. */
  double threshold(double[] lines, int common, boolean logic) {
    return logic || commons.length == 1
        ? swing(logic) / 2
        : Math.abs(lines[commons[common]] - restingLevel(lines, common));
  }

  private double swing(boolean logic) {
    return logic ? 1 : givenSwing > 0 ? givenSwing : highest - lowest;
  }

  /** The mean of the other commons. */
  private double restingLevel(double[] lines, int common) {
    double sum = -lines[commons[common]];
    for (int other : commons) {
      sum += lines[other];
    }
    return sum / (commons.length - 1);
  }

  private int furthestFromMean(double[] lines) {
    int found = 0;
    for (int i = 1; i < commons.length; i++) {
      found =
          Math.abs(lines[commons[i]] - restingLevel(lines, i))
                  > Math.abs(lines[commons[found]] - restingLevel(lines, found))
              ? i
              : found;
    }
    return found;
  }

  private int furthestFromMiddle(double[] lines, double middle) {
    double lead = Math.abs(lines[commons[0]] - middle) - Math.abs(lines[commons[1]] - middle);
    return Math.abs(lead) < 0.05 * swing(false) ? NONE : lead > 0 ? 0 : 1;
  }

  /**
   * For two commons as logic levels. They differ in the turn of either, so the active one is the
   * one that has left the level at which both were seen to rest.
   */
  private int awayFromRest(double[] lines) {
    if (lines[commons[0]] == lines[commons[1]] || Integer.bitCount(restingLevels) != 1) {
      return NONE;
    }
    return 1 << (int) lines[commons[0]] == restingLevels ? 1 : 0;
  }

  /** The lines stayed like this for a whole phase, with no common standing out. */
  void rested(double[] lines) {
    restingLevels |=
        commons.length == 2 && lines[commons[0]] == lines[commons[1]]
            ? 1 << (int) lines[commons[0]]
            : 0;
  }
}
