package lcdbits.identify.digits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The pictures in which a number's digits fall to a tenth or rise tenfold, as when 9.99 becomes
 * 10.0.
 */
final class RangeChanges {
  private final PictureSeries pictures;
  private final Digit left;
  private final double[] values;

  RangeChanges(PictureSeries pictures, List<Digit> number) {
    this.pictures = pictures;
    left = number.get(0);
    values = NumberOrder.values(number);
  }

  /**
   * By how many places a point must have moved to the right in a row, for the number to be steady.
   */
  int shift(int row) {
    double decades = Math.log10(values[row - 1] / values[row]);
    // A leading zero, as from 950 to 095, is a carry into a digit that has not been found.
    boolean full =
        left.values[row - 1] != 0
            && left.values[row] != 0
            && Math.min(values[row - 1], values[row]) >= 50;
    return full && Math.abs(Math.abs(decades) - 1) < 0.1 ? (int) Math.signum(decades) : 0;
  }

  /** Whether an element changes mostly in these pictures, as a point does. */
  boolean behavesAsPoint(int element) {
    int[] toggles =
        Arrays.stream(pictures.toggles(element))
            .filter(row -> !Double.isNaN(values[row - 1] + values[row]))
            .toArray();
    long shifts = Arrays.stream(toggles).filter(row -> shift(row) != 0).count();
    // Two that always go together are more likely to be the 1 of a digit that has not been found.
    boolean hasTwin =
        pictures.free(
                    new BitSet(), other -> pictures.column(other).equals(pictures.column(element)))
                .length
            > 1;
    return shifts > 0 && !hasTwin && 3 * shifts >= 2L * toggles.length;
  }
}
