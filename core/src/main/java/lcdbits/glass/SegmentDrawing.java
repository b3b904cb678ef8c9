package lcdbits.glass;

import java.util.List;

/**
 * How a cell of segments is drawn with characters.
 *
 * @param strokes the drawing with every segment lit
 * @param parts the same grid, with the number of each stroke's part as a hex digit
 */
public record SegmentDrawing(List<String> strokes, List<String> parts) {
  private static final SegmentDrawing SEVEN =
      new SegmentDrawing(List.of(" _ ", "|_|", "|_|"), List.of(" 0 ", "561", "432"));
  private static final SegmentDrawing FOURTEEN =
      new SegmentDrawing(
          List.of(" ----- ", "|\\ | /|", " -- -- ", "|/ | \\|", " ----- "),
          List.of(" 00000 ", "58 9 a1", " 66 77 ", "4b c d2", " 33333 "));

  /** The plain drawing, which font files use too. */
  public static SegmentDrawing ascii(Shape shape) {
    return shape.kind() == Shape.Kind.SEVEN_SEGMENT ? SEVEN : FOURTEEN;
  }

  public int width() {
    return strokes.get(0).length();
  }

  public int height() {
    return strokes.size();
  }

  /** The part at a position, or -1. */
  public int part(int x, int y) {
    return Character.digit(parts.get(y).charAt(x), 16);
  }
}
