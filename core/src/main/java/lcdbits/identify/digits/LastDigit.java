package lcdbits.identify.digits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the last digit of a number that moves in steps of two or five, as a scale's does. */
final class LastDigit {
  private static final int[] FIVES = {0x3F, 0x6D};
  private static final int[] EVENS = {0x3F, 0x5B, 0x66, 0x7D, 0x7C, 0x7F};

  private LastDigit() {}

  /** Prefers a digit that is wired like its neighbour. */
  static Optional<Digit> find(PictureSeries pictures, List<Digit> number, BitSet taken) {
    Digit tens = number.get(number.size() - 1);
    Predicate<Digit> steps = digit -> isStepping(digit) && 3 * digit.changes() >= tens.changes();
    List<Digit> alike = tens.copies(pictures, taken).filter(steps).toList();
    if (alike.size() == 1) {
      return Optional.of(alike.get(0));
    }
    int[] free =
        pictures.free(
            taken,
            element ->
                pictures.isAlwaysLit(element)
                    || 10 * pictures.toggles(element).length >= tens.changes());
    List<Digit> digits =
        Stream.of(FIVES, EVENS)
            .flatMap(shapes -> Assignments.of(pictures, shapes, new int[0], free).stream())
            .filter(steps)
            .toList();
    return NumberOrder.smoothest(
        digits, digit -> Stream.concat(number.stream(), Stream.of(digit)).toList());
  }

  private static boolean isStepping(Digit digit) {
    return Stream.of(2, 5)
        .anyMatch(
            step ->
                digit.numerals() == 10 / step
                    && Arrays.stream(digit.values)
                        .allMatch(value -> value >= 0 && value % step == 0));
  }
}
