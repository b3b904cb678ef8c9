package lcdbits.encode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcdbits.display.Display;
import lcdbits.glass.Align;
import lcdbits.glass.Cell;
import lcdbits.glass.Picture;
import lcdbits.glass.Symbol;
import lcdbits.glass.Transcript;
import lcdbits.glass.Typesetter;
import lcdbits.signal.Transfer;
import lcdbits.signal.Update;
import lcdbits.text.UsageException;

/**
 * Enters a text as a calculator does (the MC145000's Example 2): zeros to clear the chain, then one
 * cell's bits for each character, which push the earlier ones to the left.
 */
final class CalculatorEntry {
  private final Display display;
  private final Typesetter typesetter;
  private final BitPositions positions;
  private final Transfer blank;
  private final int cellBits;

  /** Fails unless each cell is wired like its neighbour, one cell further down the chain. */
  CalculatorEntry(Display display) {
    this.display = display;
    typesetter = new Typesetter(display.grid(), Align.RIGHT);
    if (display.bus().hasLatch()) {
      throw new UsageException(
          "--shift needs chips that show whatever is in their register, such as the MC145000");
    }
    positions = new BitPositions(display);
    blank = positions.blank().get(0);
    List<Cell> cells = display.glass().cells();
    int last = cells.size() - 1;
    cellBits =
        last < 1 ? blank.length() : position(cells.get(last), 0) - position(cells.get(last - 1), 0);
    boolean regular = last >= 0 && cellBits > 0 && display.glass().icons().isEmpty();
    for (int index = 0; regular && index <= last; index++) {
      Cell cell = cells.get(index);
      regular = cell.shape().equals(cells.get(last).shape()) && cell.isComplete();
      for (int part = 0; regular && part < cell.shape().parts(); part++) {
        int entry = position(cells.get(last), part);
        regular =
            entry < 0
                ? position(cell, part) < 0
                : entry >= blank.length() - cellBits
                    && position(cell, part) == entry - (last - index) * cellBits;
      }
    }
    if (!regular) {
      throw new UsageException(
          "--shift needs like cells that follow one another down the chain from the right, and no"
              + " icons");
    }
  }

  private Transfer frame(Picture picture) {
    return new DisplayEncoder(display).show("", picture).transfers().get(0);
  }

  /** Where a part's bit is in a whole frame, or -1. */
  private int position(Cell cell, int part) {
    return cell.element(part) == Cell.ABSENT ? -1 : positions.of(cell.element(part)).bit();
  }

  /** The zeros that clear the chain. */
  Transfer clear() {
    return blank.slice("clear", 0, blank.length(), Transfer.Padding.FRONT);
  }

  /** An update for each character. */
  List<Update> keys(String text) {
    typesetter.set(text); // fails, in the usual words, if the whole cannot be shown
    List<Symbol> symbols = typesetter.symbols(text);
    List<Update> updates = new ArrayList<>();
    for (int count = 1; count <= symbols.size(); count++) {
      Picture picture =
          typesetter.draw(typesetter.arrange(symbols.subList(0, count)), new BitSet());
      Transfer key =
          frame(picture)
              .slice("key", blank.length() - cellBits, blank.length(), Transfer.Padding.NOWHERE);
      updates.add(Update.of(Transcript.of(display.grid(), picture).trimmed(), List.of(key)));
    }
    return updates;
  }
}
