package lcdbits.firmware;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdbits.display.Display;
import lcdbits.firmware.Template.Values;
import lcdbits.glass.Align;
import lcdbits.glass.Cell;
import lcdbits.glass.Shape;
import lcdbits.glass.TextGrid;

/**
 * The values for print.h. Every cell gets the same number of parts, with the point as the last, so
 * that one loop draws any of them. What this glass does not need is left out of the code.
 */
final class PrintTables {

  private final TextGrid grid;
  private final List<Cell> cells;
  private final FrameLayout layout;
  private final HeaderRequest request;
  private final boolean points;
  private final int parts;
  private final int noBit;

  PrintTables(Display display, FrameLayout layout, HeaderRequest request) {
    this.layout = layout;
    this.request = request;
    grid = display.grid();
    cells = grid.cells();
    points =
        display.glass().hasSegments()
            && IntStream.range(0, cells.size()).anyMatch(this::takesFullStop);
    parts =
        cells.stream().mapToInt(cell -> cell.shape().glyphParts()).max().orElse(0)
            + (points ? 1 : 0);
    noBit = CSyntax.allOnes(8 * layout.blank.length);
  }

  void describe(Values values) {
    boolean icons = !grid.glass().icons().isEmpty();
    List<List<Integer>> wiring = IntStream.range(0, cells.size()).mapToObj(this::wiring).toList();
    List<List<Integer>> glyphCells =
        IntStream.range(0, cells.size())
            .filter(i -> !cells.get(i).isMark())
            .mapToObj(wiring::get)
            .toList();
    boolean ownUnlit = cells.stream().anyMatch(Cell::hasOwnUnlit);
    String decorated =
        Stream.of(points ? "symbol->point" : "", request.braces() ? "symbol->braces" : "")
            .filter(test -> !test.isEmpty())
            .collect(joining(" || "));
    values
        .put("draws_glyphs", true)
        .put("cells", cells.size())
        .put("parts", parts)
        .put("points", points)
        .put("point_byte", (parts - 1) / 8)
        .put("point_mask", CSyntax.hex(1 << ((parts - 1) % 8)))
        .put("point_marks", cells.stream().anyMatch(Cell::isPointMark))
        .put("part_names", partNames())
        .put("absent", glyphCells.stream().anyMatch(bits -> bits.contains(noBit)))
        .put("shared", glyphCells.stream().anyMatch(this::sharesBits))
        .put("no_bit", noBit)
        .put("bit_type", CSyntax.type(noBit))
        .put("byte_type", CSyntax.type(layout.blank.length))
        .put("count_type", CSyntax.type(cells.size() + 1))
        .put(
            "wiring",
            IntStream.range(0, cells.size())
                .mapToObj(i -> new Values().put("data", row(cells.get(i), wiring.get(i))))
                .toList())
        .put("marks", cells.stream().anyMatch(Cell::isMark) ? characters(Cell::mark) : false)
        .put("unlit", ownUnlit ? characters(PrintTables::unlit) : false)
        .put("decorated", decorated.isEmpty() ? false : decorated)
        .put("braces", request.braces())
        .put("end_parameter", icons ? ", const char *end" : "")
        .put("more_text", icons ? "text < end" : "*text")
        .put("step", request.align() == Align.RIGHT ? "--" : "++")
        .put("next_symbol", request.align() == Align.RIGHT ? "count - 1 - taken" : "taken")
        .put(
            "first_cell",
            switch (request.align()) {
              case LEFT -> "0";
              case CENTER -> centredStart();
              case RIGHT -> request.macro("CELLS") + " - 1";
            });
    GlyphTable.describe(values, grid, request, parts);
    if (icons) {
      IconTable.describe(values, grid.glass(), this::bit);
    }
  }

  /** Whether a cell can show a full stop. If none can, the driver has no code for points. */
  private boolean takesFullStop(int index) {
    Cell cell = cells.get(index);
    return cell.isMark()
        ? cell.isPointMark() || unlit(cell) == '.'
        : grid.point(index) != Cell.ABSENT || grid.font(index).pattern('.') != null;
  }

  /** The order of the parts, if the cells are all of one kind. */
  private String partNames() {
    List<Shape> shapes =
        cells.stream().filter(cell -> !cell.isMark()).map(Cell::shape).distinct().toList();
    if (shapes.size() > 1) {
      return "";
    }
    Shape shape = shapes.get(0);
    return shape.hasDots()
        ? ", row by row"
        : ": " + String.join(" ", shape.segments().subList(0, parts));
  }

  private boolean sharesBits(List<Integer> bits) {
    List<Integer> present = bits.stream().filter(bit -> bit != noBit).toList();
    return Set.copyOf(present).size() < present.size();
  }

  /** Only the first part of a mark is ever read. */
  private String row(Cell cell, List<Integer> bits) {
    return CSyntax.inline(
        bits.stream()
            .limit(cell.isMark() ? 1 : parts)
            .map(bit -> bit == noBit ? request.macro("NO_BIT") : bit.toString())
            .toList());
  }

  private String characters(ToIntFunction<Cell> character) {
    return CSyntax.filled(cells.stream().mapToInt(character).mapToObj(CSyntax::character).toList());
  }

  private String centredStart() {
    int width = cells.size() - (grid.columns() - grid.centringWidth());
    String margin = "(" + width + " - count) / 2";
    return width == cells.size() ? margin : "count < " + width + " ? " + margin + " : 0";
  }

  static int unlit(Cell cell) {
    return cell.unlit().isEmpty() ? 0 : cell.unlit().codePointAt(0);
  }

  private int bit(int element) {
    return element == Cell.ABSENT ? noBit : layout.stored(layout.sent(element));
  }

  private List<Integer> wiring(int index) {
    Cell cell = cells.get(index);
    List<Integer> bits = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      boolean point = points && part == parts - 1 && !cell.isMark();
      bits.add(
          bit(
              point
                  ? grid.point(index)
                  : part < cell.shape().glyphParts() ? cell.element(part) : Cell.ABSENT));
    }
    return bits;
  }
}
