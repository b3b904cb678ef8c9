package lcdbits.identify.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Places a point that moves with the range. When 9.99 becomes 10.0, the digits fall to a tenth, one
 * point goes out, and the one to its right comes on.
 */
final class MovingPoints {
  /** Stands for the point of a whole number, which is not shown. */
  private static final int NONE = -1;

  private final FoundNumbers found;
  private final double[] values;
  private final RangeChanges ranges;

  private MovingPoints(FoundNumbers found) {
    this.found = found;
    ranges = new RangeChanges(found.pictures(), found.digits());
    values = NumberOrder.values(found.digits());
  }

  /**
   * The element of each digit's point; empty unless just one placing fits, and has those that are
   * {@code known}.
   */
  static Map<Integer, Integer> place(FoundNumbers found, Map<Integer, Integer> known) {
    MovingPoints search = new MovingPoints(found);
    int[] lit = search.litPoints();
    Map<Integer, Integer> places = search.relativePlaces(lit);
    int last = found.digits().size() - 1;
    List<Map<Integer, Integer>> fitting = new ArrayList<>();
    for (int first = 0; first <= last && places.size() > 1; first++) {
      Map<Integer, Integer> points = new TreeMap<>();
      for (Map.Entry<Integer, Integer> place : places.entrySet()) {
        points.put(first + place.getValue(), place.getKey());
      }
      boolean distinct = points.size() == places.size();
      points.remove(last, NONE);
      if (distinct
          && points.entrySet().containsAll(known.entrySet())
          && points.entrySet().stream()
              .allMatch(point -> search.canFollow(point.getKey(), point.getValue(), lit))) {
        fitting.add(points);
      }
    }
    return fitting.size() == 1 ? fitting.get(0) : Map.of();
  }

  /** The point that is lit in each row; no rows if two are ever lit together. */
  private int[] litPoints() {
    int[] lit = new int[values.length];
    Arrays.fill(lit, NONE);
    for (int element : found.others().stream().filter(ranges::behavesAsPoint).toArray()) {
      for (int row :
          found.pictures().column(element).stream()
              .filter(each -> !Double.isNaN(values[each]))
              .toArray()) {
        if (lit[row] != NONE) {
          return new int[0];
        }
        lit[row] = element;
      }
    }
    return lit;
  }

  /** How far each point is to the right of the leftmost; empty if the changes of range disagree. */
  private Map<Integer, Integer> relativePlaces(int[] lit) {
    int[] changes =
        IntStream.range(1, lit.length)
            .filter(row -> lit[row] != lit[row - 1] && ranges.shift(row) != 0)
            .toArray();
    Map<Integer, Integer> places = new HashMap<>();
    Arrays.stream(changes).findFirst().ifPresent(row -> places.put(lit[row], 0));
    for (int pass = 0; pass < found.digits().size(); pass++) {
      for (int row : changes) {
        Integer from = places.get(lit[row - 1]);
        Integer to = places.get(lit[row]);
        if (from != null && to != null && to != from + ranges.shift(row)) {
          return Map.of();
        } else if (from != null) {
          places.put(lit[row], from + ranges.shift(row));
        } else if (to != null) {
          places.put(lit[row - 1], to - ranges.shift(row));
        }
      }
    }
    int leftmost = places.values().stream().min(Integer::compare).orElse(0);
    places.replaceAll((element, place) -> place - leftmost);
    return IntStream.range(0, lit.length)
            .allMatch(row -> Double.isNaN(values[row]) || places.containsKey(lit[row]))
        ? places
        : Map.of();
  }

  /** A point has a digit on its right, and a numeral on its left whenever it is lit. */
  private boolean canFollow(int cell, int element, int[] lit) {
    List<Digit> digits = found.digits();
    return element != NONE
        && cell < digits.size() - 1
        && IntStream.range(0, lit.length)
            .noneMatch(row -> lit[row] == element && !digits.get(cell).showsNumeral(row));
  }
}
