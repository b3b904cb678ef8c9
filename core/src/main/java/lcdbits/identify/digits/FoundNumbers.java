package lcdbits.identify.digits;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lcdbits.text.Phrases;

/**
 * The numbers in a series of pictures.
 *
 * @param numbers the digits of each, from the left; none if they could not be found
 * @param others the elements that are lit at times and are in no digit
 * @param doubt why there are no numbers
 */
public record FoundNumbers(
    Pictures pictures, List<List<Digit>> numbers, BitSet others, String doubt) {

  private static final String TOO_FEW =
      "some digits are clear, but others have not shown enough numerals; let every digit run"
          + " through 0 to 9";

  public static FoundNumbers search(Pictures pictures) {
    List<Digit> seen = believable(DigitSearch.find(pictures));
    if (seen.stream().noneMatch(digit -> digit.numerals() == 10)) {
      return new FoundNumbers(pictures, List.of(), new BitSet(), seen.isEmpty() ? "" : TOO_FEW);
    }
    BitSet taken = new BitSet();
    seen.forEach(digit -> Arrays.stream(digit.elements).forEach(taken::set));
    List<List<Digit>> numbers = new ArrayList<>();
    List<List<Digit>> groups = NumberOrder.part(seen);
    for (List<Digit> group : groups) {
      List<Digit> number = new ArrayList<>(NumberOrder.order(group));
      if (number.isEmpty()) {
        return new FoundNumbers(
            pictures,
            List.of(),
            new BitSet(),
            "it has "
                + Phrases.count(seen.size(), "digit")
                + ", but not their order; let the number rise or fall slowly through some carries");
      }
      while (number.get(0).basis() != Digit.Basis.UNSETTLED) {
        TopDigit search = new TopDigit(pictures, number, taken);
        Optional<Digit> top = search.find(seen);
        // Below a digit that cannot be read, one that has not wrapped round may not be its
        // neighbour.
        boolean shaky =
            top.filter(digit -> digit.basis() != Digit.Basis.ALIKE && digit.changes() > 0)
                    .isPresent()
                && number.get(0).numerals() < 10;
        if (groups.size() == 1 && (shaky || search.hasStrays())) {
          return new FoundNumbers(pictures, List.of(), new BitSet(), TOO_FEW);
        } else if (top.isEmpty()
            || (groups.size() > 1 && top.get().basis() == Digit.Basis.UNSETTLED)) {
          break;
        }
        number.add(0, top.get());
        Arrays.stream(top.get().elements)
            .filter(element -> element != Digit.NEVER)
            .forEach(taken::set);
      }
      findSign(pictures, number, taken);
      numbers.add(number);
    }
    BitSet others = new BitSet();
    IntStream.range(0, pictures.elements())
        .filter(element -> !taken.get(element) && !pictures.column(element).isEmpty())
        .forEach(others::set);
    return hidesADigit(pictures, others)
        ? new FoundNumbers(pictures, List.of(), others, TOO_FEW)
        : new FoundNumbers(pictures, numbers, others, "");
  }

  /** Icons come and go by themselves, but the segments of a digit change together. */
  private static boolean hidesADigit(Pictures pictures, BitSet others) {
    int[] together = new int[pictures.rows];
    others.stream()
        .forEach(
            element -> Arrays.stream(pictures.toggles(element)).forEach(row -> together[row]++));
    long several = Arrays.stream(together).filter(count -> count >= 3).count();
    return several > 0 && 3 * several > Arrays.stream(together).filter(count -> count > 0).count();
  }

  /** A sign of its own changes several times, and only as the number passes through zero. */
  private static void findSign(Pictures pictures, List<Digit> number, BitSet taken) {
    double[] values = NumberOrder.values(number);
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
            .filter(step -> !Double.isNaN(step))
            .sorted()
            .toArray();
    for (int element = 0; element < pictures.elements() && steps.length > 0; element++) {
      double[] sizes =
          Arrays.stream(pictures.toggles(element))
              .mapToDouble(row -> values[row] + values[row - 1])
              .filter(size -> !Double.isNaN(size))
              .toArray();
      double largest = Arrays.stream(sizes).max().orElse(Double.MAX_VALUE);
      double chance =
          Math.pow(
              (double) Arrays.stream(sorted).filter(value -> value <= largest).count()
                  / sorted.length,
              sizes.length);
      if (!taken.get(element) && largest <= steps[steps.length - 1] && chance < 1e-3) {
        number.add(
            0,
            new Digit(
                pictures,
                new int[] {
                  Digit.NEVER,
                  Digit.NEVER,
                  Digit.NEVER,
                  Digit.NEVER,
                  Digit.NEVER,
                  Digit.NEVER,
                  element
                },
                Digit.Basis.CARRIES));
        taken.set(element);
        return;
      }
    }
  }

  /** The digits of all the numbers, from the left. */
  public List<Digit> digits() {
    return numbers.stream().flatMap(List::stream).toList();
  }

  public long settledDigits() {
    return digits().stream().filter(digit -> digit.basis() != Digit.Basis.UNSETTLED).count();
  }

  public boolean isSettled() {
    return settledDigits() == digits().size();
  }

  /** The share of the pictures in which some digit is no numeral, blank or minus. */
  public long illegiblePercent() {
    List<Digit> digits = digits();
    return 100
        * IntStream.range(0, pictures.rows)
            .filter(row -> digits.stream().anyMatch(digit -> digit.values[row] == Digit.OTHER))
            .count()
        / pictures.rows;
  }

  /** Whether a digit only repeats another a picture later, as in a register that is too long. */
  public boolean hasEcho() {
    List<Digit> full = digits().stream().filter(digit -> digit.numerals() == 10).toList();
    return full.stream()
        .anyMatch(
            early -> full.stream().anyMatch(late -> !late.equals(early) && late.echoes(early)));
  }

  /** The numerals of a picture, as far as they are settled. */
  public String numerals(int row) {
    return digits().stream()
        .filter(digit -> digit.showsNumeral(row))
        .map(digit -> Integer.toString(digit.values[row]))
        .collect(joining());
  }

  /**
   * Chance can make eight or nine numerals out of the segments of two digits. So a digit that lacks
   * some must be wired like one that shows more, or else have nine and no misfit that the others do
   * not share.
   */
  private static List<Digit> believable(List<Digit> digits) {
    return digits.stream()
        .filter(
            digit ->
                digit.numerals() == 10
                    || digits.stream()
                        .anyMatch(other -> !other.equals(digit) && other.isWiredLike(digit))
                    || (digit.numerals() == 9
                        && IntStream.range(0, digit.values.length)
                            .noneMatch(
                                row ->
                                    digit.values[row] == Digit.OTHER
                                        && digits.stream()
                                                .filter(other -> other.values[row] >= 0)
                                                .count()
                                            == digits.size() - 1L
                                        && digits.size() > 1)))
        .toList();
  }
}
