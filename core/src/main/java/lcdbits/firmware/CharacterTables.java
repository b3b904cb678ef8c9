package lcdbits.firmware;

import java.util.List;
import lcdbits.chip.CharacterCodes;
import lcdbits.display.Display;
import lcdbits.glass.Align;
import lcdbits.glass.TextGrid;
import lcdbits.text.UsageException;

/** The values for characters.h, which prints on chips that have their own font. */
final class CharacterTables {
  private CharacterTables() {}

  static void describe(
      Template.Values values, Display display, CharacterCodes chip, HeaderRequest request) {
    TextGrid grid = display.grid();
    if (request.align() != Align.LEFT) {
      throw new UsageException(
          "the driver for these chips prints from the left, so leave out --align");
    }
    List<Integer> characters =
        request.characters(grid, grid.font(0)).stream().filter(chip.codes()::containsKey).toList();
    values.map.putAll(chip.templateValues());
    values
        .put("characters", true)
        .put("columns", grid.columns())
        .put("cells", grid.cells().size())
        .put(
            "positions",
            CSyntax.lines(
                grid.cells().stream()
                    .map(
                        cell ->
                            String.format(
                                "0x%02X",
                                chip.position()
                                    .applyAsInt(display.wiring().output(cell.element(0)))))
                    .toList()))
        .put("glyph_count", characters.size())
        .put("glyph_chars", CSyntax.lines(characters))
        .put(
            "glyph_codes",
            CSyntax.lines(
                characters.stream()
                    .map(character -> String.format("0x%02X", chip.codes().get(character)))
                    .toList()));
  }
}
