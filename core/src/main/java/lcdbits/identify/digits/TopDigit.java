package lcdbits.identify.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the digit to the left of a number, which shows too few numerals to be found by itself. */
final class TopDigit {
  private static final int MOST_TRIES = 20_000;

  private final Pictures pictures;
  private final List<Digit> number;
  private final BitSet taken;

  /** The free elements that behave as part of the number, and not as icons. */
  private final int[] tied;

  TopDigit(Pictures pictures, List<Digit> number, BitSet taken) {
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
   * Where the last two digits are wired alike, the next is as far on again. It need never change.
   */
  private Optional<Digit> neighbour() {
    return isRegular()
        ? shifted(number.get(0), number.get(0).elements[0] - number.get(1).elements[0])
            .filter(
                digit ->
                    leads(digit)
                        && (digit.changes() == 0
                            || digit.numerals() == 0
                            || Arrays.stream(digit.elements)
                                .anyMatch(
                                    own ->
                                        Arrays.stream(tied).anyMatch(element -> element == own))))
        : Optional.empty();
  }

  private Optional<Digit> copy(List<Digit> known) {
    return best(
        known.stream()
            .filter(digit -> digit.basis() == Digit.Basis.SEEN)
            .flatMap(
                digit ->
                    IntStream.range(-pictures.elements(), pictures.elements())
                        .mapToObj(by -> shifted(digit, by))
                        .flatMap(Optional::stream))
            .filter(digit -> tied.length > 0 && tied.length <= 7 && coversTied(digit))
            .toList());
  }

  private Optional<Digit> shifted(Digit model, int by) {
    int[] elements = Arrays.stream(model.elements).map(element -> element + by).toArray();
    return Arrays.stream(elements)
            .allMatch(
                element -> element >= 0 && element < pictures.elements() && !taken.get(element))
        ? Optional.of(new Digit(pictures, elements, Digit.Basis.ALIKE))
        : Optional.empty();
  }

  /** Whether a digit shows something, and only what could stand in front of the number. */
  private boolean leads(Digit digit) {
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
   * The nats that a digit saves in front of the number. Without it, a carry is a step of nearly the
   * whole range.
   */
  private double saving(Digit digit) {
    List<Digit> longer = new ArrayList<>(number);
    longer.add(0, digit);
    return NumberOrder.roughness(number) - NumberOrder.roughness(longer);
  }

  /** The digit that makes the number smoothest, if no other reading comes close. */
  private Optional<Digit> best(List<Digit> digits) {
    Map<List<Integer>, Digit> readings = new LinkedHashMap<>();
    digits.stream()
        .filter(digit -> digit.changes() > 0 && leads(digit))
        .forEach(
            digit -> readings.putIfAbsent(Arrays.stream(digit.values).boxed().toList(), digit));
    List<Digit> ranked =
        readings.values().stream()
            .filter(digit -> tied.length > 1 || saving(digit) > 1)
            .sorted(Comparator.comparingDouble(digit -> -saving(digit)))
            .limit(2)
            .toList();
    return ranked.isEmpty()
            || (ranked.size() > 1
                && saving(ranked.get(0)) - saving(ranked.get(1)) < NumberOrder.MARGIN)
        ? Optional.empty()
        : Optional.of(ranked.get(0));
  }

  /**
   * An icon changes at any time and by itself. A segment changes with others, or only when the
   * digits to its right wrap round or jump.
   */
  private int[] findTied() {
    double[] values = NumberOrder.values(number);
    double[] steps =
        IntStream.range(0, values.length)
            .mapToDouble(row -> row == 0 ? Double.NaN : Math.abs(values[row] - values[row - 1]))
            .toArray();
    int[] free =
        IntStream.range(0, pictures.elements())
            .filter(element -> !taken.get(element) && pictures.changes(element))
            .toArray();
    int[] together = new int[pictures.rows];
    Arrays.stream(free)
        .flatMap(element -> Arrays.stream(pictures.toggles(element)))
        .forEach(row -> together[row]++);
    return Arrays.stream(free)
        .filter(
            element -> {
              int[] rows = pictures.toggles(element);
              double[] shares =
                  Arrays.stream(rows)
                      .filter(row -> !Double.isNaN(steps[row]))
                      .mapToDouble(
                          row ->
                              (double)
                                      Arrays.stream(steps)
                                          .filter(step -> step >= steps[row])
                                          .count()
                                  / steps.length)
                      .toArray();
              boolean atLongSteps =
                  Arrays.stream(shares).map(share -> -Math.log(share) - 1).sum()
                      > 2.5 * Math.sqrt(shares.length) + 1;
              return atLongSteps
                  || 4 * Arrays.stream(rows).filter(row -> together[row] > 1).count()
                      >= 3L * rows.length;
            })
        .toArray();
  }

  /**
   * Whether the tied elements change more often than the leftmost digit, and so are not to its
   * left.
   */
  boolean hasStrays() {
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
    return tied.length > 7
        || Arrays.stream(tied)
            .allMatch(element -> Arrays.stream(digit.elements).anyMatch(own -> own == element));
  }

  /**
   * Leading zeros are blank, so a digit that shows 0 and is never blank may have a steady one
   * before it.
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
    int[] carrying = tied;
    int[] steady =
        IntStream.range(0, pictures.elements())
            .filter(element -> !taken.get(element) && pictures.isAlwaysLit(element))
            .toArray();
    if (carrying.length == 0) {
      return steadyDigit(steady);
    }
    List<Digit> digits = new ArrayList<>();
    if (carrying.length == 1) { // a half digit, whose 1 is a single element
      digits.add(
          new Digit(
              pictures,
              new int[] {
                Digit.NEVER,
                carrying[0],
                carrying[0],
                Digit.NEVER,
                Digit.NEVER,
                Digit.NEVER,
                Digit.NEVER
              },
              Digit.Basis.CARRIES));
    }
    double[] values = NumberOrder.values(number);
    int[] rows =
        IntStream.range(0, pictures.rows).filter(row -> !Double.isNaN(values[row])).toArray();
    if (carrying.length <= 7) {
      assign(
          new int[7],
          0,
          IntStream.concat(IntStream.of(carrying), IntStream.of(steady)).boxed().toList(),
          carrying,
          rows,
          digits);
    }
    return best(digits)
        .filter(digit -> digit.numerals() > 0)
        .or(() -> Optional.of(unsettled(carrying)));
  }

  private void assign(
      int[] elements,
      int segment,
      List<Integer> free,
      int[] carrying,
      int[] rows,
      List<Digit> digits) {
    if (Arrays.stream(carrying).filter(free::contains).count() > 7 - segment
        || digits.size() > MOST_TRIES
        || !fits(elements, segment, rows)) {
      return;
    } else if (segment == 7) {
      digits.add(new Digit(pictures, elements, Digit.Basis.CARRIES));
      return;
    }
    Set<BitSet> tried = new HashSet<>();
    for (int element : Stream.concat(free.stream(), Stream.of(Digit.NEVER)).toList()) {
      if (tried.add(pictures.column(element))) {
        elements[segment] = element;
        assign(
            elements,
            segment + 1,
            free.stream().filter(other -> other != element).toList(),
            carrying,
            rows,
            digits);
      }
    }
  }

  private boolean fits(int[] elements, int segments, int[] rows) {
    BitSet possible = new BitSet();
    Arrays.stream(Digit.SHAPES).forEach(shape -> possible.set(shape & ((1 << segments) - 1)));
    BitSet[] columns =
        IntStream.range(0, segments)
            .mapToObj(segment -> pictures.column(elements[segment]))
            .toArray(BitSet[]::new);
    return Arrays.stream(rows)
        .allMatch(
            row ->
                possible.get(
                    IntStream.range(0, segments)
                        .map(segment -> columns[segment].get(row) ? 1 << segment : 0)
                        .sum()));
  }
}
