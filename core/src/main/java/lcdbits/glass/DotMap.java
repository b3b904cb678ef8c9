package lcdbits.glass;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lcdbits.text.UsageException;

/** The dots of a glass as one rectangle: its pixels, or its rows of cells with no gaps. */
public final class DotMap {
  private final int width;
  private final int height;
  private final int[] elements;

  private DotMap(int width, int height) {
    this.width = width;
    this.height = height;
    elements = new int[width * height];
    Arrays.fill(elements, Cell.ABSENT);
  }

  /** Fails, naming what it was needed for, unless the glass is made of dots. */
  public static DotMap of(Glass glass, String purpose) {
    GlassSize.Pixels pixels = glass.pixels();
    if (pixels != null) {
      DotMap map = new DotMap(pixels.width(), pixels.height());
      Arrays.setAll(map.elements, element -> element);
      return map;
    } else if (glass.cells().isEmpty()
        || !glass.cells().stream().allMatch(cell -> cell.shape().hasDots())) {
      throw new UsageException(
          purpose + " is for glass made of dots, and this is " + glass.summary());
    }
    return ofRows(glass.rows(), 0);
  }

  /** The cells must be of dots. */
  public static DotMap of(List<Cell> cells) {
    return ofRows(List.of(cells), 0);
  }

  /** A row of dot cells with a blank column between each and the next. */
  public static DotMap spaced(List<Cell> cells) {
    return ofRows(List.of(cells), 1);
  }

  /** Every row is the size of the first. */
  private static DotMap ofRows(List<List<Cell>> rows, int gap) {
    List<Cell> first = rows.get(0);
    int pitch = first.stream().mapToInt(cell -> cell.shape().height()).max().orElse(0);
    DotMap map =
        new DotMap(
            first.stream().mapToInt(cell -> cell.shape().width() + gap).sum() - gap,
            pitch * rows.size());
    for (int row = 0; row < rows.size(); row++) {
      int corner = row * pitch * map.width;
      for (Cell cell : rows.get(row)) {
        int across = cell.shape().width();
        for (int dot = 0; dot < cell.shape().parts(); dot++) {
          map.elements[corner + dot / across * map.width + dot % across] = cell.element(dot);
        }
        corner += across + gap;
      }
    }
    return map;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The element at a position; {@link Cell#ABSENT} beyond the right and bottom edges. */
  public int element(int x, int y) {
    return x < width && y < height ? elements[y * width + x] : Cell.ABSENT;
  }

  /** A picture moved up by some lines, with what leaves the top coming in at the bottom. */
  public Picture roll(Picture picture, int lines) {
    BitSet lit = (BitSet) picture.lit().clone();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (element(x, y) != Cell.ABSENT) {
          lit.set(element(x, y), picture.isLit(element(x, Math.floorMod(y + lines, height))));
        }
      }
    }
    return new Picture(lit);
  }
}
