package lcdbits.chip;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import lcdbits.glass.GlassSize;
import lcdbits.glass.Shape;
import lcdbits.text.UsageException;

/** The ways of wiring a regular glass that several families share. */
public final class DefaultWiring {
  private DefaultWiring() {}

  /** Cells from the left, their parts on consecutive outputs; each digit starts a new eight. */
  public static int[] consecutive(GlassSize glass, int outputs) {
    if (glass instanceof GlassSize.Pixels pixels) {
      require(glass, pixels.width() * pixels.height(), outputs, "outputs");
      return IntStream.range(0, pixels.width() * pixels.height()).toArray();
    }
    if (!(glass instanceof GlassSize.Cells cells)) {
      throw unsuited(glass);
    }
    int parts = cells.shape().parts();
    int stride = cells.shape().hasSegments() ? (parts + 7) / 8 * 8 : parts;
    require(glass, (cells.count() - 1) * stride + parts, outputs, "outputs");
    return cells(cells, (cell, part) -> cell * stride + part);
  }

  /**
   * Pixels, or a row of dot cells, from the top left of a matrix.
   *
   * @param gap the columns left out between cells
   * @param output the output at an x and a y
   */
  public static int[] matrix(
      GlassSize glass, int columns, int rows, int gap, IntBinaryOperator output) {
    if (glass instanceof GlassSize.Pixels pixels) {
      require(glass, pixels.width(), columns, "columns");
      require(glass, pixels.height(), rows, "rows");
      int[] wiring = new int[pixels.width() * pixels.height()];
      Arrays.setAll(
          wiring, element -> output.applyAsInt(element % pixels.width(), element / pixels.width()));
      return wiring;
    }
    if (!(glass instanceof GlassSize.Cells cells)) {
      throw unsuited(glass);
    }
    Shape shape = cells.shape();
    if (!shape.hasDots()) {
      throw unsuited(glass);
    }
    int pitch = shape.width() + gap;
    require(glass, cells.count() * pitch - gap, columns, "columns");
    require(glass, shape.height(), rows, "rows");
    return cells(
        cells,
        (cell, dot) -> output.applyAsInt(cell * pitch + dot % shape.width(), dot / shape.width()));
  }

  /** The error for a kind of glass that a family has no default wiring for. */
  public static UsageException unsuited(GlassSize glass) {
    return new UsageException(
        "these chips have no default wiring for %s; describe the glass in a display file", glass);
  }

  /** Wires each part of each cell to the output that a function gives. */
  public static int[] cells(GlassSize.Cells cells, IntBinaryOperator output) {
    int parts = cells.shape().parts();
    int[] wiring = new int[cells.count() * parts];
    for (int element = 0; element < wiring.length; element++) {
      wiring[element] = output.applyAsInt(element / parts, element % parts);
    }
    return wiring;
  }

  /** Fails if a glass needs more of something than the chain has. */
  public static void require(GlassSize glass, int needed, int present, String what) {
    if (needed > present) {
      throw new UsageException(
          "too few outputs: glass %s needs %s %s, and the chain has %s",
          glass, needed, what, present);
    }
  }
}
