package lcdbits.glass;

import java.util.Locale;
import lcdbits.text.Phrases;
import lcdbits.text.UsageException;

/** A regular glass, as {@code --glass} gives it. */
public sealed interface GlassSize {
  int MOST_CELLS = 4096;

  /** A row of like cells. */
  record Cells(Shape shape, int count) implements GlassSize {
    @Override
    public String toString() {
      return shape + ":" + count;
    }
  }

  /** A rectangle of free pixels. */
  record Pixels(int width, int height) implements GlassSize {
    @Override
    public String toString() {
      return "pixels:" + width + "x" + height;
    }
  }

  /** Rows of characters, as on an HD44780 module. The cells are numbered row by row. */
  record Characters(int columns, int rows) implements GlassSize {
    /** The shape of every cell. */
    public static final Shape CELL = Shape.dots(5, 8);

    @Override
    public String toString() {
      return "chars:" + columns + "x" + rows;
    }
  }

  /** Parses {@code KIND:SIZE}. */
  static GlassSize parse(String text) {
    int colon = text.indexOf(':');
    String size = text.substring(colon + 1).strip().toLowerCase(Locale.ROOT);
    if (colon > 0) {
      String kind = text.substring(0, colon).strip();
      int count = number(size);
      if (kind.equalsIgnoreCase("pixels")) {
        if (size.matches("[1-9]\\d{0,4}x[1-9]\\d{0,3}")) {
          int x = size.indexOf('x');
          return new Pixels(number(size.substring(0, x)), number(size.substring(x + 1)));
        }
      } else if (kind.equalsIgnoreCase("chars")) {
        int x = size.indexOf('x');
        int columns = number(size.substring(0, Math.max(0, x)));
        int rows = number(size.substring(x + 1));
        if (columns > 0 && rows > 0 && (long) columns * rows <= MOST_CELLS) {
          return new Characters(columns, rows);
        }
        throw new UsageException(
            "%s is not columns and rows of characters, such as chars:16x2 (at most %s cells)",
            Phrases.quote(text), MOST_CELLS);
      } else if (count > 0 && count <= MOST_CELLS) {
        return new Cells(Shape.parse(kind), count);
      }
    }
    throw new UsageException(
        "%s is not a glass such as 7seg:6, 14seg:8, 5x7:5 (at most %s cells) or pixels:240x64",
        Phrases.quote(text), MOST_CELLS);
  }

  private static int number(String digits) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      return 0;
    }
  }
}
