package lcdbits.firmware;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdbits.firmware.Template.Values;
import lcdbits.glass.Cell;
import lcdbits.glass.Font;
import lcdbits.glass.Shape;
import lcdbits.glass.TextGrid;

/** The values for the fonts in print.h, and for braces.h, which reads patterns for them. */
final class GlyphTable {
  private GlyphTable() {}

  static void describe(Values values, TextGrid grid, HeaderRequest request, int parts) {
    List<Cell> cells = grid.cells();
    List<Font> fonts =
        IntStream.range(0, cells.size())
            .filter(i -> !cells.get(i).isMark())
            .mapToObj(grid::font)
            .distinct()
            .toList();
    int bytes = (parts + 7) / 8;
    int highest =
        cells.stream()
            .mapToInt(cell -> Math.max(cell.mark(), PrintTables.unlit(cell)))
            .max()
            .orElse(0);
    List<String> glyphs = new ArrayList<>();
    for (Font font : fonts) {
      for (int character : characters(grid, font, request)) {
        highest = Math.max(highest, character);
        String lit = CSyntax.inline(CSyntax.hex(requireNonNull(font.pattern(character)), bytes));
        glyphs.add(
            String.format(
                "{%s, %s%s}",
                CSyntax.character(character),
                fonts.size() > 1 ? fonts.indexOf(font) + ", " : "",
                bytes == 1 ? lit : "{" + lit + "}"));
      }
    }
    values
        .put("glyphs", CSyntax.filled(glyphs))
        .put("glyph_count", glyphs.size())
        .put("glyph_bytes", bytes)
        .put("one_byte", bytes == 1)
        .put("mixed", fonts.size() > 1)
        .put(
            "font_names",
            fonts.stream()
                .map(font -> fonts.indexOf(font) + " for " + font.shape())
                .collect(joining(", ")))
        .put(
            "cell_fonts",
            CSyntax.lines(
                IntStream.range(0, cells.size())
                    .mapToObj(i -> cells.get(i).isMark() ? 0 : fonts.indexOf(grid.font(i)))
                    .toList()))
        .put("utf8", highest >= 0x80)
        .put("char_type", CSyntax.type(highest >= 0x80 ? Math.max(highest, 0xFFFF) : highest))
        .put("index_type", CSyntax.type(Math.max(glyphs.size(), parts)));
    parsers(values, fonts.stream().map(Font::shape).toList());
  }

  /** The characters that were asked for, and their usual aliases, such as a letter's other case. */
  private static Set<Integer> characters(TextGrid grid, Font font, HeaderRequest request) {
    Set<Integer> wanted = new TreeSet<>(request.characters(grid, font));
    Set<Integer> drawn =
        wanted.stream()
            .map(
                character ->
                    font.characters().contains(character) ? character : font.standIn(character))
            .collect(Collectors.toSet());
    int highest = request.chars() == null || Collections.max(wanted) >= 0x80 ? 0xFFFF : 0x7F;
    IntStream.rangeClosed(' ', highest)
        .filter(
            character -> font.isUsualAlias(character) && drawn.contains(font.standIn(character)))
        .forEach(wanted::add);
    return wanted;
  }

  private static void parsers(Values values, List<Shape> shapes) {
    List<Values> parsers = new ArrayList<>();
    for (Shape shape : shapes) {
      parsers.add(
          new Values()
              .put("font", parsers.size())
              .put("kind", shape.hasDots() ? "dots" : shape.toString())
              .put("size", shape.hasDots() ? ", " + shape.width() + ", " + shape.height() : ""));
    }
    values
        .put("parsers", parsers)
        .put("seven", shapes.contains(Shape.SEVEN_SEGMENT))
        .put("fourteen", shapes.contains(Shape.FOURTEEN_SEGMENT))
        .put("dots", shapes.stream().anyMatch(Shape::hasDots));
  }
}
