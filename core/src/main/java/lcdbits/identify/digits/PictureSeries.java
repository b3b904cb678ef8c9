package lcdbits.identify.digits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A series of pictures, kept as the rows in which each element is lit. */
public final class PictureSeries {
  final int rows;
  private final BitSet[] columns;

  /** With {@code inverted}, the elements that are off count as lit. */
  public PictureSeries(List<BitSet> pictures, int elements, boolean inverted) {
    rows = pictures.size();
    columns = new BitSet[elements];
    Arrays.setAll(columns, unused -> new BitSet());
    for (int row = 0; row < rows; row++) {
      BitSet picture = pictures.get(row);
      for (int element = picture.nextSetBit(0);
          element >= 0;
          element = picture.nextSetBit(element + 1)) {
        columns[element].set(row);
      }
    }
    if (inverted) {
      Arrays.stream(columns).forEach(column -> column.flip(0, rows));
    }
  }

  public int elements() {
    return columns.length;
  }

  /** The rows in which an element is lit. Not to be changed. */
  public BitSet column(int element) {
    return element == Digit.NEVER ? new BitSet() : columns[element];
  }

  public boolean changes(int element) {
    return !columns[element].isEmpty() && !isAlwaysLit(element);
  }

  public boolean isAlwaysLit(int element) {
    return columns[element].cardinality() == rows;
  }

  /** The rows that differ from the one before in an element. */
  int[] toggles(int element) {
    return IntStream.range(1, rows)
        .filter(row -> columns[element].get(row) != columns[element].get(row - 1))
        .toArray();
  }

  /** For each row, how many of some elements change in it. */
  int[] togglesPerRow(int[] elements) {
    int[] counts = new int[rows];
    Arrays.stream(elements)
        .flatMap(element -> Arrays.stream(toggles(element)))
        .forEach(row -> counts[row]++);
    return counts;
  }

  /** The nats that it takes to write down a series in which each value comes so often. */
  static double information(IntStream counts, int total) {
    return counts
        .filter(count -> count > 0)
        .mapToDouble(count -> -count * Math.log((double) count / total))
        .sum();
  }

  /** The different series that the changing elements make, whichever element makes which. */
  public Set<BitSet> histories() {
    return IntStream.range(0, columns.length)
        .filter(this::changes)
        .mapToObj(this::column)
        .collect(Collectors.toSet());
  }

  /** Only some of the rows. */
  PictureSeries only(IntPredicate wanted) {
    List<BitSet> kept =
        IntStream.range(0, rows)
            .filter(wanted)
            .mapToObj(
                row -> {
                  BitSet picture = new BitSet();
                  IntStream.range(0, columns.length)
                      .filter(element -> columns[element].get(row))
                      .forEach(picture::set);
                  return picture;
                })
            .toList();
    return new PictureSeries(kept, columns.length, false);
  }

  /** The elements that are not {@code taken}, and pass a test. */
  int[] free(BitSet taken, IntPredicate wanted) {
    return IntStream.range(0, columns.length)
        .filter(element -> !taken.get(element) && wanted.test(element))
        .toArray();
  }
}
