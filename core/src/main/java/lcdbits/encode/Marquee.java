package lcdbits.encode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lcdbits.glass.Align;
import lcdbits.glass.Cell;
import lcdbits.glass.Picture;
import lcdbits.glass.Symbol;
import lcdbits.glass.TextGrid;
import lcdbits.glass.Typesetter;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;

/** Moves a text across the first line of a glass, a cell at a time, in from the right and out. */
final class Marquee {
  private Marquee() {}

  /** The pictures, each with the icons that the text names. Marks and half digits stay unlit. */
  static List<Picture> of(TextGrid grid, String text) {
    Typesetter typesetter = new Typesetter(grid, Align.LEFT);
    int[] cellsUsed =
        IntStream.range(0, Math.min(grid.columns(), grid.cells().size()))
            .filter(
                index -> !grid.cells().get(index).isMark() && grid.cells().get(index).isComplete())
            .toArray();
    try {
      BitSet icons = new BitSet();
      List<Symbol> symbols = typesetter.symbols(typesetter.takeIcons(text, icons));
      if (cellsUsed.length == 0) {
        throw new InputException("the glass has no whole cells");
      }
      for (Cell cell : grid.cells()) {
        if (cell.isMark()
            && grid.font(cellsUsed[0]).pattern(cell.mark()) == null
            && symbols.contains(new Symbol(cell.mark(), null, false))) {
          throw new InputException(
              Phrases.character(cell.mark()) + " is a mark, which cannot move");
        }
      }
      List<Picture> pictures = new ArrayList<>();
      for (int first = 1 - cellsUsed.length; first <= symbols.size(); first++) {
        List<Symbol> placed =
            new ArrayList<>(Collections.nCopies(grid.cells().size(), Symbol.BLANK));
        for (int cell = Math.max(0, -first);
            cell < Math.min(cellsUsed.length, symbols.size() - first);
            cell++) {
          placed.set(cellsUsed[cell], symbols.get(first + cell));
        }
        pictures.add(typesetter.draw(placed, (BitSet) icons.clone()));
      }
      return pictures;
    } catch (InputException e) {
      throw new InputException("cannot scroll " + Phrases.quote(text) + ": " + e.getMessage());
    }
  }
}
