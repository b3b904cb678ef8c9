package lcdbits.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lcdbits.glass.Cell;
import lcdbits.glass.Symbol;
import lcdbits.glass.TextGrid;
import lcdbits.glass.Typesetter;
import lcdbits.text.InputException;
import lcdbits.text.Phrases;

/**
 * What one label says of the elements.
 *
 * @param known the elements that it says anything of
 * @param lit those of them that were lit
 */
record LabelFacts(Label label, BitSet known, BitSet lit) {

  /**
   * Nothing is known of a cell that was not noted, nor of a segment that a glyph's variants differ
   * in.
   */
  static LabelFacts of(Label label, TextGrid grid, Typesetter typesetter) {
    try {
      BitSet lit = new BitSet();
      List<Symbol> placed =
          typesetter.arrange(typesetter.symbols(typesetter.takeIcons(label.text(), lit)));
      BitSet known = new BitSet();
      known.set(0, grid.glass().elements());
      List<Symbol> noted = new ArrayList<>();
      for (Symbol symbol : placed) {
        Cell cell = grid.cells().get(noted.size());
        boolean unknown = symbol.character() == '?' && !cell.isMark();
        List<BitSet> variants =
            cell.isMark() || symbol.braces() != null
                ? List.of()
                : grid.font(noted.size()).variants(symbol.character());
        for (int part = 0; part < cell.shape().parts(); part++) {
          boolean point = part == cell.shape().glyphParts();
          if (unknown ? !(point && symbol.point()) : differ(variants, part)) {
            known.clear(cell.element(part));
          }
        }
        noted.add(unknown ? new Symbol(' ', null, symbol.point()) : symbol);
      }
      typesetter.draw(noted, lit);
      lit.and(known);
      return new LabelFacts(label, known, lit);
    } catch (InputException e) {
      throw new InputException(
          "%s: the glass cannot show %s: %s",
          label.place(), Phrases.quote(label.text()), String.valueOf(e.getMessage()));
    }
  }

  private static boolean differ(List<BitSet> variants, int part) {
    return variants.stream().anyMatch(variant -> variant.get(part) != variants.get(0).get(part));
  }
}
