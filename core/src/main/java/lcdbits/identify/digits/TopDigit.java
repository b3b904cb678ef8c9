package lcdbits.identify.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the digit to the left of a number, which shows too few numerals to be found by itself. */
final class TopDigit {

  private final PictureSeries pictures;
  private final List<Digit> number;
  private final BitSet taken;
  private final boolean alone;

  /** The free elements that behave as part of the number, and not as icons. */
  private final int[] tied;

  /** {@code alone} says that the glass has no other number, to which an element could belong. */
  TopDigit(PictureSeries pictures, List<Digit> number, BitSet taken, boolean alone) {
    this.alone = alone;
    this.pictures = pictures;
    this.number = number;
    this.taken = taken;
    tied = findTied();
  }

  /** {@code known} has every digit that has been found, whose wiring this one may copy. */
  Optional<Digit> find(List<Digit> known) {
    return neighbour().or(() -> copy(known)).or(this::fromCarries);
  }

  /**
   * If the two leftmost digits are wired alike, tries the same wiring moved along once more. This
   * finds even a digit that never changes.
   */
  private Optional<Digit> neighbour() {
    return isRegular()
        ? number
            .get(0)
            .shifted(pictures, taken, number.get(0).elements[0] - number.get(1).elements[0])
            .filter(
                digit ->
                    canLead(digit)
                        && (digit.changes() == 0
                            || digit.numerals() == 0
                            || Arrays.stream(tied).anyMatch(digit::has)))
        : Optional.empty();
  }

  private Optional<Digit> copy(List<Digit> known) {
    return best(
        known.stream()
            .filter(digit -> digit.basis() == Digit.Basis.SEEN)
            .flatMap(digit -> digit.copies(pictures, taken))
            .filter(digit -> tied.length > 0 && tied.length <= 7 && coversTied(digit))
            .toList());
  }

  /** Whether a digit shows something, and only what could stand in front of the number. */
  private boolean canLead(Digit digit) {
    double[] values = NumberOrder.values(number);
    long wrong =
        IntStream.range(0, pictures.rows)
            .filter(
                row ->
                    !Double.isNaN(values[row])
                        && (digit.values[row] == Digit.OTHER
                            || (digit.values[row] >= 0 && number.get(0).values[row] < 0)))
            .count();
    return wrong <= pictures.rows / 100 && digit.count(Digit.BLANK) < pictures.rows;
  }

  /**
   * Chooses the digit that makes the number smoothest. While a digit is missing, each carry into it
   * looks like a jump across nearly the whole range.
   */
  private Optional<Digit> best(List<Digit> digits) {
    double without = NumberOrder.roughness(number);
    return NumberOrder.smoothest(
        digits.stream()
            .filter(digit -> digit.changes() > 0 && canLead(digit))
            .filter(digit -> tied.length > 1 || NumberOrder.roughness(longer(digit)) < without - 1)
            .toList(),
        this::longer);
  }

  private List<Digit> longer(Digit digit) {
    return Stream.concat(Stream.of(digit), number.stream()).toList();
  }

  /**
   * An icon changes at any time and by itself. A segment changes with others, or only when the
   * digits to its right wrap round or jump.
   */
  private int[] findTied() {
    double[] steps = NumberOrder.steps(NumberOrder.values(number));
    RangeChanges ranges = new RangeChanges(pictures, number);
    int[] free =
        pictures.free(
            taken, element -> pictures.changes(element) && !ranges.behavesAsPoint(element));
    int[] together = pictures.togglesPerRow(free);
    return Arrays.stream(free)
        .filter(
            element ->
                changesAtLongSteps(element, steps)
                    || (alone && changesWithOthers(element, together)))
        .toArray();
  }

