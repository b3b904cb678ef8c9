package lcdbits.identify.digits;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;

/** Places decimal points from a few texts that the glass showed at some time in the capture. */
final class LabelledPoints {
  /** An icon's name, which may itself hold digits and full stops, as {@code [FP1.BP2]} does. */
  private static final Pattern ICON = Pattern.compile("\\[[^\\[\\]]*]");

  private LabelledPoints() {}

  /**
   * The element of the point after each digit that has one. The digits count from 0 at the left.
   *
   * @throws InputException if no picture shows a text, or no element can be its point
   */
  static Map<Integer, Integer> place(FoundNumbers found, List<String> texts) {
    List<Digit> digits = found.digits();
    Map<Integer, BitSet> withPoint = new TreeMap<>();
    BitSet labelled = new BitSet();
    for (String label : texts) {
      String text = ICON.matcher(label).replaceAll("");
      String numerals = text.replaceAll("\\D", "");
      int[] rows =
          IntStream.range(0, found.pictures().rows)
              .filter(row -> found.numerals(row).equals(numerals))
              .toArray();
      if (rows.length == 0 || numerals.isEmpty()) {
        throw new InputException(
            "no picture of the capture has the digits of " + Phrases.quote(label));
      }
      for (int row : rows) {
        labelled.set(row);
        int[] shown =
            IntStream.range(0, digits.size())
                .filter(cell -> digits.get(cell).showsNumeral(row))
                .toArray();
        for (int at = text.indexOf('.'); at >= 0; at = text.indexOf('.', at + 1)) {
          int before = text.substring(0, at).replaceAll("\\D", "").length();
          withPoint
              .computeIfAbsent(
                  before > 0 ? shown[before - 1] : shown[0] - 1, unused -> new BitSet())
              .set(row);
        }
      }
    }
    Map<Integer, Integer> points = new TreeMap<>();
    withPoint.forEach(
        (cell, rows) -> points.put(cell, element(found, cell, rows, labelled, points.values())));
    return points;
  }

  /**
   * The element that is lit in exactly those labelled pictures that have this point. One that is
   * always lit is preferred, and of those the nearest to the digit's own.
   */
  private static int element(
      FoundNumbers found, int cell, BitSet rows, BitSet labelled, Collection<Integer> used) {
    PictureSeries pictures = found.pictures();
    List<Integer> fitting =
        found.others().stream()
            .filter(
                element ->
                    cell >= 0
                        && !used.contains(element)
                        && labelled.stream()
                            .allMatch(row -> pictures.column(element).get(row) == rows.get(row)))
            .boxed()
            .toList();
    List<Integer> steady = fitting.stream().filter(pictures::isAlwaysLit).toList();
    if (steady.isEmpty() && fitting.size() != 1) {
      throw new InputException(
          "%s the point of cell %s%s",
          fitting.isEmpty() ? "no output can be" : "several outputs could be",
          cell + 1,
          fitting.isEmpty() ? "" : "; add a label or two");
    }
    int near = found.digits().get(cell).first() + 4;
    return Collections.min(
        steady.isEmpty() ? fitting : steady,
        Comparator.comparingInt(element -> Math.abs(element - near)));
  }
}
