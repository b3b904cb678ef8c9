package lcdbits.identify.digits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the ways of giving a few elements to segments so that every picture is one of some shapes.
 */
final class Assignments {
  private static final int MOST_STEPS = 100_000;

  private final PictureSeries pictures;
  private final int[] shapes;
  private final int[] needed;
  private final int[] chosen = new int[7];
  private final List<Digit> digits = new ArrayList<>();
  private int steps;

  private Assignments(PictureSeries pictures, int[] shapes, int[] needed) {
    this.pictures = pictures;
    this.shapes = shapes;
    this.needed = needed;
  }

  /** Each digit has all the {@code needed} elements, and any of the {@code optional} ones. */
  static List<Digit> of(PictureSeries pictures, int[] shapes, int[] needed, int[] optional) {
    Assignments search = new Assignments(pictures, shapes, needed);
    search.assign(
        0,
        IntStream.concat(IntStream.of(needed), IntStream.of(optional)).boxed().toList(),
        new int[pictures.rows]);
    return search.digits;
  }

  private void assign(int segment, List<Integer> free, int[] patterns) {
    if (Arrays.stream(needed).filter(free::contains).count() > 7 - segment) {
      return;
    }
    if (segment == 7) {
      digits.add(new Digit(pictures, chosen, Digit.Basis.CARRIES));
      return;
    }
    BitSet possible = Digit.patterns(shapes, (2 << segment) - 1);
    Set<BitSet> tried = new HashSet<>();
    for (int element : Stream.concat(free.stream(), Stream.of(Digit.NEVER)).toList()) {
      BitSet column = pictures.column(element);
      if (!tried.add(column) || ++steps > MOST_STEPS) {
        continue;
      }
      int[] next = patterns.clone();
      column.stream().forEach(row -> next[row] |= 1 << segment);
      if (Arrays.stream(next).allMatch(possible::get)) {
        chosen[segment] = element;
        assign(segment + 1, free.stream().filter(other -> other != element).toList(), next);
      }
    }
  }
}
