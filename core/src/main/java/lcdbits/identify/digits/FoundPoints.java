package lcdbits.identify.digits;

import java.util.List;
import java.util.Map;

/**
 * The decimal points of the numbers that were found.
 *
 * @param elements the element of the point after each digit that has one, from digit 0 at the left
 * @param assumed whether they were placed from the changes of range alone, with no label
 */
public record FoundPoints(Map<Integer, Integer> elements, boolean assumed) {
  /**
   * Places the points. {@code labels} are texts that the glass showed, and outrank changes of
   * range.
   */
  public static FoundPoints of(FoundNumbers found, List<String> labels) {
    Map<Integer, Integer> labelled = LabelledPoints.place(found, labels);
    Map<Integer, Integer> moving =
        found.numbers().size() == 1 && found.isSettled()
            ? MovingPoints.place(found, labelled)
            : Map.of();
    boolean labelsShowNoPoint = !labels.isEmpty() && labelled.isEmpty();
    return moving.isEmpty() || labelsShowNoPoint
        ? new FoundPoints(labelled, false)
        : new FoundPoints(moving, labelled.isEmpty());
  }
}
