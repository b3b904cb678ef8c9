package lcdbits.identify.digits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a minus sign that is no part of a digit. It changes only as the number passes through zero.
 */
final class MinusSign {
  /** The most that the chance may be that an icon would change only so near to zero. */
  private static final double CHANCE = 0.004;

  private MinusSign() {}

  static Optional<Digit> find(PictureSeries pictures, List<Digit> number, BitSet taken) {
    double[] values = NumberOrder.values(number);
    // How far the number would have moved in each picture, had it changed its sign there.
    double[] crossings =
        IntStream.range(0, values.length)
            .mapToDouble(row -> row == 0 ? Double.NaN : values[row] + values[row - 1])
            .toArray();
    double longestStep =
        Arrays.stream(NumberOrder.steps(values))
            .filter(step -> !Double.isNaN(step))
            .max()
            .orElse(0);
    int[] signs =
        pictures.free(
            taken,
            element -> {
              double[] sizes =
                  Arrays.stream(pictures.toggles(element))
                      .mapToDouble(row -> crossings[row])
                      .filter(size -> !Double.isNaN(size))
                      .toArray();
              double largest = Arrays.stream(sizes).max().orElse(Double.MAX_VALUE);
              double share =
                  (double) Arrays.stream(crossings).filter(size -> size <= largest).count()
                      / crossings.length;
              // A scale's zero icon also changes near zero, but is mostly lit when the number is 0.
              long zeros =
                  pictures.column(element).stream().filter(row -> values[row] == 0).count();
              return largest <= 2 * longestStep
                  && Math.pow(share, sizes.length) < CHANCE
                  && 4 * zeros < pictures.column(element).cardinality();
            });
    if (signs.length != 1 || number.get(0).basis() == Digit.Basis.UNSETTLED) {
      return Optional.empty();
    }
    int[] segments = new int[7];
    Arrays.fill(segments, Digit.NEVER);
    segments[6] = signs[0];
    return Optional.of(new Digit(pictures, segments, Digit.Basis.SIGN));
  }
}