  /** Whether the number's steps are unusually long in the pictures where an element changes. */
  private boolean changesAtLongSteps(int element, double[] steps) {
    // For each change, the share of all the steps that are at least as long as the one there.
    double[] shares =
        Arrays.stream(pictures.toggles(element))
            .filter(row -> !Double.isNaN(steps[row]))
            .mapToDouble(
                row ->
                    (double) Arrays.stream(steps).filter(step -> step >= steps[row]).count()
                        / steps.length)
            .toArray();
    // By chance alone, each term would have a mean of 0 and a standard deviation of 1.
    return Arrays.stream(shares).map(share -> -Math.log(share) - 1).sum()
        > 2.5 * Math.sqrt(shares.length) + 1;
  }

  /** Whether another element changes too in at least three quarters of an element's changes. */
  private boolean changesWithOthers(int element, int[] togglesPerRow) {
    int[] rows = pictures.toggles(element);
    return 4 * Arrays.stream(rows).filter(row -> togglesPerRow[row] > 1).count()
        >= 3L * rows.length;
  }

  /**
   * Whether the tied elements are too many, or change too often, to be digits further to the left.
   */
  boolean hasUnplacedElements() {
    double[] values = NumberOrder.values(number);
    long changes =
        Arrays.stream(tied)
            .flatMap(element -> Arrays.stream(pictures.toggles(element)))
            .distinct()
            .filter(row -> !Double.isNaN(values[row] + values[row - 1]))
            .count();
    return tied.length > 14 || changes > Math.max(1, number.get(0).changes());
  }

  private boolean coversTied(Digit digit) {
    return tied.length > 7 || Arrays.stream(tied).allMatch(digit::has);
  }

  /**
   * Leading zeros are usually blank. So if the leftmost digit shows 0 and is hardly ever blank, the
   * elements that are always lit may be a digit in front of it.
   */
  private Optional<Digit> steadyDigit(int[] steady) {
    Digit left = number.get(0);
    return steady.length >= 2
            && steady.length <= 12
            && left.count(0) > 0
            && left.count(Digit.BLANK) <= left.count(Digit.OTHER) + pictures.rows / 20
            && !isRegular()
        ? Optional.of(unsettled(steady))
        : Optional.empty();
  }

  private Digit unsettled(int[] elements) {
    return new Digit(
        pictures,
        IntStream.range(0, 7).map(i -> i < elements.length ? elements[i] : Digit.NEVER).toArray(),
        Digit.Basis.UNSETTLED);
  }

  /** Whether the two leftmost digits are wired alike. */
  private boolean isRegular() {
    return number.size() > 1
        && number.get(0).basis() != Digit.Basis.CARRIES
        && number.get(0).isWiredLike(number.get(1));
  }

  /**
   * Tries each way of giving the carrying elements to segments, with the rest always lit or never.
   */
  private Optional<Digit> fromCarries() {

    int[] steady = pictures.free(taken, pictures::isAlwaysLit);
    if (tied.length == 0) {
      return alone ? steadyDigit(steady) : Optional.empty();
    }
    List<Digit> digits = new ArrayList<>();
    if (tied.length == 1) { // a half digit, whose 1 is a single element
      digits.add(
          new Digit(
              pictures,
              new int[] {
                Digit.NEVER, tied[0], tied[0], Digit.NEVER, Digit.NEVER, Digit.NEVER, Digit.NEVER
              },
              Digit.Basis.CARRIES));
    }
    if (tied.length <= 7) {
      digits.addAll(Assignments.of(pictures, Digit.SHAPES, tied, steady));
    }
    return best(digits)
        .filter(digit -> digit.numerals() > 0 && countsInOrder(digit))
        .or(() -> Optional.of(unsettled(tied)));
  }

  /**
   * Whether a digit skips no numeral within its range, and shows a minus only next to small
   * numbers.
   */
  private static boolean countsInOrder(Digit digit) {
    IntSummaryStatistics shown =
        Arrays.stream(digit.values).filter(value -> value > 0).distinct().summaryStatistics();
    return (shown.getCount() == 0 || shown.getMax() - shown.getMin() < shown.getCount())
        && IntStream.range(1, digit.values.length)
            .noneMatch(
                row ->
                    Math.min(digit.values[row - 1], digit.values[row]) == Digit.MINUS
                        && Math.max(digit.values[row - 1], digit.values[row]) > 1);
  }
}
