package lcdbits.identify.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lcdbits.text.Phrases;

/** Builds whole numbers round the digits that are clear. */
final class NumberSearch {
  private static final String TOO_FEW =
      "some digits are clear, but others have not shown enough numerals; let the number move"
          + " further, so that each digit shows all that it can";

  /** Without the pictures that are words, in which the rules of numbers do not hold. */
  private final PictureSeries pictures;

  private final List<Digit> seen;
  private final BitSet taken = new BitSet();
  private final List<List<Digit>> numbers = new ArrayList<>();

  private NumberSearch(PictureSeries all, List<Digit> clear) {
    pictures =
        all.only(
            row ->
                clear.stream().anyMatch(digit -> digit.values[row] >= 0)
                    && clear.stream().noneMatch(digit -> digit.values[row] == Digit.OTHER));
    seen = clear.stream().map(digit -> digit.in(pictures)).toList();
    seen.forEach(digit -> digit.addElementsTo(taken));
  }

  static FoundNumbers run(PictureSeries pictures) {
    List<Digit> clear = believable(DigitSearch.find(pictures));
    if (clear.stream().noneMatch(digit -> digit.numerals() == 10)) {
      return new FoundNumbers(
          pictures, List.of(), new BitSet(), clear.size(), clear.isEmpty() ? "" : TOO_FEW);
    }
    NumberSearch search = new NumberSearch(pictures, clear);
    String doubt = search.build();
    BitSet others = new BitSet();
    Arrays.stream(pictures.free(search.taken, element -> !pictures.column(element).isEmpty()))
        .forEach(others::set);
    return new FoundNumbers(
        pictures,
        doubt.isEmpty()
            ? search.numbers.stream()
                .map(number -> number.stream().map(digit -> digit.in(pictures)).toList())
                .toList()
            : List.of(),
        others,
        clear.size(),
        doubt);
  }

  /** Returns why the numbers cannot be trusted, or nothing. */
  private String build() {
    List<List<Digit>> groups = NumberOrder.splitIntoNumbers(seen);
    for (List<Digit> group : groups) {
      List<Digit> number = new ArrayList<>(NumberOrder.order(group));
      if (number.isEmpty()) {
        return "it has "
            + Phrases.count(seen.size(), "digit")
            + ", but not their order; let the number rise or fall slowly through some carries";
      }
      numbers.add(number);
    }
    List.copyOf(numbers).stream().filter(number -> number.size() == 1).forEach(this::joinByWiring);
    boolean alone = numbers.size() == 1;
    if (alone) {
      LastDigit.find(pictures, numbers.get(0), taken)
          .ifPresent(
              last -> {
                numbers.get(0).add(last);
                last.addElementsTo(taken);
              });
    }
    for (List<Digit> number : numbers) {
      if ((alone || number.size() > 1) && !addTopDigits(number, alone)) {
        return TOO_FEW;
      }
    }
    for (List<Digit> number : numbers) {
      MinusSign.find(pictures, number, taken)
          .ifPresent(
              sign -> {
                number.add(0, sign);
                sign.addElementsTo(taken);
              });
    }
    return hidesADigit() ? TOO_FEW : "";
  }

  /** A last digit that jitters makes no carries, but the wiring may show where it belongs. */
  private void joinByWiring(List<Digit> lone) {
    Digit digit = lone.get(0);
    for (List<Digit> number : numbers) {
      Digit last = number.get(number.size() - 1);
      Digit before = number.get(Math.max(0, number.size() - 2));
      if (!last.equals(before)
          && digit.changes() >= last.changes()
          && last.isWiredLike(before)
          && digit.isWiredLike(last)
          && digit.first() - last.first() == last.first() - before.first()) {
        number.add(digit);
        numbers.remove(lone);
        return;
      }
    }
  }

  /** False if something changes that can be neither an icon nor a digit on the left. */
  private boolean addTopDigits(List<Digit> number, boolean alone) {
    while (number.get(0).basis() != Digit.Basis.UNSETTLED) {
      TopDigit search = new TopDigit(pictures, number, taken, alone);
      Optional<Digit> top = search.find(seen);
      // Until the leftmost digit has shown all ten numerals, a new digit that changes need not be
      // the very next one, unless its wiring says so.
      boolean shaky =
          top.filter(digit -> digit.basis() != Digit.Basis.ALIKE && digit.changes() > 0).isPresent()
              && number.get(0).numerals() < 10;
      if (shaky || search.hasUnplacedElements()) {
        return false;
      } else if (top.isEmpty()) {
        break;
      }
      number.add(0, top.get());
      top.get().addElementsTo(taken);
    }
    return true;
  }

  /**
   * Whether the leftover elements seem to hold a digit: they often change several at once, which
   * icons do not.
   */
  private boolean hidesADigit() {
    RangeChanges ranges = new RangeChanges(pictures, numbers.get(0));
    int[] together =
        pictures.togglesPerRow(pictures.free(taken, element -> !ranges.behavesAsPoint(element)));
    long several = Arrays.stream(together).filter(count -> count >= 3).count();
    return several > 0 && 3 * several > Arrays.stream(together).filter(count -> count > 0).count();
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
