package lcdbits.identify.digits;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The numbers in a series of pictures.
 *
 * @param numbers the digits of each, from the left; none if they could not be found
 * @param others the elements that are lit at times and are in no digit
 * @param clearDigits how many digits their own patterns fix, even if they make no number
 * @param doubt why there are no numbers
 */
public record FoundNumbers(
    PictureSeries pictures,
    List<List<Digit>> numbers,
    BitSet others,
    int clearDigits,
    String doubt) {

  public static FoundNumbers search(PictureSeries pictures) {
    return NumberSearch.run(pictures);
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
}
