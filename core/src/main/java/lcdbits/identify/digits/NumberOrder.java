package lcdbits.identify.digits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts digits in order, and splits them into numbers, by how smoothly the numbers then move. */
final class NumberOrder {
  /** The nats by which an order must beat the next best. */
  private static final double MARGIN = 6;

  /** The score of {@link #carries} that joins two digits into one number. */
  private static final double LINK = 3;

  /** The score that is enough for a digit that is left over, if only one number reaches it. */
  private static final double WEAK_LINK = 2.2;

  private NumberOrder() {}

  /** The number in each picture, or NaN for a word. */
  static double[] values(List<Digit> digits) {
    double[] values = new double[digits.get(0).values.length];
    for (int row = 0; row < values.length; row++) {
      boolean any = false;
      for (Digit digit : digits) {
        any |= digit.values[row] >= 0;
        values[row] =
            digit.values[row] == Digit.OTHER
                ? Double.NaN
                : 10 * values[row] + Math.max(0, digit.values[row]);
      }
      values[row] = any ? values[row] : Double.NaN;
    }
    return values;
  }

  /** How far a number has moved in each picture; NaN for the first, and beside a word. */
  static double[] steps(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(row -> row == 0 ? Double.NaN : Math.abs(values[row] - values[row - 1]))
        .toArray();
  }

  /**
   * How jumpy a number is, in nats: the log of each step, plus a penalty for each blank after a
   * numeral.
   */
  static double roughness(List<Digit> digits) {
    double[] values = values(digits);
    double cost = 0;
    for (int row = 0; row < values.length; row++) {
      double step = row == 0 ? 0 : Math.abs(values[row] - values[row - 1]);
      cost += Double.isNaN(step) ? 0 : Math.log1p(step);
      for (int i = 1; i < digits.size() && !Double.isNaN(values[row]); i++) {
        cost += digits.get(i - 1).values[row] >= 0 && digits.get(i).values[row] < 0 ? 3 : 0;
      }
    }
    return cost;
  }

  /** The smoothest order, the leftmost first; empty if another is nearly as good. */
  static List<Digit> order(List<Digit> digits) {
    List<Digit> best = digits.stream().sorted(Comparator.comparingInt(Digit::changes)).toList();
    while (best.size() > 1) {
      List<Digit> start = best;
      List<Digit> rival =
          IntStream.range(1, start.size())
              .mapToObj(i -> swapped(start, i))
              .min(Comparator.comparingDouble(NumberOrder::roughness))
              .orElseThrow();
      double lead = roughness(rival) - roughness(best);
      if (lead >= 0) {
        return lead >= MARGIN ? best : List.of();
      }
      best = rival;
    }
    return best;
  }

  /** The digit that makes a number smoothest, unless one that reads otherwise comes close. */
  static Optional<Digit> smoothest(List<Digit> digits, Function<Digit, List<Digit>> number) {
    record Scored(Digit digit, double roughness) {}
    Map<List<Integer>, Digit> readings = new LinkedHashMap<>();
    digits.forEach(
        digit -> readings.putIfAbsent(Arrays.stream(digit.values).boxed().toList(), digit));
    List<Scored> ranked =
        readings.values().stream()
            .map(digit -> new Scored(digit, roughness(number.apply(digit))))
            .sorted(Comparator.comparingDouble(Scored::roughness))
            .limit(2)
            .toList();
    return ranked.size() > 1 && ranked.get(1).roughness() - ranked.get(0).roughness() < MARGIN
        ? Optional.empty()
        : ranked.stream().findFirst().map(Scored::digit);
  }

  private static List<Digit> swapped(List<Digit> digits, int index) {
    List<Digit> swapped = new ArrayList<>(digits);
    Collections.swap(swapped, index - 1, index);
    return swapped;
  }

  /**
   * How surely one digit steps up as the other falls, and down as it rises, in standard deviations.
   */
  static double carries(Digit higher, Digit lower) {
    // A digit that mostly falls anyway would seem to carry into any that rises.
    double drift =
        IntStream.range(1, lower.values.length)
            .map(row -> Integer.signum(lower.values[row - 1] - lower.values[row]))
            .average()
            .orElse(0);
    double balance = 0;
    int count = 0;
    for (int row = 1; row < higher.values.length; row++) {
      int step =
          Math.floorMod(Math.max(0, higher.values[row]) - Math.max(0, higher.values[row - 1]), 10);
      if ((step == 1 || step == 9)
          && higher.values[row] != Digit.OTHER
          && higher.values[row - 1] != Digit.OTHER) {
        count++;
        balance +=
            (step == 1 ? 1 : -1)
                * (Integer.signum(lower.values[row - 1] - lower.values[row]) - drift);
      }
    }
    return count == 0 ? 0 : balance / Math.sqrt(count);
  }

  /**
   * The digits of each number. They are taken as one number, unless carries link them into two or
   * more groups that move independently.
   */
  static List<List<Digit>> splitIntoNumbers(List<Digit> digits) {
    List<List<Digit>> groups = new ArrayList<>();
    for (Digit digit : digits) {
      List<List<Digit>> linked =
          groups.stream().filter(group -> link(group, digit) >= LINK).toList();
      groups.removeAll(linked);
      groups.add(
          new ArrayList<>(
              Stream.concat(linked.stream().flatMap(List::stream), Stream.of(digit)).toList()));
    }
    List<List<Digit>> numbers =
        groups.stream()
            .filter(group -> group.size() > 1)
            .sorted(Comparator.comparingInt(group -> group.get(0).first()))
            .toList();
    if (numbers.size() < 2
        || numbers.stream()
            .allMatch(
                one ->
                    numbers.stream()
                        .anyMatch(
                            other ->
                                !one.equals(other)
                                    && (jumpsWith(one, other) || jumpsWith(other, one))))) {
      return List.of(digits);
    }
    List<List<Digit>> all = new ArrayList<>(numbers);
    for (List<Digit> alone : groups.stream().filter(group -> group.size() == 1).toList()) {
      List<List<Digit>> linked =
          numbers.stream().filter(number -> link(number, alone.get(0)) >= WEAK_LINK).toList();
      if (linked.size() == 1) {
        linked.get(0).add(alone.get(0));
      } else {
        all.add(alone);
      }
    }
    return all;
  }

  private static double link(List<Digit> group, Digit digit) {
    return group.stream()
        .mapToDouble(other -> Math.max(carries(other, digit), carries(digit, other)))
        .max()
        .orElse(0);
  }

  /**
   * Whether some digits take far longer steps when others change, as the low digits of one number
   * do.
   */
  private static boolean jumpsWith(List<Digit> low, List<Digit> high) {
    double[] lows = values(low.stream().sorted(Comparator.comparingInt(Digit::changes)).toList());
    double[] highs = values(high);
    Map<Boolean, DoubleSummaryStatistics> steps =
        IntStream.range(1, lows.length)
            .filter(row -> !Double.isNaN(lows[row] + lows[row - 1] + highs[row] + highs[row - 1]))
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    row -> highs[row] != highs[row - 1],
                    Collectors.summarizingDouble(
                        row -> Math.log1p(Math.abs(lows[row] - lows[row - 1])))));
    DoubleSummaryStatistics steady = requireNonNull(steps.get(false));
    return steady.getCount() >= 3
        && requireNonNull(steps.get(true)).getAverage() > steady.getAverage() + 1;
  }
}
