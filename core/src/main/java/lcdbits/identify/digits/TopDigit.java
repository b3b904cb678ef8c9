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

  TopDigit(Pictures pictures, List<Digit> number, BitSet taken) {
    this.pictures = pictures;
    this.number = number;
    this.taken = taken;
  }

  /** {@code known} has every digit that has been found, whose wiring this one may copy. */
  Optional<Digit> find(List<Digit> known) {
    return neighbour().or(() -> copy(known)).or(this::fromCarries);
  }

  /**
   * Where the last two digits are wired alike, the next is as far on again. It need never change.
   */
  private Optional<Digit> neighbour() {
    if (number.size() < 2 || number.get(0).basis() == Digit.Basis.CARRIES) {
      return Optional.empty();
    }
    int[] left = number.get(0).elements;
    int stride = left[0] - number.get(1).elements[0];
    boolean alike =
        IntStream.range(0, 7)
            .allMatch(segment -> left[segment] - number.get(1).elements[segment] == stride);
    return alike
        ? shifted(number.get(0), stride)
            .filter(
                digit ->
                    leads(digit)
                        && (digit.numerals() == 0 || digit.changes() == 0 || saving(digit) > 0))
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
            .filter(
                digit ->
                    IntStream.of(carrying())
                        .allMatch(
                            element ->
                                IntStream.of(digit.elements).anyMatch(own -> own == element)))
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
            .filter(digit -> saving(digit) > 1)
            .sorted(Comparator.comparingDouble(digit -> -saving(digit)))
            .limit(2)
            .toList();
    return ranked.isEmpty()
            || (ranked.size() > 1 && saving(ranked.get(0)) - saving(ranked.get(1)) < 1)
        ? Optional.empty()
        : Optional.of(ranked.get(0));
  }

  /** The free elements that change when the number wraps round, and hardly ever otherwise. */
  int[] carrying() {
    double[] values = NumberOrder.values(number);
    double half = Math.pow(10, number.size()) / 2;
    return IntStream.range(0, pictures.elements())
        .filter(element -> !taken.get(element) && pictures.changes(element))
        .filter(
            element -> {
              double[] steps =
                  Arrays.stream(pictures.toggles(element))
                      .mapToDouble(row -> Math.abs(values[row] - values[row - 1]))
                      .filter(step -> !Double.isNaN(step))
                      .toArray();
              return steps.length > 0
                  && 4 * Arrays.stream(steps).filter(step -> step > half).count()
                      >= 3L * steps.length;
            })
        .toArray();
  }

  /**
   * Tries each way of giving the carrying elements to segments, with the rest always lit or never.
   */
  private Optional<Digit> fromCarries() {
    int[] carrying = carrying();
    if (carrying.length == 0) {
      return Optional.empty();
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
    int[] steady =
        IntStream.range(0, pictures.elements())
            .filter(element -> !taken.get(element) && pictures.isAlwaysLit(element))
            .toArray();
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
        .or(
            () ->
                Optional.of(
                    new Digit(
                        pictures,
                        IntStream.range(0, 7)
                            .map(i -> i < carrying.length ? carrying[i] : Digit.NEVER)
                            .toArray(),
                        Digit.Basis.UNSETTLED)));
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
