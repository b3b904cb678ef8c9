package lcdbits.identify.digits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seven elements taken as the segments a to g, and what they show in each picture. */
public final class Digit {
  /** The element of a segment that is never lit, and so is not known. */
  public static final int NEVER = -1;

  static final int BLANK = -1;
  static final int MINUS = -2;
  static final int OTHER = -3;

  /** Segment a is bit 0. After 0 to 9 come the other 6, 7 and 9, then a blank and a minus. */
  static final int[] SHAPES = {
    0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0x7C, 0x27, 0x67, 0x00, 0x40
  };

  private static final int[] MEANINGS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 6, 7, 9, BLANK, MINUS};

  /** How a digit came to be known. */
  public enum Basis {
    /** Its own patterns fix every segment. */
    SEEN,
    /** It is taken to be wired like another. */
    ALIKE,
    /** Carries give its values, but segments that always go together cannot be told apart. */
    CARRIES,
    /** It is only a minus sign, which changes as the number passes through zero. */
    SIGN,
    /** Something is there, but it cannot be read. */
    UNSETTLED
  }

  final int[] elements;
  final int[] values;
  private final int[] counts = new int[128];
  private final Basis basis;
  private final int numerals;

  Digit(PictureSeries pictures, int[] elements, Basis basis) {
    this.elements = elements.clone();
    this.basis = basis;
    int[] patterns = new int[pictures.rows];
    for (int segment = 0; segment < 7; segment++) {
      int bit = 1 << segment;
      BitSet column = pictures.column(elements[segment]);
      for (int row = column.nextSetBit(0); row >= 0; row = column.nextSetBit(row + 1)) {
        patterns[row] |= bit;
      }
    }
    int[] meanings = new int[128];
    Arrays.fill(meanings, OTHER);
    for (int shape = 0; shape < SHAPES.length; shape++) {
      meanings[SHAPES[shape]] = MEANINGS[shape];
    }
    for (int pattern : patterns) {
      counts[pattern]++;
    }
    // A board has one way of drawing each numeral, so the rarer is a letter or a mistake.
    for (int shape = 10; shape < 13; shape++) {
      int usual = SHAPES[MEANINGS[shape]];
      meanings[counts[usual] >= counts[SHAPES[shape]] ? SHAPES[shape] : usual] = OTHER;
    }
    values = new int[patterns.length];
    for (int row = 0; row < values.length; row++) {
      values[row] = meanings[patterns[row]];
    }
    numerals =
        (int)
            Arrays.stream(SHAPES)
                .filter(shape -> counts[shape] > 0 && meanings[shape] >= 0)
                .count();
  }

  /** What some shapes look like on only the {@code known} segments. */
  static BitSet patterns(int[] shapes, int known) {
    BitSet patterns = new BitSet();
    Arrays.stream(shapes).forEach(shape -> patterns.set(shape & known));
    return patterns;
  }

  /** The same elements, in other pictures. */
  Digit in(PictureSeries pictures) {
    return new Digit(pictures, elements, basis);
  }

  public int element(int segment) {
    return elements[segment];
  }

  public Basis basis() {
    return basis;
  }

  /** Whether its 6 has the top bar. */
  public boolean hasBarredSix() {
    return counts[SHAPES[6]] > counts[SHAPES[10]];
  }

  boolean showsNumeral(int row) {
    return basis != Basis.UNSETTLED && values[row] >= 0;
  }

  int count(int value) {
    return (int) Arrays.stream(values).filter(each -> each == value).count();
  }

  /** How many of the ten numerals it shows. */
  public int numerals() {
    return numerals;
  }

  int changes() {
    return (int)
        IntStream.range(1, values.length).filter(row -> values[row] != values[row - 1]).count();
  }

  int first() {
    return Arrays.stream(elements).filter(element -> element != NEVER).min().orElse(0);
  }

  /**
   * How much the elements look like a digit: the nats saved by describing them together instead of
   * one by one, less a penalty for each pattern that is no numeral.
   */
  double gain(PictureSeries pictures) {
    double apart =
        Arrays.stream(elements)
            .map(element -> pictures.column(element).cardinality())
            .mapToDouble(
                lit ->
                    PictureSeries.information(
                        IntStream.of(lit, pictures.rows - lit), pictures.rows))
            .sum();
    return apart
        - PictureSeries.information(Arrays.stream(counts), pictures.rows)
        - 3.0 * count(OTHER);
  }

  /** Whether each segment's element is equally far from another digit's. */
  boolean isWiredLike(Digit other) {
    return IntStream.range(0, 7)
            .map(segment -> elements[segment] - other.elements[segment])
            .distinct()
            .count()
        == 1;
  }

  /** Whether it nearly always shows what another showed in the picture before. */
  boolean echoes(Digit other) {
    return 20
            * IntStream.range(1, values.length)
                .filter(row -> values[row] != other.values[row - 1])
                .count()
        < changes();
  }

  /** Its wiring moved along by so many elements, unless that meets one that is {@code taken}. */
  Optional<Digit> shifted(PictureSeries pictures, BitSet taken, int by) {
    int[] moved = Arrays.stream(elements).map(element -> element + by).toArray();
    return Arrays.stream(moved)
            .allMatch(
                element -> element >= 0 && element < pictures.elements() && !taken.get(element))
        ? Optional.of(new Digit(pictures, moved, Basis.ALIKE))
        : Optional.empty();
  }

  /** Every place to which its wiring can be moved. */
  Stream<Digit> copies(PictureSeries pictures, BitSet taken) {
    return IntStream.range(-pictures.elements(), pictures.elements())
        .mapToObj(by -> shifted(pictures, taken, by))
        .flatMap(Optional::stream);
  }

  boolean has(int element) {
    return Arrays.stream(elements).anyMatch(own -> own == element);
  }

  void addElementsTo(BitSet taken) {
    Arrays.stream(elements).filter(element -> element != NEVER).forEach(taken::set);
  }
}
