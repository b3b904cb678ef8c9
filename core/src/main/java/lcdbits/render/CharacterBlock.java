package lcdbits.render;

import java.util.Arrays;

/** A small grid of characters, each lit or faint. */
final class CharacterBlock {
  private final int[][] characters;
  private final boolean[][] lit;

  CharacterBlock(int width, int height) {
    characters = new int[height][width];
    lit = new boolean[height][width];
    for (int[] row : characters) {
      Arrays.fill(row, ' ');
    }
  }

  int width() {
    return characters[0].length;
  }

  int height() {
    return characters.length;
  }

  void put(int x, int y, int character, boolean isLit) {
    characters[y][x] = character;
    lit[y][x] = isLit;
  }

  /** Copies another block in, with its top left corner here. */
  void put(int x, int y, CharacterBlock other) {
    for (int row = 0; row < other.height(); row++) {
      System.arraycopy(other.characters[row], 0, characters[y + row], x, other.width());
      System.arraycopy(other.lit[row], 0, lit[y + row], x, other.width());
    }
  }

  String row(int y, AnsiPalette palette) {
    StringBuilder text = new StringBuilder();
    String colour = "";
    for (int x = 0; x < width(); x++) {
      String wanted = lit[y][x] ? palette.lit() : palette.faint();
      if (characters[y][x] != ' ' && !wanted.equals(colour)) {
        text.append(colour.isEmpty() ? "" : palette.reset()).append(wanted);
        colour = wanted;
      }
      text.appendCodePoint(characters[y][x]);
    }
    return text.append(colour.isEmpty() ? "" : palette.reset()).toString();
  }
}
