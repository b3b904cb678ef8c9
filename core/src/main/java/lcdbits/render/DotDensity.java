package lcdbits.render;

import lcdbits.glass.DotMap;
import lcdbits.glass.Picture;

/** How many dots one character stands for. */
enum DotDensity {
  ASCII(1, 1),
  HALF_BLOCKS(1, 2),
  BRAILLE(2, 4);

  /** The bit of each dot of a braille cell, row by row. */
  private static final int[] BRAILLE_BITS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

  final int across;
  private final int down;

  DotDensity(int across, int down) {
    this.across = across;
    this.down = down;
  }

  /** Draws some columns of dots, and a blank character after them. */
  CharacterBlock draw(DotMap map, Picture picture, int left, int dots) {
    CharacterBlock block =
        new CharacterBlock((dots + across - 1) / across + 1, (map.height() + down - 1) / down);
    for (int y = 0; y < block.height(); y++) {
      for (int x = 0; x < block.width() - 1; x++) {
        int bits = 0;
        for (int dot = 0; dot < across * down; dot++) {
          if (picture.isLit(
              map.element(left + x * across + dot % across, y * down + dot / across))) {
            bits |= this == BRAILLE ? BRAILLE_BITS[dot] : 1 << dot;
          }
        }
        int character =
            switch (this) {
              case ASCII -> bits == 0 ? '.' : '#';
              case HALF_BLOCKS -> " ▀▄█".charAt(bits);
              case BRAILLE -> bits == 0 ? ' ' : 0x2800 + bits;
            };
        block.put(x, y, character, bits != 0);
      }
    }
    return block;
  }
}
